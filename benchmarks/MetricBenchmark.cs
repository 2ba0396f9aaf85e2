using System.Diagnostics;
using ExactVoronoi.Benchmarks.Straight;

namespace ExactVoronoi.Benchmarks;

/// <summary>Nearest-site diagrams under A-metrics, against CGAL's Delaunay graph for L∞.</summary>
internal static class MetricBenchmark
{
    private const int Count = 100_000, Runs = 5;

    public static int Run()
    {
        using var cgal = new CgalPeer("cgal_linf");
        if (cgal.Fault is not null)
        {
            Console.Error.WriteLine($"CGAL is needed. {cgal.Fault}\n{CgalPeer.HowToInstall}");
            return 1;
        }

        (Point[] sites, Point[] fewer) = (Layouts.Uniform(Count), Layouts.Uniform(Count / 10));
        var four = Metric.FromAngles(0, 45, 90, 135);
        (string Name, string Target, Func<double> Seconds)[] rows =
        [
            ("CGAL's Segment_Delaunay_graph_Linf_2, the dual graph only", "", () => cgal.Run(sites).Seconds),
            ("L1, one thread", "at most 1", () => Build(sites, Metric.L1, 1)),
            ("L1, two threads", "", () => Build(sites, Metric.L1, 2)),
            ("Four directions, one thread", "at most 3", () => Build(sites, four, 1)),
            ("Four directions, two threads", "", () => Build(sites, four, 2)),
            ("L1, a tenth of the sites, one thread", "", () => Build(fewer, Metric.L1, 1)),
        ];
        double[] best = [.. rows.Select(_ => double.MaxValue)];
        for (int run = 0; run < Runs; run++)
        {
            best = [.. best.Zip(rows, (seconds, row) => Math.Min(seconds, row.Seconds()))];
        }

        Console.WriteLine($"{Count:N0} uniform sites. The best of {Runs} runs, taken in turn.\n");
        Console.WriteLine("| Work | Seconds | Ratio | Target |\n|---|---|---|---|");
        foreach (((string name, string target, _), double seconds) in rows.Zip(best))
        {
            Console.WriteLine($"| {name} | {seconds:F3} | {seconds / best[0]:F2} | {target} |");
        }

        return 0;
    }

    private static double Build(Point[] sites, Metric metric, int threads)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        Voronoi.Build(
            sites, new NearestModel().Under(metric), Window.Rectangle(0, 0, 1, 1), new() { Threads = threads });
        return clock.Elapsed.TotalSeconds;
    }
}
