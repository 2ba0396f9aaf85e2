using PeterO.Numbers;

namespace ExactVoronoi.Tests.Shapes;

/// <summary>Shapes and a window, drawn from a seed in about the square from 0 to 8.</summary>
internal sealed record ShapeScene(ShapeSpec[] Specs, Point[][][] WindowRings, bool IsDecimal) : IShrinkable
{
    private static readonly Point[] OnCircle =
        [.. from turn in Enumerable.Range(0, 4) from point in (Point[])[new(5, 0), new(4, 3), new(3, 4)]
            select Enumerable.Range(0, turn).Aggregate(point, (p, _) => new Point(-p.Y, p.X))];

    public bool IsValid => Specs.Length > 0;

    public Shape[] Shapes => Array.ConvertAll(Specs, spec => spec.ToShape(Read));

    public Window Window => Window.FromPolygons(WindowRings.Select(rings => rings.Select(Read)));

    /// <summary>
    /// Half of the seeds keep the layout exact. The others read it as tenths, or leave it degenerate but for rounding:
    /// scaled, turned, far from the origin, or nudged by last places.
    /// </summary>
    public static ShapeScene Of(ShapeLayout layout, int seed, int? count = null)
    {
        var random = new Random(seed);
        int variant = random.Next(10);
        var drawn = new ShapeScene(
            [.. Enumerable.Range(0, count ?? random.Next(1, 11)).Select(Drawer(layout, random)).Select(ShapeSpec.Of)],
            Frame(random),
            IsDecimal: false);
        (double sin, double cos) = Math.SinCos(random.NextDouble());
        double Nudge(double value) => value + (random.Next(-1, 2) * Math.ScaleB(1, -49));
        return variant switch
        {
            0 when layout != ShapeLayout.Random => drawn with { IsDecimal = true },
            1 => drawn.Moved(point => new Point(point.X * 0.1, point.Y * 0.1)),
            2 => drawn.Moved(point => new((cos * point.X) - (sin * point.Y), (sin * point.X) + (cos * point.Y))),
            3 => drawn.Moved(point => new Point(500_000 + (point.X * 1.1), 4_000_000 + (point.Y * 1.1))),
            4 => drawn.Moved(point => new(Nudge(point.X), Nudge(point.Y))) with { WindowRings = drawn.WindowRings },
            5 => drawn.Moved(point => new Point(point.X - point.Y, point.X + point.Y)),
            _ => drawn,
        };
    }

    public static Point[] Rectangle(double minX, double minY, double maxX, double maxY) =>
        [new(minX, minY), new(maxX, minY), new(maxX, maxY), new(minX, maxY)];

    public Diagram Build(BuildOptions? options = null) =>
        Voronoi.NearestShape(Shapes, Window, options ?? new BuildOptions { Threads = 1 });

    /// <summary>The mirror image in the diagonal, which is exact.</summary>
    public ShapeScene Mirrored() => Moved(point => new Point(point.Y, point.X));

    public override string ToString() => Literal.Of(this);

    private static Point[][][] Frame(Random random) => random.Next(8) switch
    {
        0 => [[Rectangle(0, 0, 8, 8)]],
        1 => [[Rectangle(2, 1, 5, 6)]],
        2 => [[[new(4, -1), new(9, 4), new(4, 9), new(4, 4), new(-1, 4)]]],
        3 =>
        [
            [Rectangle(-1, -1, 9, 9), Rectangle(2, 2, 5, 4), Rectangle(6.25, 6.25, 6.5, 6.5)],
            [Rectangle(3, 2.5, 4, 3)],
        ],
        4 => [[Rectangle(0, 0, 4, 4)], [Rectangle(4, 4, 8, 8)], [[new(9, 1), new(12, 2), new(10, 3.5)]]],
        5 => [[Rectangle(-300, -200, 500, 400)]],
        _ => [[Rectangle(-2, -2, 10, 10)]],
    };

