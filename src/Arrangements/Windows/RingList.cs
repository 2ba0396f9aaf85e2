using PeterO.Numbers;

namespace ExactVoronoi.Windows;

/// <summary>The rings of a window or a polygon as given, in common units. Only their range is checked.</summary>
internal sealed class RingList
{
    private readonly PointSet points;
    private readonly int[] sizes;

    private RingList(RingName[] names, IEnumerable<int> sizes, PointSet points) =>
        (Names, this.sizes, this.points) = (names, [.. sizes], points);

    public RingName[] Names { get; }

    public DecimalScale Scale => points.Scale;

    /// <summary>Makes the error for a cause.</summary>
    public Func<string, ArgumentException> Fault { get; private init; } = Invalid;

    /// <summary>One polygon of a shape, whose rings' points follow each other.</summary>
    public static RingList OfPolygon(
        int polygon, int[] sizes, PointSet points, Func<string, ArgumentException> fault) =>
        new([.. sizes.Select((_, ring) => new RingName(polygon, ring))], sizes, points) { Fault = fault };

    public static RingList From(IEnumerable<IEnumerable<IEnumerable<Point>>> polygons)
    {
        (RingName[] names, IReadOnlyList<Point>[] rings) = Read(
            polygons, point => PointSet.IsInRange(point.X) && PointSet.IsInRange(point.Y));
        PointSet points = rings.Any(ring => ring is PointSet { Scale.Places: > 0 })
            ? PointSet.FromDecimals(rings.SelectMany(ring => PointSet.From(ring).ToDecimals()))
            : PointSet.From(rings.SelectMany(ring => ring));
        return new RingList(names, rings.Select(ring => ring.Count), points);
    }

    public static RingList From(IEnumerable<IEnumerable<IEnumerable<(EDecimal X, EDecimal Y)>>> polygons)
    {
        (RingName[] names, IReadOnlyList<(EDecimal X, EDecimal Y)>[] rings) = Read(
            polygons, point => PointSet.IsInRange(point.X) && PointSet.IsInRange(point.Y));
        return new RingList(
            names, rings.Select(ring => ring.Count), PointSet.FromDecimals(rings.SelectMany(ring => ring)));
    }

    /// <summary>The sides of all rings, in units, tagged with their ring. Repeated points make no side.</summary>
    public List<SweepSegment> Sides()
    {
        List<SweepSegment> sides = new(points.Count);
        for (int ring = 0, first = 0; ring < sizes.Length; first += sizes[ring++])
        {
            int before = sides.Count;
            for (int i = 0; i < sizes[ring]; i++)
            {
                (Point from, Point to) = (points.Units[first + i], points.Units[first + ((i + 1) % sizes[ring])]);
                if (from != to)
                {
                    sides.Add(new SweepSegment(from, to, ring));
                }
            }

            if (sides.Count - before < 3)
            {
                string place = sizes[ring] == 0 ? "" : $" at {points[first]}";
                throw Fault($"{Names[ring]}{place} has fewer than three different points, so it has no area");
            }
        }

        return sides;
    }

    /// <summary>The message stands by itself, with no parameter name, so that a tool can show it as it is.</summary>
    public static ArgumentException Invalid(string cause) => new($"The window is not valid: {cause}.");

    private static (RingName[] Names, IReadOnlyList<T>[] Rings) Read<T>(
        IEnumerable<IEnumerable<IEnumerable<T>>> polygons, Func<T, bool> isInRange)
    {
        ArgumentNullException.ThrowIfNull(polygons);
        List<RingName> names = [];
        List<IReadOnlyList<T>> rings = [];
        int polygonCount = 0;
        foreach (IEnumerable<IEnumerable<T>>? polygon in polygons)
        {
            int ringCount = 0;
            foreach (IEnumerable<T>? ring in polygon ?? [])
            {
                names.Add(new RingName(polygonCount, ringCount++));
                rings.Add(ring as IReadOnlyList<T> ?? [.. ring ?? []]);
                RequireRange(names[^1], rings[^1], isInRange);
            }

            polygonCount = ringCount > 0 ? polygonCount + 1 : throw Invalid($"polygon {polygonCount + 1} is empty");
        }

        return polygonCount > 0 ? ([.. names], [.. rings]) : throw Invalid("it is empty");
    }

    private static void RequireRange<T>(RingName name, IReadOnlyList<T> ring, Func<T, bool> isInRange)
    {
        for (int i = 0; i < ring.Count; i++)
        {
            if (!isInRange(ring[i]))
            {
                throw Invalid($"{name}, point {i + 1} is {ring[i]}. {PointSet.RangeRule}");
            }
        }
    }
}
