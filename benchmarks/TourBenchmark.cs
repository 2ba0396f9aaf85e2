using System.Diagnostics;

namespace ExactVoronoi.Benchmarks;

/// <summary>Tour diagrams of uniform sites: against a raster, at ten times the size, and in memory.</summary>
internal static class TourBenchmark
{
    public const string MemoryCommand = "tour-memory";

    private const int Small = 10_000, Large = 100_000, Pixels = 2048;

    private static readonly string[] Models = ["k = 2", "k = 3", "three classes"];

    public static int Run()
    {
        int threads = Environment.ProcessorCount;
        Point[] small = Uniform(Small), large = Uniform(Large);
        Console.WriteLine(
            $"Uniform sites in the unit square, {threads} threads, best of several runs after a warm-up.\n");
        if (Disagreement(small, threads) is { } pixel)
        {
            Console.Error.WriteLine($"The raster and the diagram disagree at {pixel}.");
            return 1;
        }

        double[] rivals = Best(30, () => Build(Models[0], small), () => TourRaster.Label(small, Pixels, threads));
        Console.WriteLine($"k = 2, {Small:N0} sites: {rivals[0]:F3} s. {Pixels} x {Pixels} raster: {rivals[1]:F3} s.");
        Console.WriteLine($"Ratio: {rivals[0] / rivals[1]:F2} (target: below 1)\n");
        Console.WriteLine($"| Model | {Small:N0} sites | {Large:N0} sites | Ratio (target: 15) | Peak memory |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach (string model in Models)
        {
            double[] times = Best(3, () => Build(model, small), () => Build(model, large));
            Console.WriteLine(
                $"| {model} | {times[0]:F3} s | {times[1]:F2} s | {times[1] / times[0]:F1} | {PeakMemory(model)} |");
        }

        return 0;
    }

    /// <summary>Builds one large diagram, in a process of its own so that the peak is this build's.</summary>
    public static int ReportPeakMemory(string model)
    {
        Build(model, Uniform(Large));
        using var self = Process.GetCurrentProcess();
        Console.Write($"{self.PeakWorkingSet64 / 1e6:F0} MB");
        return 0;
    }

    private static Point[] Uniform(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
    }

    private static Diagram Build(string model, Point[] sites) => Voronoi.Build(
        sites,
        model == Models[2] ? TourModel.OnePerClass(sites.Select((_, i) => Models[i % 3]))
            : TourModel.Through(model == Models[0] ? 2 : 3),
        Window.Rectangle(0.0, 0.0, 1.0, 1.0));

    /// <summary>Both sides of the comparison must compute the same thing.</summary>
    private static Point? Disagreement(Point[] sites, int threads)
    {
        (int, int)[] labels = TourRaster.Label(sites, Pixels, threads);
        Diagram diagram = Build(Models[0], sites);
        for (int pixel = 0; pixel < labels.Length; pixel += 97)
        {
            var center = new Point(((pixel % Pixels) + 0.5) / Pixels, ((pixel / Pixels) + 0.5) / Pixels);
            if (diagram.Locate(center).Sites is var found && (found[0], found[1]) != labels[pixel])
            {
                return center;
            }
        }

        return null;
    }

    /// <summary>
    /// The least time of each job. The jobs take turns, so that a drift in the machine's speed meets all alike.
    /// </summary>
    private static double[] Best(int rounds, params Func<object>[] jobs)
    {
        double[] best = [.. jobs.Select(_ => double.PositiveInfinity)];
        for (int run = 0; run < rounds * jobs.Length; run++)
        {
            GC.Collect();
            long start = Stopwatch.GetTimestamp();
            GC.KeepAlive(jobs[run % jobs.Length]());
            best[run % jobs.Length] = Math.Min(best[run % jobs.Length], Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return best;
    }

    private static string PeakMemory(string model)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, [MemoryCommand, model]);
        start.RedirectStandardOutput = true;
        using Process child = Process.Start(start)!;
        return child.StandardOutput.ReadToEnd();
    }
}
