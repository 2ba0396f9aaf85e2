namespace ExactVoronoi;

/// <summary>
/// A site with extent: the union of some points, polylines and polygons. The distance to it is the distance to its
/// nearest point, which is zero inside a polygon. Coordinates that come in a <see cref="PointSet"/> keep their exact
/// values. Immutable and thread-safe.
/// </summary>
public sealed class Shape
{
    private static readonly PointSet NoPoints = PointSet.From([]);

    internal Shape(
        PointSet points, IReadOnlyList<PointSet> polylines, IReadOnlyList<IReadOnlyList<PointSet>> polygons) =>
        (Points, Polylines, Polygons) = (points, polylines, polygons);

    /// <summary>The single points.</summary>
    public PointSet Points { get; }

    /// <summary>The polylines, each as it was given.</summary>
    public IReadOnlyList<PointSet> Polylines { get; }

    /// <summary>The polygons, each an outer ring and then its holes, as they were given.</summary>
    public IReadOnlyList<IReadOnlyList<PointSet>> Polygons { get; }

    /// <summary>The nearest doubles of all corners: of the points, then the polylines, then the polygons.</summary>
    public IEnumerable<Point> Corners => Parts.SelectMany(part => part);

    /// <summary>The points, each polyline and each ring.</summary>
    internal IEnumerable<PointSet> Parts => Polylines.Prepend(Points).Concat(Polygons.SelectMany(rings => rings));

    /// <summary>One point.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public static Shape FromPoint(Point point) => FromPoints([point]);

    /// <summary>Points that count as one site.</summary>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is out of range.</exception>
    public static Shape FromPoints(IEnumerable<Point> points) => new(NotEmpty(points), [], []);

    /// <summary>The segment between two points, which may be equal.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public static Shape Segment(Point start, Point end) => Polyline([start, end]);

    /// <summary>The segments from each point to the next. They may repeat, cross, overlap and have no length.</summary>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is out of range.</exception>
    public static Shape Polyline(IEnumerable<Point> points) => new(NoPoints, [NotEmpty(points)], []);

    /// <summary>
    /// A polygon with its inside. A ring may run either way, be closed or not, and repeat points. Rings may touch at
    /// points. That they bound an area is checked when the shape is used, where the error can name its index.
    /// </summary>
    /// <param name="shell">The outer ring.</param>
    /// <param name="holes">The inner rings, if any.</param>
    /// <exception cref="ArgumentException">A ring has no point, or a coordinate is out of range.</exception>
    public static Shape Polygon(IEnumerable<Point> shell, IEnumerable<IEnumerable<Point>>? holes = null) =>
        new(NoPoints, [], [[NotEmpty(shell), .. (holes ?? []).Select(NotEmpty)]]);

    /// <summary>Shapes that count as one site. They may touch and overlap.</summary>
    /// <exception cref="ArgumentException">There is no shape.</exception>
    public static Shape Union(IEnumerable<Shape> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        Shape[] all = [.. parts];
        Array.ForEach(all, part => ArgumentNullException.ThrowIfNull(part, nameof(parts)));
        return all.Length == 0
            ? throw new ArgumentException("A union needs at least one shape.", nameof(parts))
            : new Shape(
                PointSet.Concat([.. all.Select(part => part.Points)]),
                [.. all.SelectMany(part => part.Polylines)],
                [.. all.SelectMany(part => part.Polygons)]);
    }

    private static PointSet NotEmpty(IEnumerable<Point> points) => PointSet.From(points) is { Count: > 0 } set
        ? set
        : throw new ArgumentException("Each part of a shape needs at least one point.", nameof(points));
}
