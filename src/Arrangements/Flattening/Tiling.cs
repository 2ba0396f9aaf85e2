using ExactVoronoi.Predicates;

namespace ExactVoronoi.Flattening;

/// <summary>
/// The polygons of all regions of a drawing, as far as they are valid. If they all are, and the outline too, they
/// tile the window: their winding numbers are 0 or 1 and add up to the outline's, since shared edges cancel.
/// </summary>
internal sealed class Tiling(EdgePaths drawing)
{
    [ThreadStatic]
    private static List<Point>? scratch;

    // Null for a region that is one ring as the drawing has it. Most are, and they take no memory here.
    private readonly FlatPolygon[]?[] polygons = new FlatPolygon[]?[drawing.Dcel.RegionCount];

    public FlatPolygon[] PolygonsOf(int region) =>
        TryReadSingleRing(region, scratch ??= []) ? [new FlatPolygon([scratch])] : polygons[region]!;

    /// <summary>
    /// Replaces the contents of a list by a region's only ring, with no allocation. If this returns false, the list is
    /// untouched, and the region's polygons must be asked for.
    /// </summary>
    public bool TryReadSingleRing(int region, List<Point> ring)
    {
        if (polygons[region] is not null)
        {
            return false;
        }

        drawing.ReadRing(drawing.Dcel.RingsOf(region)[0], ring);
        return true;
    }

    /// <summary>Takes a region as it is drawn now, if that is valid. Threads may do so for different regions.</summary>
    public bool TryAccept(int region, CancellationToken cancellation)
    {
        ArraySegment<int> rings = drawing.Dcel.RingsOf(region);
        foreach (int ring in rings)
        {
            // A ring that is drawn as one point has no segments, and would vanish without a chance to be refined.
            drawing.ReadRing(ring, scratch ??= []);
            if (scratch.Count < 3)
            {
                return false;
            }

            if (rings.Count == 1 && IsStarShaped(scratch))
            {
                polygons[region] = null;
                return true;
            }
        }

        return TryAccept(region, drawing.SegmentsOf(drawing.Dcel.BoundaryOf(region)), cancellation);
    }

    /// <summary>Takes another boundary for a region, if it is valid.</summary>
    public bool TryAccept(int region, List<SweepSegment> boundary, CancellationToken cancellation) =>
        (polygons[region] = Polygonizer.TryBuild(boundary, cancellation)) is not null;

    /// <summary>A ring that goes once around a point, always counterclockwise, is simple. Any point will do.</summary>
    private static bool IsStarShaped(List<Point> ring)
    {
        (double x, double y) = (0, 0);
        foreach (Point point in ring)
        {
            (x, y) = (x + point.X, y + point.Y);
        }

        var center = new Point(x / ring.Count, y / ring.Count);
        int turns = 0;
        for (int i = 0; i < ring.Count; i++)
        {
            (Point from, Point to) = (ring[i == 0 ? ^1 : i - 1], ring[i]);
            if (Orientation.Of(center, from, to) <= 0)
            {
                return false;
            }

            turns += from.Y < center.Y && to.Y >= center.Y ? 1 : 0;
        }

        return turns == 1;
    }
}
