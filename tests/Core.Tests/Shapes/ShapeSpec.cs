namespace ExactVoronoi.Tests.Shapes;

/// <summary>The coordinates of a shape's parts.</summary>
internal sealed record ShapeSpec(Point[] Points, Point[][] Polylines, Point[][][] Polygons) : IShrinkable
{
    public bool IsValid => Shrinker.IsAccepted(() => ToShape(points => points));

    public static ShapeSpec Of(Shape shape) => new(
        [.. shape.Points],
        [.. shape.Polylines.Select(line => line.ToArray())],
        [.. shape.Polygons.Select(rings => rings.Select(ring => ring.ToArray()).ToArray())]);

    public static Point[][][] Move(Point[][][] polygons, Converter<Point, Point> move) =>
        Array.ConvertAll(polygons, rings => Move(rings, move));

    public ShapeSpec Moved(Converter<Point, Point> move) =>
        new(Array.ConvertAll(Points, move), Move(Polylines, move), Move(Polygons, move));

    /// <param name="read">Gives the coordinates of each part their meaning.</param>
    public Shape ToShape(Func<Point[], IEnumerable<Point>> read) => Shape.Union(
    [
        .. Points is [] ? Array.Empty<Shape>() : [Shape.FromPoints(read(Points))],
        .. Polylines.Select(line => Shape.Polyline(read(line))),
        .. Polygons.Select(rings => Shape.Polygon(read(rings[0]), rings.Skip(1).Select(read))),
    ]);

    /// <summary>Polygons shrink as a window does, but unlike a window they may all go.</summary>
    public IEnumerable<object> Simpler() => Polygons is []
        ? Shrinker.WithOneSimplerPart(this)
        : Shrinker.WithOneSimplerPart(this).Prepend(this with { Polygons = [] });

    private static Point[][] Move(Point[][] paths, Converter<Point, Point> move) =>
        Array.ConvertAll(paths, path => Array.ConvertAll(path, move));
}
