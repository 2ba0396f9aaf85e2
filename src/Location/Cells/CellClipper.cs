using System.Runtime.InteropServices;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// Computes a facility's Voronoi cell within the window, in doubles, as a list of signed triangles (sectors). These are
/// only integrated over, and integrals depend continuously on the corners, so no topology is kept. Each thread needs a
/// clipper of its own.
/// </summary>
internal abstract class CellClipper(ServiceArea serviceArea)
{
    private readonly List<Sector> sectors = [];
    private readonly List<WindowKdNode> leaves = [];
    private List<Point> ring = [], spare = [];

    protected ServiceArea ServiceArea => serviceArea;

    /// <summary>
    /// A facility's sectors, valid until the next call. It has none if an earlier facility is at the same position.
    /// </summary>
    public ReadOnlySpan<Sector> SectorsOf(int facility)
    {
        sectors.Clear();
        Cut(facility);
        return CollectionsMarshal.AsSpan(sectors);
    }

    protected abstract void Cut(int facility);

    /// <summary>Clips a ring by half-planes, in coordinates relative to an origin. Valid until the next call.</summary>
    protected ReadOnlySpan<Point> Clip(ReadOnlySpan<Point> corners, Point origin, ReadOnlySpan<HalfPlane> sides)
    {
        ring.Clear();
        foreach (Point corner in corners)
        {
            ring.Add(corner - origin);
        }

        foreach (HalfPlane side in sides)
        {
            side.Clip(ring, spare);
            (ring, spare) = (spare, ring);
        }

        return CollectionsMarshal.AsSpan(ring);
    }

    /// <summary>Adds the part in the window of a convex piece that holds the facility.</summary>
    /// <param name="facility">A point of the window, and the origin of the piece.</param>
    /// <param name="corners">The piece, counterclockwise.</param>
    /// <param name="sides">
    /// The same piece as half-planes, since a very short edge's corners give no reliable direction.
    /// </param>
    /// <param name="facet">The facet of the unit ball that the sectors record.</param>
    protected void AddWithin(Point facility, ReadOnlySpan<Point> corners, ReadOnlySpan<HalfPlane> sides, int facet)
    {
        Box box = Box.Around(corners);
        double pad = 16 * serviceArea.Resolution;
        (Point low, Point high) = (facility - new Point(pad, pad), facility + new Point(pad, pad));
        leaves.Clear();
        if (!serviceArea.Root.Collect(
            new Box(low.X + box.MinX, low.Y + box.MinY, high.X + box.MaxX, high.Y + box.MaxY), leaves))
        {
            Add(corners, facet);
            return;
        }

        foreach (WindowKdNode leaf in leaves)
        {
            foreach (List<Point> part in leaf.Rings)
            {
                Add(Clip(CollectionsMarshal.AsSpan(part), facility, sides), facet);
            }
        }
    }

    protected void Add(ReadOnlySpan<Point> corners, int facet)
    {
        for (int to = 0, from = corners.Length - 1; to < corners.Length; from = to++)
        {
            if (new Sector(corners[from], corners[to], facet) is { Area: not 0 } sector)
            {
                sectors.Add(sector);
            }
        }
    }
}
