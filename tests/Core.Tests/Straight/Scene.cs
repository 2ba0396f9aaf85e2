using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

/// <summary>Sites and a window in about the square from 0 to 8, rich in coincidences, for any model.</summary>
/// <param name="Rows">The sites. Every coordinate in a scene stands for its shortest decimal.</param>
/// <param name="Polygons">The window.</param>
/// <param name="Placement">The map of both to the plane, which is applied in decimals.</param>
/// <param name="AreExact">Whether the results stay decimals, or are rounded to doubles.</param>
/// <param name="Orders">The k of the two models that have one. Beyond the number of sites, it means all.</param>
/// <param name="SelectsClasses">Whether the multiple model takes up to three classes in reverse, and not all.</param>
internal sealed record Scene(
    (Point Position, int Class)[] Rows,
    Point[][][] Polygons,
    (double Offset, double Scale) Placement,
    (bool Sites, bool Window) AreExact,
    (int Unordered, int Ordered) Orders,
    bool SelectsClasses) : IShrinkable
{
    private static readonly (int X, int Y)[] Circle =
        [(5, 0), (4, 3), (3, 4), (0, 5), (-3, 4), (-4, 3), (-5, 0), (-4, -3), (-3, -4), (0, -5), (3, -4), (4, -3)];

    public static string[] Kinds { get; } = ["nearest", "farthest", "order", "ordered", "multiple"];

    public PointSet Sites => Place(Rows.Select(row => row.Position));

    public string[] Classes => [.. Rows.Select(row => $"class {row.Class}")];

    public Window Window => AreExact.Window
        ? Window.FromDecimalPolygons(Polygons.Select(rings => rings.Select(ring => ring.Select(ToDecimals))))
        : Window.FromPolygons(Polygons.Select(rings => rings.Select(ring => ring.Select(ToDoubles))));

    public bool IsValid => Rows.Length > 0 && Orders is ( > 0, > 0) && Shrinker.IsAccepted(() => Window);

    public static Input<Scene> Any(int mostSites) => Input.Of(random => Draw(random, mostSites));

    public static Scene Draw(Random random, int mostSites)
    {
        (double, double) placement = random.Pick((0, 1), (0, 1), (-4, 1), (0, 0.1), (1e9, 0.001), (-6_671_450, 0.3));
        bool areDecimals = random.Next(2) == 0;
        Func<Point> next = Layout(random);
        Point[] sites = Repeat(random.Next(1, mostSites + 1), next);
        int classCount = random.Next(1, 5), mostOrdered = sites.Length > 6 ? 3 : sites.Length;
        return new Scene(
            [.. sites.Select(site => (site, random.Next(classCount)))],
            [.. Shells(random).Select(shell => new[] { shell })],
            placement,
            (areDecimals, random.Next(4) > 0 == areDecimals),
            (random.Next(1, sites.Length + 1), random.Next(1, mostOrdered + 1)),
            SelectsClasses: random.Next(2) == 0);
    }

    public Model Model(string kind) => kind switch
    {
        "nearest" => new NearestModel(),
        "farthest" => new FarthestModel(),
        "order" => new OrderModel(Math.Min(Orders.Unordered, Rows.Length)),
        "ordered" => new OrderedModel(Math.Min(Orders.Ordered, Rows.Length)),
        _ => new MultipleModel(Classes, SelectsClasses ? Classes.Distinct().Reverse().Take(3) : null),
    };

    /// <summary>Maps points to the plane as the sites are mapped.</summary>
    public PointSet Place(IEnumerable<Point> points) =>
        AreExact.Sites ? PointSet.FromDecimals(points.Select(ToDecimals)) : PointSet.From(points.Select(ToDoubles));

    /// <summary>
    /// A rectangle, a star, or squares or triangles of a lattice, which gives holes, islands and pinches.
    /// </summary>
    private static Point[][] Shells(Random random)
    {
        double Halves(int least, int limit) => random.Next(least, limit) / 2.0;
        return random.Next(6) switch
        {
            0 => [Rectangle(-1000, -1000, 2000, 2000)],
            1 => [Rectangle(Halves(0, 8), Halves(0, 8), Halves(1, 16), Halves(1, 16))],
            2 => [[.. Circle.Select(way => (Way: way, Length: random.Next(1, 9) / 8.0))
                .Select(ray => new Point(4 + (ray.Way.X * ray.Length), 4 + (ray.Way.Y * ray.Length)))]],
            var pattern => Tiles(random, random.Pick(0.5, 1, 2), random.Next(2, 8), triangles: pattern == 3),
        };
    }

    private static Point[] Rectangle(double x, double y, double width, double height) =>
        [new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height)];

    private static Point[][] Tiles(Random random, double side, int count, bool triangles)
    {
        double share = random.Pick(0.5, 0.7, 0.9);
        return [.. Enumerable.Range(0, count * count).Where(tile => tile == 0 || random.NextDouble() < share)
            .Select(tile => Rectangle(side * (tile % count), side * (tile / count), side, side))
            .Select(square => triangles && random.Next(8) is < 4 and var cut
                ? [.. square.Where((_, i) => i != cut)]
                : square)];
    }

    private static Func<Point> Layout(Random random)
    {
        (int dx, int dy) = random.Pick((1, 0), (0, 1), (1, 1), (1, -1), (2, 1));
        Point OnLine(int step) => new(4 + (step * dx), 4 + (step * dy));
        Point OnCircle((int X, int Y) way) => new(4 + way.X, 4 + way.Y);
        Point OnParabola(int x) => new(4 + (x / 2.0), x * x / 8.0);
        double Clustered() => (double)((4 * random.Next(2)) + (random.Next(3) * 1e-12m));
        return random.Pick<Func<Point>>(
            () => new(random.Next(8001) / 1000.0, random.Next(8001) / 1000.0),
            () => new(random.Next(9), random.Next(9)),
            () => new(2 * random.Next(4), 2 * random.Next(4)),
            () => new(2 + random.Next(3), 2 + random.Next(2)),
            () => OnLine(random.Next(-4, 5)),
            () => random.Next(6) == 0 ? new(random.Next(9), random.Next(9)) : OnLine(random.Next(-6, 7)),
            () => random.Next(10) == 0 ? new(4, 4) : OnCircle(random.Pick(Circle)),
            () => OnParabola(random.Next(-8, 9)),
            () => new(Clustered(), Clustered()));
    }

    private decimal Place(double value) => (decimal)Placement.Offset + ((decimal)Placement.Scale * (decimal)value);

    private (EDecimal, EDecimal) ToDecimals(Point point) =>
        (EDecimal.FromDecimal(Place(point.X)), EDecimal.FromDecimal(Place(point.Y)));

    private Point ToDoubles(Point point) => new((double)Place(point.X), (double)Place(point.Y));
}
