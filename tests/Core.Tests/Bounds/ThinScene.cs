using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>
/// Six sites nearly in line and a cell further along that line, where differences of costs cancel. Three tours of two
/// stops run through them, of which the first two share an end.
/// </summary>
/// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
/// <param name="Thinness">The sites and the cell are within 2 to the minus this of the line.</param>
/// <param name="Closeness">The sites are within 2 to the minus this of each other along it.</param>
/// <param name="Angle">The direction of the line.</param>
/// <param name="Sites">Along the line from 0 to 1 and across it from -1/2 to 1/2, before they are squeezed.</param>
/// <param name="Corner">The cell's first corner: along the line from 0 to 3, and across it as a site is.</param>
/// <param name="Halvings">How often the cell's length and width are halved.</param>
internal sealed record ThinScene(
    int Scale, int Thinness, int Closeness, double Angle, Point[] Sites, Point Corner, (int Length, int Width) Halvings)
    : IShrinkable
{
    public static Input<ThinScene> Any => Input.Of(Draw);

    /// <summary>The same inputs, but the first two sites stay in general position while they shrink.</summary>
    public static Input<ThinScene> Generic => Any.Keeping(scene => Layouts.AreGeneric(scene.Sites[..2]));

    /// <summary>No site is at another or at a point of the cell's grid, where a cost has no slope.</summary>
    public bool IsValid => Sites.Length == 6 && Sites.Distinct().Count() == 6 &&
        Sites.Append(Corner).All(point => Math.Abs(point.Y) <= 0.5) &&
        Sites.All(site => (site.Y - Corner.Y) * 64 % 1 != 0);

    public static ThinScene Draw(Random random) => new(
        random.Next(-166, 96),
        random.Next(37),
        random.Next(2) * random.Next(13),
        Math.Tau * random.NextDouble(),
        Repeat(6, () => new Point(random.NextDouble(), random.NextDouble() - 0.5)),
        new Point(3 * random.NextDouble(), random.NextDouble() - 0.5),
        (random.Next(8), random.Next(4)));

    public (Route[] Routes, Quadrilateral Cell) Make()
    {
        (double sin, double cos) = Math.SinCos(Angle);
        Point At(double x, double y) =>
            new(Math.ScaleB(3 + (x * cos) - (y * sin), Scale), Math.ScaleB(5 + (x * sin) + (y * cos), Scale));
        Point[] sites = [.. Sites.Select(site => At(Math.ScaleB(site.X, -Closeness), Math.ScaleB(site.Y, -Thinness)))];
        (double near, double length) = (Corner.X, Math.ScaleB(1, -Halvings.Length));
        (double low, double width) = (Math.ScaleB(Corner.Y, -Thinness), Math.ScaleB(1, -Thinness - Halvings.Width));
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
