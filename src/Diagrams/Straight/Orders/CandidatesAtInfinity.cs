namespace ExactVoronoi.Straight;

/// <summary>
/// Finds the further candidates of an unbounded cell in a diagram of the j farthest sites. For the nearest sites, every
/// candidate appears across an edge of the cell. For the farthest it need not: it may become a corner of the convex
/// hull only when the cell's members are removed.
/// </summary>
internal sealed class CandidatesAtInfinity
{
    private readonly Point[] points;

    // The positions on the outer convex layers. After j positions are removed, each corner of the hull lies on one of
    // the first j + 1 layers.
    private readonly int[] outer;
    private readonly bool[] taken;

    /// <summary>Serves levels up to the given order.</summary>
    public CandidatesAtInfinity(Point[] points, int order, CancellationToken token)
    {
        (this.points, taken) = (points, new bool[points.Length]);
        int[] sorted = Positions.FromWestToEast(points), inner = sorted;
        for (int layer = 0; layer < order && inner.Length > 0; layer++)
        {
            token.ThrowIfCancellationRequested();
            Array.ForEach(ConvexHull.Of(points, inner), site => taken[site] = true);
            inner = Array.FindAll(inner, site => !taken[site]);
        }

        outer = Array.FindAll(sorted, site => taken[site]);
        Array.Clear(taken);
    }

    /// <summary>
    /// The non-members that are farthest in some direction between a cell's outgoing ray and its incoming one.
    /// </summary>
    public List<int> Beyond(OrderKLevel level, int ray)
    {
        int[] members = new int[level.Cells.Order];
        level.Cells.Members(level.Map.Cell[ray], members);
        Array.ForEach(members, site => taken[site] = true);
        int[] hull = ConvexHull.Of(points, Array.FindAll(outer, site => !taken[site]));
        Array.ForEach(members, site => taken[site] = false);
        List<int> between = [];
        int last = level.Candidate(level.Map.Next[ray]);
        for (int at = Array.IndexOf(hull, level.Candidate(ray)); hull[at] != last; at = (at + 1) % hull.Length)
        {
            between.Add(hull[at]);
        }

        return between;
    }
}
