namespace ExactVoronoi.Straight;

/// <summary>
/// The rivals that an unbounded cell of a farthest-site order has at infinity. Unlike a near rival, a far one need not
/// show at any edge of the cell: it may only have been hidden inside the hull by the members.
/// </summary>
internal sealed class CandidatesAtInfinity
{
    private readonly Point[] points;

    // A corner of the hull that is left after j positions are taken away lies on one of the first j + 1 convex layers.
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
    /// The farthest other positions in the directions between a ray that leaves a cell and the next one.
    /// </summary>
    public List<int> Beyond(Level level, int ray)
    {
        int[] members = new int[level.Cells.Order];
        level.Cells.Members(level.Map.Cell[ray], members);
        Array.ForEach(members, site => taken[site] = true);
        int[] hull = ConvexHull.Of(points, Array.FindAll(outer, site => !taken[site]));
        Array.ForEach(members, site => taken[site] = false);
        List<int> between = [];
        int last = level.Rival(level.Map.Next[ray]);
        for (int at = Array.IndexOf(hull, level.Rival(ray)); hull[at] != last; at = (at + 1) % hull.Length)
        {
            between.Add(hull[at]);
        }

        return between;
    }
}
