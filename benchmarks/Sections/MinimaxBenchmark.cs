using ExactVoronoi.Location;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>How the minimax solvers grow, on one thread, from points in memory to the exact answer.</summary>
internal static class MinimaxBenchmark
{
    public static void Run(Bench bench)
    {
        int count = bench.Scaled(1_000_000);
        (Point[] uniform, Point[] circle) = (Layouts.Uniform(count), Layouts.Circle(count));
        var random = new Random(1);
        double[] delays = Array.ConvertAll(uniform, _ => 0.3 * random.NextDouble());
        BuildOptions options = bench.Options(1);
        Table.Start(
            "From points in memory to the exact answer, on one thread. Linear growth is a ratio of 10. An array is "
            + "copied\nfirst, and a `PointSet` is not.",
            "Problem", "Metric", $"{count / 10:N0}, s", $"{count:N0}, s", "Ratio", "Exchanges");
        foreach (Metric metric in new[] { Metric.L1, Workloads.FourDirections, Metric.Euclidean })
        {
            Row("Delivery, on a circle", metric, circle, (points, _) => Place.Delivery(points, metric, options));
            Row("Messenger, uniform", metric, uniform, (at, waits) => Place.Messenger(at, waits, metric, options));
            Dictionary<int, PointSet> sets = [];
            Row("Delivery, from a `PointSet`", metric, uniform, (points, _) => Place.Delivery(
                sets[points.Length] = sets.GetValueOrDefault(points.Length) ?? PointSet.From(points), metric, options));
            Job<MinimaxSolution> delivery =
                Row("Delivery, uniform", metric, uniform, (points, _) => Place.Delivery(points, metric, options));
            if (metric.Equals(Metric.Euclidean))
            {
                AgainstNetTopologySuite(bench, uniform, delivery);
            }
        }

        Job<MinimaxSolution> Row(
            string name, Metric metric, Point[] all, Func<Point[], double[], MinimaxSolution> solve)
        {
            (Point[] fewer, double[] theirDelays) = (all[..(count / 10)], delays[..(count / 10)]);
            Job<MinimaxSolution> large = Job.Of($"{name}, {count:N0} points", 1, () => solve(all, delays));
            Job<MinimaxSolution> small = Job.Of(name, 1, () => solve(fewer, theirDelays));
            bench.Time(large, small);
            Table.Row(
                name, metric, small.Seconds, large.Seconds, large.Seconds / small.Seconds, large.Result.Iterations);
            return large;
        }
    }

    private static void AgainstNetTopologySuite(Bench bench, Point[] points, Job<MinimaxSolution> ours)
    {
        var line = new LineString([.. points.Select(point => new Coordinate(point.X, point.Y))]);
        Job<double> theirs =
            Job.Of("NetTopologySuite's `MinimumBoundingCircle`", 1, () => new MinimumBoundingCircle(line).GetRadius());
        bench.Time(theirs);
        Bench.Require(Math.Abs((ours.Result.Radius.ToDouble() / theirs.Result) - 1) < 1e-9, "the radius");
        Table.StartRatios("Euclidean delivery is the smallest enclosing circle.");
        Table.Compare(ours, theirs);
    }
}