    private static Func<int, Shape> Drawer(ShapeLayout layout, Random random)
    {
        Point Node() => new(random.Next(9), random.Next(9));
        Point Near(Point point) => new(point.X + random.Next(-2, 3), point.Y + random.Next(-2, 3));
        Point Loose(Point point) => new(point.X + random.NextDouble(), point.Y + random.NextDouble());
        Point Step(Point from, Point way, double times) => new(from.X + (times * way.X), from.Y + (times * way.Y));
        Point[] hubs = [Node(), Node(), Node()];
        Point way = new(random.Next(1, 3), random.Next(-1, 2));
        Shape Any(Func<Point, Point> adjust)
        {
            Point a = Node(), b = adjust(Near(a)), c = adjust(Near(a));
            a = adjust(a);
            bool hasArea = (b.X - a.X) * (c.Y - a.Y) != (b.Y - a.Y) * (c.X - a.X);
            return random.Next(4) switch
            {
                0 => Shape.FromPoint(a),
                1 => Shape.Segment(a, b),
                2 when hasArea => Shape.Polygon([a, b, c]),
                _ => Shape.Polyline([b, a, c]),
            };
        }

        Shape Block(Point at, int width, int height) => Shape.Polygon(
            Rectangle(at.X, at.Y, at.X + width, at.Y + height),
            width > 2 && height > 2 ? [Rectangle(at.X + 1, at.Y + 1, at.X + width - 1, at.Y + height - 1)] : null);
        Shape OfCircle(Point point, Point other, Point center) => random.Next(4) switch
        {
            0 => Shape.FromPoint(Step(center, point, 1)),
            1 => Shape.Segment(Step(center, point, 1), Step(center, random.Next(4) == 0 ? other : point, 1.5)),
            _ => Shape.Segment(
                Step(Step(center, point, 1), new(-point.Y, point.X), 0.25),
                Step(Step(center, point, 1), new(-point.Y, point.X), -0.25 * random.Next(2))),
        };
        Shape From(Point start, Point along, int most) => Shape.Segment(start, Step(start, along, random.Next(most)));
        Shape Through(Point hub, Point end) => Shape.Segment(end, Step(hub, Step(hub, end, -1), random.Next(1, 3)));
        Shape? last = null;
        return _ => last = layout switch
        {
            ShapeLayout.Random => Any(Loose),
            ShapeLayout.Lattice => Any(point => point),
            ShapeLayout.Parallel => From(Node(), way, 4),
            ShapeLayout.Collinear => From(Step(new(4, 4), way, random.Next(-4, 4)), way, 4),
            ShapeLayout.Stars => Shape.Segment(hubs[random.Next(3)], random.Next(4) == 0 ? hubs[0] : Node()),
            ShapeLayout.Streets => From(Node(), random.Next(2) == 0 ? new(1, 0) : new(0, -1), 8),
            ShapeLayout.Crossings => random.Next(2) == 0 ? Through(hubs[0], Node()) : Shape.Segment(Node(), Node()),
            ShapeLayout.Rectangles => Block(Node(), random.Next(1, 5), random.Next(1, 5)),
            ShapeLayout.Cocircular => OfCircle(OnCircle[random.Next(12)], OnCircle[random.Next(12)], new(4, 4)),
            _ => last is not null && random.Next(4) == 0
                ? last
                : Shape.Union([Any(point => point), Any(point => point), Block(Node(), 1, random.Next(1, 3))]),
        };
    }

    /// <summary>In a decimal scene, coordinates are tenths of what was drawn.</summary>
    private IEnumerable<Point> Read(Point[] points) => IsDecimal
        ? PointSet.FromDecimals(points.Select(point =>
            (EDecimal.FromDouble(point.X).ScaleByPowerOfTen(-1), EDecimal.FromDouble(point.Y).ScaleByPowerOfTen(-1))))
        : points;

    private ShapeScene Moved(Converter<Point, Point> move) =>
        new([.. Specs.Select(spec => spec.Moved(move))], ShapeSpec.Move(WindowRings, move), IsDecimal);
}
