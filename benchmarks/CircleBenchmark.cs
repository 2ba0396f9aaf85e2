using System.Diagnostics;
using ExactVoronoi.Benchmarks.Straight;

namespace ExactVoronoi.Benchmarks;

/// <summary>
/// Circles against CGAL's Apollonius hierarchy, from sites in memory to the finished DCEL in a square.
/// </summary>
internal static class CircleBenchmark
{
    private const int Count = 100_000, Runs = 5;

    public static int Run()
    {
        using var cgal = new CgalPeer("cgal_apollonius");
        if (cgal.Fault is not null)
        {
            Console.Error.WriteLine($"CGAL is needed. {cgal.Fault}\n{CgalPeer.HowToInstall}");
            return 1;
        }

        (Point[] centers, var random) = (Layouts.Uniform(Count), new Random(2));
        double[] radii = Array.ConvertAll(centers, _ => random.NextDouble() * 0.5 / Math.Sqrt(Count));
        double[] triples = [.. centers.SelectMany((center, i) => new[] { center.X, center.Y, radii[i] })];
        (double theirs, double one, double two) = (double.MaxValue, double.MaxValue, double.MaxValue);
        for (int run = 0; run < Runs; run++)
        {
            (double seconds, int visible) = cgal.Run(triples);
            (double processor, _, int regions) = Build(centers, radii, threads: 1);
            (theirs, one) = (Math.Min(theirs, seconds), Math.Min(one, processor));
            two = Math.Min(two, Build(centers, radii, threads: 2).Elapsed);
            if (regions != visible)
            {
                Console.Error.WriteLine($"CGAL has {visible} circles with a region, and this library {regions}.");
                return 1;
            }
        }

        Console.WriteLine($"""
            {Count:N0} uniform circles with radii below 0.5 / sqrt(n). The best of {Runs} runs, taken in turn.

            | Work | Seconds | Ratio | Target |
            |---|---|---|---|
            | CGAL's Apollonius hierarchy, the dual graph only | {theirs:F3} | | |
            | The diagram on one thread, processor time | {one:F3} | {one / theirs:F2} | at most 2 |
            | The diagram on two threads, elapsed time | {two:F3} | {two / theirs:F2} | at most 1 |
            """);
        return 0;
    }

    private static (double Processor, double Elapsed, int Regions) Build(Point[] centers, double[] radii, int threads)
    {
        GC.Collect();
        (TimeSpan start, var clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        Diagram diagram = Voronoi.NearestCircle(
            centers, radii, Window.Rectangle(0.0, 0, 1, 1), new BuildOptions { Threads = threads });
        (TimeSpan processor, TimeSpan elapsed) = (Environment.CpuUsage.TotalTime - start, clock.Elapsed);
        return (processor.TotalSeconds, elapsed.TotalSeconds, diagram.Regions.Count(region => region.Faces.Count > 0));
    }
}
