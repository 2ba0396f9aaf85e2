using System.Runtime.InteropServices;
using ExactVoronoi.Location.Arithmetic;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// Gives a facility's region in the window as sectors, in doubles. They serve integrals only, which depend
/// continuously on the corners, so no topology is kept. One thread uses a cutter.
/// </summary>
internal abstract class CellClipper(ServiceArea territory)
{
    private readonly List<Sector> sectors = [];
    private readonly List<WindowKdNode> leaves = [];
    private List<Point> ring = [], spare = [];

    protected ServiceArea Territory => territory;

    /// <summary>
    /// The sectors, until the next call. There are none if an earlier facility has the same position.
    /// </summary>
    public ReadOnlySpan<Sector> SectorsOf(int facility)
    {
        sectors.Clear();
        Cut(facility);
        return CollectionsMarshal.AsSpan(sectors);
    }

    protected abstract void Cut(int facility);

    /// <summary>A ring, as seen from an origin, clipped by some half-planes. Valid until the next call.</summary>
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
    /// <param name="sides">The piece again. A very short edge would not tell its own direction.</param>
    /// <param name="facet">For the sectors.</param>
    protected void AddWithin(Point facility, ReadOnlySpan<Point> corners, ReadOnlySpan<HalfPlane> sides, int facet)
    {
        (Box box, double pad) = (Box.Around(corners), 16 * territory.Grain);
        (Point low, Point high) = (facility - new Point(pad, pad), facility + new Point(pad, pad));
        leaves.Clear();
        if (!territory.Root.Collect(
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
