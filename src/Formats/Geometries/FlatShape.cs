using System.Runtime.InteropServices;

namespace ExactVoronoi.Formats.Geometries;

/// <summary>
/// One feature's geometry in lists that serve feature after feature: a point, a line, or polygons whose rings are
/// closed and directed as in RFC 7946. Anything else is kept as <see cref="Other"/>.
/// </summary>
internal sealed class FlatShape
{
    // Both begin with 0, and end with the number of points or rings.
    private readonly List<int> firstPoint = [0], firstRing = [0];

    /// <summary>The points of all rings. With no polygon, one is a point and more are a line.</summary>
    public List<Point> Points { get; } = [];

    public Geometry? Other { get; private set; }

    public bool IsEmpty => Points.Count == 0 && Other is null;

    public int PolygonCount => firstRing.Count - 1;

    public int RingCount => firstPoint.Count - 1;

    public static Box Union(Box? first, Box second) => first is not Box box ? second : new Box(
        Math.Min(box.MinX, second.MinX),
        Math.Min(box.MinY, second.MinY),
        Math.Max(box.MaxX, second.MaxX),
        Math.Max(box.MaxY, second.MaxY));

    /// <summary>A polygon's outer ring, which its holes follow up to the next polygon's.</summary>
    public int FirstRingOf(int polygon) => firstRing[polygon];

    public int FirstPointOf(int ring) => firstPoint[ring];

    public ReadOnlySpan<Point> Ring(int ring) =>
        CollectionsMarshal.AsSpan(Points)[firstPoint[ring]..firstPoint[ring + 1]];

    /// <summary>The box around a shape that is not empty.</summary>
    public Box Bounds()
    {
        if (Other?.EnvelopeInternal is Envelope box)
        {
            return new Box(box.MinX, box.MinY, box.MaxX, box.MaxY);
        }

        (double minX, double minY) = Points[0];
        (double maxX, double maxY) = Points[0];
        foreach ((double x, double y) in CollectionsMarshal.AsSpan(Points))
        {
            (minX, maxX) = (x < minX ? x : minX, x > maxX ? x : maxX);
            (minY, maxY) = (y < minY ? y : minY, y > maxY ? y : maxY);
        }

        return new Box(minX, minY, maxX, maxY);
    }

    public void Clear()
    {
        Points.Clear();
        CollectionsMarshal.SetCount(firstPoint, 1);
        CollectionsMarshal.SetCount(firstRing, 1);
        Other = null;
    }

    /// <summary>Takes a region's polygons. It is empty if the region is too thin for doubles.</summary>
    public void Set(FlatDiagram flat, Region region)
    {
        Clear();
        if (flat.TryReadSingleRing(region, Points))
        {
            CloseRing();
            firstRing.Add(RingCount);
            return;
        }

        foreach (FlatPolygon polygon in flat.PolygonsOf(region))
        {
            foreach (IReadOnlyList<Point> ring in polygon.Rings)
            {
                Points.AddRange(ring);
                CloseRing();
            }

            firstRing.Add(RingCount);
        }
    }

    public void Set(Geometry? geometry)
    {
        Clear();
        if (geometry is not (Polygon or MultiPolygon))
        {
            Other = geometry is { IsEmpty: false } ? geometry : null;
            return;
        }

        foreach (Geometry polygon in Rings.PartsOf(Rings.AsMulti(geometry)))
        {
            foreach (Geometry ring in Rings.PartsOf(polygon))
            {
                Points.AddRange(ring.Coordinates.Select(corner => new Point(corner.X, corner.Y)));
                firstPoint.Add(Points.Count);
            }

            firstRing.Add(RingCount);
        }
    }

    private void CloseRing()
    {
        Points.Add(Points[firstPoint[^1]]);
        firstPoint.Add(Points.Count);
    }
}
