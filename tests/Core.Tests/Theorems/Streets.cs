using ExactVoronoi.Tests.Arranging;
using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>An A-metric and some points. Its directions and distances are worked out apart from the library.</summary>
/// <param name="spec">The metric.</param>
/// <param name="points">The points that a theorem is about.</param>
/// <param name="probes">Fixes where its claim is tried.</param>
internal sealed class Streets(MetricSpec spec, Point[] points, Seed probes)
{
    private static readonly (int X, int Y)[] Vectors = [(1, 0), (0, 1), (1, 1), (-1, 1), (2, 1), (-1, 2), (3, 4)];

    public MetricSpec Spec => spec;

    public Point[] Points => points;

    public Seed Probes => probes;

    public Random Random => field ??= probes.NewRandom();

    public Metric Metric => field ??= spec.Metric;

    /// <summary>The unit vectors of A. Only the metric knows by which rational points it replaced odd angles.</summary>
    public Dot[] Directions => field ??= spec.Vectors is not []
        ? [.. spec.Vectors.Select(vector => new Dot(vector.X, vector.Y)).Select(way => 1 / way.Length * way)]
        : spec.Angles.All(angle => angle % 15 == 0)
            ? [.. spec.Angles.Select(angle => Turned((int)angle / 15))]
            : [.. Metric.Corners.Take(Metric.Angles.Count).Select(Dot.Of)];

    /// <summary>Most points are on a small lattice, where coincidences are common.</summary>
    public static Streets Draw(Random random, int count)
    {
        T[] Some<T>(T[] all)
        {
            random.Shuffle(all);
            return all[..random.Next(2, 5)];
        }

        MetricSpec spec = random.Next(6) switch
        {
            0 => MetricSpec.L1,
            1 => MetricSpec.FromAngles(0, 45, 90, 135),
            2 => MetricSpec.FromAngles(0, 60, 120),
            3 => MetricSpec.FromAngles(Some([.. Enumerable.Range(0, 12).Select(step => 15.0 * step)])),
            _ when random.Next(3) > 0 => new MetricSpec([], Some([.. Vectors])),
            _ => MetricSpec.FromAngles(Some([.. Enumerable.Range(0, 180).Select(angle => angle + 0.3)])),
        };
        Point[] points = Repeat(count, () => random.Next(4) > 0
            ? new Point(2 * random.Next(1, 5), 2 * random.Next(1, 5))
            : new Point(10 * random.NextDouble(), 10 * random.NextDouble()));
        return new Streets(spec, points, Seed.Draw(random));
    }

    /// <summary>Tries a theorem on metrics, each with some groups of as many points as the theorem speaks of.</summary>
    public static void Try(
        ulong seed,
        (int Groups, int Size) points,
        Func<Streets, ExactPoint[], IEnumerable<(string Kind, bool Holds)>> cases,
        params (string, int)[] quotas) => Trial.Run(
            Input.Of(random => Draw(random, points.Groups * points.Size)),
            seed,
            streets => streets.Points.Select(ExactPoint.From).Chunk(points.Size)
                .Where(group => group.Length == points.Size).SelectMany(group => cases(streets, group)),
            quotas);

    public static bool AreEqual(Fixed a, Fixed b) => Dot.SignOf(a - b) == 0;

    /// <summary>The shortest way that follows two of the directions, of all pairs of them.</summary>
    public Fixed Distance(Dot from, Dot to) => Directions
        .SelectMany((first, i) => Directions.Take(i).Select(second =>
            (Size((to - from).Cross(second)) + Size((to - from).Cross(first))) / Size(first.Cross(second))))
        .MinBy(length => length.Scaled);

    public bool IsOriented(Dot way) => Directions.Any(direction => Dot.SignOf(direction.Cross(way)) == 0);

    private static Fixed Size(Fixed value) => value.Sign < 0 ? -value : value;

    /// <summary>A power of cos 15° + i sin 15°.</summary>
    private static Dot Turned(int steps)
    {
        (Fixed two, Fixed six) = (((Fixed)0.125).Sqrt(), ((Fixed)0.375).Sqrt());
        return Enumerable.Range(0, steps).Aggregate(
            new Dot(1, 0), (way, _) => ((six + two) * way) + ((six - two) * new Dot(-way.Y, way.X)));
    }
}
