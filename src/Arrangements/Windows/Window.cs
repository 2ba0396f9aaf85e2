using ExactVoronoi.Flattening;
using ExactVoronoi.Windows;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// The area that a diagram divides: polygons, which may be concave and have holes. Immutable and thread-safe.
/// </summary>
public sealed class Window
{
    private readonly Lazy<WallIndex> index;
    private readonly Lazy<double> area;

    private Window(RingList rings)
    {
        (Corners, Walls) = AreaCheck.Of(rings);
        Bounds = Box.Around([.. Corners]);
        index = new(() => new WallIndex(Corners.Units, Walls));
        area = new(MeasureArea);
    }

    private Window()
    {
        const double Far = double.PositiveInfinity;
        (Corners, Walls, Bounds, area) = (PointSet.From([]), [], new Box(-Far, -Far, Far, Far), new(() => Far));
        index = new(() => new WallIndex([], []));
    }

    /// <summary>
    /// The whole plane, for the straight-edged models and arrangements. Edges may then have no end, but for a vertex
    /// that <see cref="Vertex.IsAtInfinity"/>. Its bounds and area are infinite.
    /// </summary>
    /// <remarks>
    /// A line is a loop at the vertex at infinity. An unbounded edge still has its curve and its tangent. Unbounded
    /// regions and faces have an infinite area and perimeter, and NaN as their centroid. The diagram cannot be
    /// flattened or written. If one label wins everywhere, its face has no ring and the perimeter 0, and the diagram
    /// has no edge or vertex.
    /// </remarks>
    public static Window Plane { get; } = new();

    /// <summary>Whether this is any window but the <see cref="Plane"/>.</summary>
    public bool IsBounded => Walls.Length > 0;

    /// <summary>The smallest box around the window, in nearest doubles.</summary>
    public Box Bounds { get; }

    /// <summary>The nearest double of the exact area.</summary>
    public double Area => area.Value;

    /// <summary>
    /// The window as valid polygons with exact corners, in the form that <see cref="FromPolygons"/> takes. Each is its
    /// outer ring, counterclockwise, and then its holes, clockwise. No ring repeats its first point. Polygons that were
    /// given with a common border are joined here, and the <see cref="Plane"/> has none.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<PointSet>> Polygons => field ??= TracePolygons();

    /// <summary>The outline's vertices, sorted by x and then by y. No two are equal.</summary>
    internal PointSet Corners { get; }

    /// <summary>The outline's segments, with the inside on their left. They meet only at their ends.</summary>
    internal (int From, int To)[] Walls { get; }

    /// <summary>The walls in nearest doubles.</summary>
    internal IEnumerable<(Point From, Point To)> Sides => Walls.Select(wall => (Corners[wall.From], Corners[wall.To]));

    /// <summary>A rectangle with sides along the axes.</summary>
    /// <exception cref="ArgumentException">A minimum is not below its maximum, or a side is out of range.</exception>
    public static Window Rectangle(double minX, double minY, double maxX, double maxY)
    {
        double[] sides = [minX, minY, maxX, maxY];
        RequireRectangle(sides, PointSet.IsInRange, () => minX < maxX && minY < maxY);
        return FromPolygons([[[new(minX, minY), new(maxX, minY), new(maxX, maxY), new(minX, maxY)]]]);
    }

    /// <summary>A rectangle with decimal sides, which are read as by <see cref="PointSet.FromDecimals"/>.</summary>
    /// <exception cref="ArgumentException">A minimum is not below its maximum, or a side is out of range.</exception>
    public static Window DecimalRectangle(EDecimal minX, EDecimal minY, EDecimal maxX, EDecimal maxY)
    {
        EDecimal[] sides = [minX, minY, maxX, maxY];
        RequireRectangle(sides, PointSet.IsInRange, () => minX.CompareTo(maxX) < 0 && minY.CompareTo(maxY) < 0);
        return FromDecimalPolygons([[[(minX, minY), (maxX, minY), (maxX, maxY), (minX, maxY)]]]);
    }

