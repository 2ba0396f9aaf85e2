namespace ExactVoronoi.Straight;

/// <summary>Finds the nearest or farthest sites of a point, exactly. Immutable and thread-safe.</summary>
internal sealed class RankingTree(Positions positions, bool farthest)
{
    // The positions are in quadtree order, so they need no reordering.
    private readonly BoxHierarchy<Point> hierarchy = new(positions.Points, range => new(Box.Around(range)));

    /// <summary>
    /// The first sites by distance from a point, in the sites' units, and all that tie with the last.
    /// </summary>
    public Ranking Rank(RationalPoint point, int count)
    {
        var query = new DistanceQuery(positions, point, farthest, count);
        hierarchy.Search(ref query);
        return query.Rank();
    }
}
