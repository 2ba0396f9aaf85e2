using ExactVoronoi.Benchmarks.Straight;
using ExactVoronoi.Location;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace ExactVoronoi.Benchmarks;

/// <summary>How the minimax solvers grow, on one thread, from points in memory to the exact answer.</summary>
internal static class MinimaxBenchmark
{
    private static readonly int[] Sizes = [10_000, 100_000, 1_000_000];
    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    public static int Run()
    {
        Console.WriteLine("Processor seconds on one thread, the best of three runs. Linear growth is a ratio of 10.\n");
        Console.WriteLine("| Problem | Metric | 10k | 100k | 1M | 1M to 100k | Exchanges |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (Metric metric in new[] { Metric.L1, Metric.FromAngles(0, 45, 90, 135), Metric.Euclidean })
        {
            Row("Delivery, uniform", metric, count => Delivery(Layouts.Uniform(count), metric));
            Row("Delivery, on a circle", metric, count => Delivery(Layouts.Circle(count), metric));
            Row("Messenger, uniform", metric, count => Messenger(Layouts.Uniform(count), metric));
        }

        return AgainstNetTopologySuite() ? 0 : 1;
    }

    private static Func<MinimaxSolution> Delivery(Point[] points, Metric metric) =>
        () => Place.Delivery(points, metric, OneThread);

    private static Func<MinimaxSolution> Messenger(Point[] points, Metric metric)
    {
        var random = new Random(1);
        double[] delays = Array.ConvertAll(points, _ => 0.3 * random.NextDouble());
        return () => Place.Messenger(points, delays, metric, OneThread);
    }

    private static void Row(string problem, Metric metric, Func<int, Func<MinimaxSolution>> prepare)
    {
        // The largest goes first, so that the code is fully compiled for the others.
        (double Seconds, MinimaxSolution Result)[] runs =
            [.. Enumerable.Reverse(Sizes).Select(count => Best(prepare(count))).Reverse()];
        Console.WriteLine(
            $"| {problem} | {metric} | {string.Join(" | ", runs.Select(run => $"{run.Seconds:F4}"))} | "
            + $"{runs[2].Seconds / runs[1].Seconds:F1} | {runs[2].Result.Iterations} |");
    }

    private static bool AgainstNetTopologySuite()
    {
        Point[] points = Layouts.Uniform(Sizes[^1]);
        var line = new LineString([.. points.Select(point => new Coordinate(point.X, point.Y))]);
        (double theirs, double radius) = Best(() => new MinimumBoundingCircle(line).GetRadius());
        (double ours, MinimaxSolution solution) = Best(Delivery(points, Metric.Euclidean));
        bool agrees = Math.Abs((solution.Radius.ToDouble() / radius) - 1) < 1e-9;
        Console.WriteLine(
            $"\nEuclidean delivery, 1M uniform points: {ours / theirs:F2} times the {theirs:F3} s of "
            + $"NetTopologySuite's MinimumBoundingCircle. The radii {(agrees ? "agree" : "differ")}.");
        return agrees;
    }

    private static (double Seconds, T Result) Best<T>(Func<T> work) => Enumerable.Range(0, 3).Select(_ =>
    {
        GC.Collect();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        T result = work();
        return (Seconds: (Environment.CpuUsage.TotalTime - start).TotalSeconds, result);
    }).MinBy(run => run.Seconds);
}
