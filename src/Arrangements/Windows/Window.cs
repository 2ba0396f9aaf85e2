using ExactVoronoi.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>The area that a diagram divides: polygons, which may be concave and have holes. Immutable and thread-safe.</summary>
public sealed class Window
{
    private Window(PointSet corners, (int From, int To)[] walls) => (Corners, Walls) = (corners, walls);

    /// <summary>The smallest box around the window, in nearest doubles.</summary>
    public Box Bounds => Box.Around([.. Corners]);

    /// <summary>The outline's vertices. No two are equal.</summary>
    internal PointSet Corners { get; }

    /// <summary>The outline's segments, with the inside on their left. They meet only at their ends.</summary>
    internal (int From, int To)[] Walls { get; }

    /// <summary>A rectangle with sides along the axes.</summary>
    public static Window Rectangle(double minX, double minY, double maxX, double maxY) =>
        FromPolygons([[[new(minX, minY), new(maxX, minY), new(maxX, maxY), new(minX, maxY)]]]);

    /// <summary>A rectangle with decimal sides.</summary>
    public static Window Rectangle(EDecimal minX, EDecimal minY, EDecimal maxX, EDecimal maxY) => new(
        PointSet.FromDecimals([(minX, minY), (maxX, minY), (maxX, maxY), (minX, maxY)]), [(0, 1), (1, 2), (2, 3), (3, 0)]);

    /// <summary>Polygons, each an outer ring and then its holes.</summary>
    public static Window FromPolygons(IEnumerable<IEnumerable<IEnumerable<Point>>> polygons)
    {
        List<Point> corners = [];
        List<(int, int)> walls = [];
        foreach (Point[] ring in polygons.SelectMany(polygon => polygon).Select(ring => ring.ToArray()))
        {
            walls.AddRange(ring.Select((_, i) => (corners.Count + i, corners.Count + ((i + 1) % ring.Length))));
            corners.AddRange(ring);
        }

        return new Window(PointSet.From(corners), [.. walls]);
    }

    /// <summary>Whether a point, in world coordinates, is inside the window or on its outline, exactly.</summary>
    internal bool Contains(RationalPoint point) => Walls.All(
        wall => Line.Through(Corners.ExactAt(wall.From).Value, Corners.ExactAt(wall.To).Value).At(point).Sign <= 0);
}
