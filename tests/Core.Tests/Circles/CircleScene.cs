using System.Globalization;
using ExactVoronoi.Tests.Tours;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Circles;

/// <summary>Seeded circles in and around the square from 0 to 10, and a window.</summary>
/// <param name="Circles">The centers and radii.</param>
/// <param name="AreDecimals">Whether the numbers stand for their decimals of two places.</param>
/// <param name="Polygons">The window.</param>
internal sealed record CircleScene(
    (double X, double Y, double Radius)[] Circles, bool AreDecimals, Point[][][] Polygons) : IShrinkable
{
    // Directions of length 5, so that distances along them are exact.
    private static readonly (int X, int Y)[] Fives =
        [(5, 0), (4, 3), (3, 4), (0, 5), (-3, 4), (-4, 3), (-5, 0), (-4, -3), (-3, -4), (0, -5), (3, -4), (4, -3)];

    public bool IsValid => Circles.Length > 0;

    public Window Window => Window.FromPolygons(Polygons);

    public PointSet Centers => AreDecimals
        ? PointSet.FromDecimals(Circles.Select(circle => (Exact(circle.X), Exact(circle.Y))))
        : PointSet.From(Circles.Select(circle => new Point(circle.X, circle.Y)));

    public CircleModel Model => AreDecimals
        ? CircleModel.FromDecimals(Circles.Select(circle => Exact(circle.Radius)))
        : new CircleModel(Circles.Select(circle => circle.Radius));

    public static CircleScene Of(CircleLayout layout, int seed, int? count = null)
    {
        var random = new Random(seed);
        (double, double, double)[] circles = [.. Draw(layout, count ?? random.Next(2, 13), random)];
        random.Shuffle(circles);
        return new CircleScene(circles, layout == CircleLayout.Decimals, Layouts.Window(random));
    }

    /// <summary>Circles on a grid's sites, with whole or half radii.</summary>
    public static CircleScene On(IntegerGrid grid, Random random)
    {
        double step = random.Next(2) == 0 ? 1 : 0.5;
        return new([.. grid.Sites.Select(site => (site.X, site.Y, step * random.Next(4)))], false, grid.Polygons);
    }

    public EDecimal Exact(double value) => AreDecimals
        ? EDecimal.FromString(value.ToString("F2", CultureInfo.InvariantCulture))
        : EDecimal.FromDouble(value);

    public Diagram Build(BuildOptions? options = null) =>
        Voronoi.Build(Centers, Model, Window, options ?? new BuildOptions { Threads = 1 });

    public override string ToString() => Literal.Of(this);

    private static IEnumerable<(double X, double Y, double Radius)> Draw(CircleLayout layout, int count, Random random)
    {
        (int variant, int side) = (random.Next(3), (int)Math.Ceiling(Math.Sqrt(count)));
        (double gap, (int X, int Y) way) = (Math.ScaleB(1, -Math.ILogB(side) + 2), Fives[random.Next(12)]);
        IEnumerable<int> all = Enumerable.Range(0, count);
        (double, double, double) Anywhere() =>
            (10 * random.NextDouble(), 10 * random.NextDouble(), gap * random.NextDouble());
        double Small() => random.Next(3) * gap / 4;
        return layout switch
        {
            CircleLayout.Random => all.Select(_ => Anywhere()),
            CircleLayout.TangentOutside => Grow(count, random, 16, _ => 1),
            CircleLayout.TangentInside => Grow(count, random, 16, _ => -1),
            CircleLayout.Decimals => Grow(count, random, 10, i => i % 2 == 0 ? 1 : -1),
            CircleLayout.NearlyTangentInside => Grow(count, random, 16, _ => -1).Select(circle => circle with
            {
                Radius = circle.Radius * (1 + (random.Next(-1, 2) * Math.ScaleB(1, -52 + (16 * variant)))),
            }),
            CircleLayout.Nested => all.Select(i => i % 3 == 0
                ? Anywhere()
                : (4 + random.NextDouble(), 4 + random.NextDouble(), 3 * random.NextDouble())),
            CircleLayout.Concentric => all.Select(_ => (2.5 * random.Next(1, 4), 2.5 * random.Next(2, 4), 2 * Small())),
            CircleLayout.Lattice => all.Select(i => (
                1 + (gap * (i % side)),
                1 + (gap * (i / side)),
                variant == 2 ? Small() : gap / 2 * (variant == 0 ? Math.Sign(i) : ((i % side) + (i / side)) % 2))),
            CircleLayout.Row => all.Select(i => (i - (count / 2)) * gap * gap / 32).Select((along, i) => (
                5 + (way.X * along), 5 + (way.Y * along), variant == 0 ? 3 * Math.Abs(along) : Small() * gap / 4)),
            CircleLayout.ThroughOnePoint => all.Select(i => (Way: Fives[random.Next(12)], Far: random.Next(4, 9) / 8.0))
                .Select(one => (5 + (one.Way.X * one.Far), 5 + (one.Way.Y * one.Far), (5 * one.Far) + variant - 1)),
            CircleLayout.OneHuge => all.Skip(1).Select(_ => Anywhere()).Append(Huge(Math.Pow(1e4, 1 + variant), way)),
            _ => Layouts.Sites((Layout)random.Next(1, Enum.GetValues<Layout>().Length), count, random)
                .Select(site => (site.X, site.Y, variant == 0 ? Small() : Small() * Math.Pow(1e-8, variant))),
        };
    }

    private static (double, double, double) Huge(double size, (int X, int Y) way) =>
        (5 + (way.X * size), 5 + (way.Y * size), (5 * size) - 2);

    /// <summary>Each circle touches an earlier one, from outside (1) or inside (-1). Lengths are whole parts.</summary>
    private static IEnumerable<(double X, double Y, double Radius)> Grow(
        int count, Random random, double parts, Func<int, int> sideOf)
    {
        List<(int X, int Y, int Radius)> circles = [];
        for (int i = 0; i < count; i++)
        {
            int radius = random.Next(5);
            (int x, int y, int other) = i % 4 == 0 ? default : circles[random.Next(i)];
            (int dx, int dy) = Fives[random.Next(12)];
            int apart = other + (sideOf(i) * radius);
            circles.Add(i % 4 == 0
                ? (random.Next(10 * (int)parts), random.Next(10 * (int)parts), radius)
                : (x + (dx * apart), y + (dy * apart), radius));
        }

        return circles.Select(circle => (circle.X / parts, circle.Y / parts, 5 * circle.Radius / parts));
    }
}
