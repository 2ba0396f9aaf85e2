using ExactVoronoi.Location;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>How much sooner the default solver reaches the cost of 1,000 rounds of Lloyd's method.</summary>
internal static class MedianBenchmark
{
    private const int Rounds = 1000, Seeds = 5, Target = 5;

    private static readonly Window Square = Window.Rectangle(0, 0, 1, 1);

    private static readonly (string Name, bool LloydAtRandom, bool DefaultAtRandom)[] Starts =
    [
        ("Lloyd at random, the default its own", true, false),
        ("Both the default's", false, false),
        ("Both the same, at random", true, true),
    ];

    public static void Run(Bench bench)
    {
        int count = bench.Scaled(1000);
        Table.Start(
            $"""
            How many times sooner the default solver reaches the cost of {Rounds:N0} rounds of Lloyd's method, for
            {count:N0} facilities, squared distance and uniform demand. Both use the same cells and integrals on one
            thread, and a time is that of one whole call. A 0 means that the default ends in a worse local optimum.
            """,
            "Starts", $"Ratios for {Seeds} seeds", "Median", "Target");
        double[][] bySeed = [.. Enumerable.Range(0, Seeds).Select(seed => Race(count, seed, bench.Token))];
        foreach ((int i, var start) in Starts.Index())
        {
            double[] ratios = Array.ConvertAll(bySeed, row => row[i]);
            double median = ratios.Order().ElementAt(Seeds / 2);
            Table.Row(
                start.Name, string.Join(", ", ratios.Select(Table.Figure)), median,
                $"At least {Target}{(median < Target ? ": missed" : "")}");
        }
    }

    /// <summary>The ratio for each of the <see cref="Starts"/>.</summary>
    private static double[] Race(int count, int seed, CancellationToken token)
    {
        var random = new Random(seed);
        Point[] scattered =
            [.. Enumerable.Range(0, count).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
        bool[] both = [false, true];
        var histories = both.ToDictionary(at => at, at => Solve(MedianMethod.Automatic, at, null).History.ToList());
        var lloyd =
            both.ToDictionary(at => at, at => Job.Measure(1, () => Solve(MedianMethod.Alternating, at, Rounds)));
        return Array.ConvertAll(Starts, start =>
        {
            (double slow, Placement goal) = lloyd[start.LloydAtRandom];
            int needed = histories[start.DefaultAtRandom].FindIndex(cost => cost <= goal.Cost);
            return needed < 0
                ? 0
                : slow / Job.Measure(1, () => Solve(MedianMethod.Automatic, start.DefaultAtRandom, needed)).Seconds;
        });

        Placement Solve(MedianMethod method, bool atRandom, int? limit) => Place.Median(
            count,
            Square,
            Demand.Uniform,
            new() { TravelCost = TravelCost.Squared, Method = method, InitialPositions = atRandom ? scattered : null },
            new SolverOptions { Seed = seed, Threads = 1, MaxIterations = limit, CancellationToken = token });
    }
}
