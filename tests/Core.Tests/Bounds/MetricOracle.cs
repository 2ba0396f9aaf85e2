using System.Collections.Concurrent;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>An A-metric to 640 binary places, worked out from its corners.</summary>
internal sealed class MetricOracle
{
    private static readonly ConcurrentDictionary<MetricSpec, MetricOracle> Known = [];

    private MetricOracle(Metric metric)
    {
        Ball = metric.Ball!;
        Corners = [.. metric.Corners.Select(corner => (Fixed.Of(corner.X), Fixed.Of(corner.Y)))];
        Normals = [.. Corners.Zip([.. Corners[1..], Corners[0]], (from, to) =>
        {
            Fixed cross = (from.X * to.Y) - (from.Y * to.X);
            return ((to.Y - from.Y) / cross, (from.X - to.X) / cross);
        })];
    }

    /// <summary>The three directions that are closest together of all that can be given.</summary>
    public static MetricSpec Thinnest { get; } =
        new([], [(int.MaxValue, int.MaxValue - 1), (int.MaxValue - 1, int.MaxValue - 2), (1, 1)]);

    public static Input<(MetricSpec, Patch)> Scenes =>
        Input.Of(random => (random.Next(10) == 0 ? Thinnest : MetricSpec.Draw(random), Patch.Draw(random)));

    public UnitBall Ball { get; }

    public BallCone[] Cones => field ??= BallCone.AllOf(Ball);

    public (Fixed X, Fixed Y)[] Corners { get; }

    public (Fixed X, Fixed Y)[] Normals { get; }

    public static MetricOracle Of(MetricSpec spec) => Known.GetOrAdd(spec, _ => new MetricOracle(spec.Metric));

    /// <summary>The product of a facet's normal with the vector from one point to another.</summary>
    public Fixed Rise(RationalPoint from, RationalPoint to, int facet) =>
        (Normals[facet].X * Patch.Exact(to.X - from.X)) + (Normals[facet].Y * Patch.Exact(to.Y - from.Y));

    public Fixed Distance(RationalPoint from, RationalPoint to)
    {
        (Fixed x, Fixed y) = (Patch.Exact(to.X - from.X), Patch.Exact(to.Y - from.Y));
        return Normals.Select(normal => (normal.X * x) + (normal.Y * y)).MaxBy(product => product.Scaled);
    }

    /// <summary>Sites, most of them on one line through a corner of the ball, along which products cancel.</summary>
    public Point[] Sites(Patch patch, Random random, int count)
    {
        (Point origin, Point corner) = (patch.Next(random), random.Pick(Ball.ApproxCorners));
        return Repeat(count, () => patch.Size * random.NextDouble() is var step && random.Next(3) > 0
            ? Patch.Site(origin.X + (step * corner.X), origin.Y + (step * corner.Y))
            : patch.Next(random));
    }
}
