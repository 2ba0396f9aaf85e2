using ExactVoronoi.Location;

namespace ExactVoronoi.Benchmarks;

/// <summary>
/// How much sooner the default solver reaches the cost of 1,000 rounds of Lloyd's method. Both use the same cells,
/// integrals and thread, and each time is that of a whole call, with its set-up and seeding.
/// </summary>
internal static class MedianBenchmark
{
    private const int Count = 1000, Rounds = 1000, Seeds = 5;

    private static readonly Window Square = Window.Rectangle(0, 0, 1, 1);

    public static int Run()
    {
        Console.WriteLine(
            $"{Count:N0} facilities, squared distance, uniform demand. Processor time on one thread, best of two.\n");
        Console.WriteLine("| Starts | Seed | Lloyd's cost | Time | The default's iterations | Time | Ratio |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        List<string> medians = [];
        foreach ((string name, bool lloydAtRandom, bool defaultAtRandom) in new[]
        {
            ("Lloyd random, the default its own", true, false),
            ("both the default's", false, false),
            ("both the same random", true, true),
        })
        {
            double[] ratios =
                [.. Enumerable.Range(0, Seeds).Select(seed => Race(name, seed, lloydAtRandom, defaultAtRandom))];
            medians.Add($"{name}: {ratios.Order().ElementAt(Seeds / 2):F1}");
        }

        Console.WriteLine($"\nMedian ratios (target: at least 5). {string.Join("; ", medians)}");
        return 0;
    }

    private static double Race(string name, int seed, bool lloydAtRandom, bool defaultAtRandom)
    {
        var random = new Random(seed);
        Point[] scattered =
            [.. Enumerable.Range(0, Count).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
        Placement Lloyd() => Solve(MedianMethod.Alternating, lloydAtRandom, Rounds);
        Placement Default(int? limit) => Solve(MedianMethod.Automatic, defaultAtRandom, limit);

        double target = Lloyd().Cost;
        int needed = Default(null).History.ToList().FindIndex(cost => cost <= target);
        (double slow, double fast) = (double.MaxValue, double.MaxValue);
        for (int run = 0; run < 2 && needed >= 0; run++)
        {
            (slow, fast) = (Math.Min(slow, Time(Lloyd)), Math.Min(fast, Time(() => Default(needed))));
        }

        Console.WriteLine($"| {name} | {seed} | {target:E5} | " + (needed < 0
            ? "| ends in a worse local optimum | | 0 |"
            : $"{slow:F3} s | {needed} | {fast:F3} s | {slow / fast:F1} |"));
        return needed < 0 ? 0 : slow / fast;

        Placement Solve(MedianMethod method, bool atRandom, int? limit) => Place.Median(
            Count,
            Square,
            Demand.Uniform,
            new() { TravelCost = TravelCost.Squared, Method = method, InitialPositions = atRandom ? scattered : null },
            new SolverOptions { Seed = seed, Threads = 1, MaxIterations = limit });
    }

    private static double Time(Func<Placement> solve)
    {
        GC.Collect();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        solve();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