    /// <summary>
    /// Polygons, each an outer ring and then its holes. A ring may run either way, be closed or not, and repeat
    /// points. Rings may touch at points, and polygons that share a border are joined.
    /// </summary>
    /// <remarks>
    /// Every valid OGC polygon or multipolygon is accepted, islands in holes included. So are a ring that touches
    /// itself without crossing, and holes that cut a polygon in two at points. A common border must be shared exactly.
    /// A ring with a spike is refused. In messages, ring 1 is the outer one.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// There is no polygon, a ring has no area, rings cross, polygons overlap, a hole is outside its shell, or a
    /// coordinate is out of range. The message gives the place, and counts polygons and rings from 1.
    /// </exception>
    public static Window FromPolygons(IEnumerable<IEnumerable<IEnumerable<Point>>> polygons) =>
        new(RingList.From(polygons));

    /// <summary>
    /// As <see cref="FromPolygons"/>, with coordinates that are read as by <see cref="PointSet.FromDecimals"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The polygons are not valid.</exception>
    public static Window FromDecimalPolygons(
        IEnumerable<IEnumerable<IEnumerable<(EDecimal X, EDecimal Y)>>> polygons) => new(RingList.From(polygons));

    /// <summary>
    /// A rectangle with round sides around the points. Its margin is a tenth to a fifth of their larger extent, or
    /// 1 to 2 if they all coincide.
    /// </summary>
    /// <remarks>The margin is at least 1e-13 of the largest coordinate, and the sides stop at ±1e30.</remarks>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is out of range.</exception>
    public static Window Around(IEnumerable<Point> points)
    {
        PointSet set = PointSet.From(points);
        Box units = set.Count > 0
            ? Box.Around(set.Units)
            : throw new ArgumentException("A window cannot be put around no points.", nameof(points));
        Point[] corners = [new(units.MinX, units.MinY), new(units.MaxX, units.MaxY)];
        return Margin.Around(Box.Around(Array.ConvertAll(corners, set.Scale.ToWorld)));
    }

    /// <summary>Whether a point is inside the window or on its outline, exactly.</summary>
    public bool Contains(Point point)
    {
        if (!IsBounded)
        {
            return double.IsFinite(point.X) && double.IsFinite(point.Y);
        }

        DecimalScale scale = Corners.Scale;
        return Math.Abs(point.X) <= 2 * PointSet.MaxMagnitude && Math.Abs(point.Y) <= 2 * PointSet.MaxMagnitude
            && index.Value.Contains(new(scale.ToUnits(point.X), scale.ToUnits(point.Y), () => scale.ToUnits(point)));
    }

    /// <summary>Whether a point, in world coordinates, is inside the window or on its outline, exactly.</summary>
    internal bool Contains(RationalPoint point)
    {
        RationalPoint units = Corners.Scale.ToUnits(point);
        return !IsBounded || index.Value.Contains(new QueryPoint(Enclose(units.X), Enclose(units.Y), () => units));

        static Interval Enclose(Rational value) => Interval.Rounded(value.ToDouble(), Interval.Underflow);
    }

    private static void RequireRectangle<T>(T[] sides, Func<T, bool> isInRange, Func<bool> isOrdered)
    {
        string? cause = !sides.All(isInRange) ? PointSet.RangeRule
            : !isOrdered() ? "It is empty: each minimum must be less than its maximum"
            : null;
        if (cause is not null)
        {
            throw RingList.Invalid(FormattableString.Invariant(
                $"the rectangle runs from ({sides[0]}, {sides[1]}) to ({sides[2]}, {sides[3]}). {cause}"));
        }
    }

    private IReadOnlyList<IReadOnlyList<PointSet>> TracePolygons()
    {
        List<SweepSegment> boundary =
            [.. Walls.Select(wall => new SweepSegment(Corners.Units[wall.From], Corners.Units[wall.To], 0))];
        return [.. Polygonizer.TryBuild(boundary, CancellationToken.None)!.Select(polygon =>
            polygon.Rings.Select(ring => new PointSet([.. ring], Corners.Scale)).ToList().AsReadOnly())];
    }

    private double MeasureArea()
    {
        Dyadic twice = default;
        foreach ((int from, int to) in Walls)
        {
            twice += ((DyadicPoint)Corners.Units[from]).Cross(Corners.Units[to]);
        }

        return (twice.Shift(-1) * Corners.Scale.Unit * Corners.Scale.Unit).ToDouble();
    }
}
