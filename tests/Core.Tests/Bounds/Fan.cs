using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Fluent;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>
/// Six sites nearly in line and a cell further along that line, where differences of costs cancel. Three tours of two
/// stops run through them, of which the first two share an end.
/// </summary>
/// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
/// <param name="Thinness">The sites and the cell are within 2 to the minus this of the line.</param>
/// <param name="Closeness">The sites are within 2 to the minus this of each other along it.</param>
/// <param name="Seed">Fixes the rest.</param>
internal sealed record Fan(int Scale, int Thinness, int Closeness, int Seed)
{
    public static Arbitrary<Fan> Any { get; } = Arb.From(
        from scale in Gen.Choose(-110, 95)
        from thinness in Gen.Choose(0, 36)
        from closeness in Gen.Frequency((1, Gen.Constant(0)), (1, Gen.Choose(0, 12)))
        from seed in Gen.Choose(0, int.MaxValue)
        select new Fan(scale, thinness, closeness, seed),
        fan => new[]
        {
            fan with { Scale = fan.Scale / 2 }, fan with { Thinness = fan.Thinness / 2 },
            fan with { Closeness = fan.Closeness / 2 },
        }.Where(smaller => smaller != fan));

    public (Route[] Routes, Quadrilateral Cell) Make()
    {
        var random = new Random(Seed);
        (double sin, double cos) = Math.SinCos(Math.Tau * random.NextDouble());
        double Across() => Math.ScaleB(random.NextDouble() - 0.5, -Thinness);
        Point At(double x, double y) =>
            new(Math.ScaleB(3 + (x * cos) - (y * sin), Scale), Math.ScaleB(5 + (x * sin) + (y * cos), Scale));
        Point[] sites =
            [.. Enumerable.Range(0, 6).Select(_ => At(Math.ScaleB(random.NextDouble(), -Closeness), Across()))];
        (double near, double length) = (3 * random.NextDouble(), Math.ScaleB(1, -random.Next(8)));
        (double low, double width) = (Across(), Math.ScaleB(1, -Thinness - random.Next(4)));
        var foci = new FocusSet(sites);
        Route Tour(int a, int b) => new(foci, [a, b], open: false, foci.Distance(a, b));
        return (
            [Tour(0, 1), Tour(0, 2), Tour(3, 4)],
            new Quadrilateral(
                At(near, low), At(near + length, low), At(near + length, low + width), At(near, low + width)));
    }

    /// <summary>A cost in the oracle's arithmetic, divided by the scale.</summary>
    public Fixed Cost(Route route, (Fixed X, Fixed Y) point)
    {
        (Point a, Point b) = (route.Foci.Points[route.First], route.Foci.Points[route.Last]);
        return Distance(a, point) + Distance(b, point) + Distance(a, Unscaled(b));
    }

    public Fixed Distance(Point site, (Fixed X, Fixed Y) point) =>
        Fixed.Hypot(Unscaled(site.X) - point.X, Unscaled(site.Y) - point.Y);

    public Fixed Unscaled(double value) => Math.ScaleB(value, -Scale);

    public (Fixed X, Fixed Y) Unscaled(Point point) => (Unscaled(point.X), Unscaled(point.Y));

    public Fixed Unscaled(DoubleDouble value) => Unscaled(value.High) + Unscaled(value.Low);

    /// <summary>A grid over a cell, with each point's weights of the four corners.</summary>
    public IEnumerable<((Fixed X, Fixed Y) Point, double[] Weights)> Grid(Quadrilateral cell, int steps) =>
        from i in Enumerable.Range(0, steps + 1)
        from j in Enumerable.Range(0, steps + 1)
        let s = i / (double)steps
        let t = j / (double)steps
        let weights = new[] { (1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t }
        select ((Mix(weights, corner => cell.X[corner]), Mix(weights, corner => cell.Y[corner])), weights);

    public Fixed Mix(double[] weights, Func<int, double> atCorner) =>
        Enumerable.Range(0, 4).Aggregate(default(Fixed), (sum, i) => sum + (weights[i] * Unscaled(atCorner(i))));
}
