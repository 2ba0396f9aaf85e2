namespace ExactVoronoi.Straight;

/// <summary>
/// The diagram of the j nearest, or the j farthest, of distinct positions that are not collinear. Those j positions are
/// a cell's members. They are the members of a cell of the level below and one more, so no level stores whole labels.
/// </summary>
/// <param name="Map">The subdivision.</param>
/// <param name="Farthest">Whether the members are the farthest.</param>
/// <param name="Cells">The cells' members.</param>
/// <param name="Rings">One half-edge of each cell, with neighbors in the plane mostly near each other.</param>
/// <param name="FormerVertex">By vertex: the same point in the level below, or none. Empty for the first level.</param>
internal sealed record OrderKLevel(
    Subdivision Map, bool Farthest, OrderKMembers Cells, List<int> Rings, List<int> FormerVertex)
{
    public static OrderKLevel First(Point[] points, bool farthest, ProgressScope work)
    {
        Subdivision map = farthest ? Dual.Farthest(points, work.Token) : Dual.Nearest(points, work);
        int[] cells = map.Labels = [.. Enumerable.Range(0, points.Length)];
        var faces = new FaceTable(map, null);
        return new OrderKLevel(
            map, farthest, new(null, [], cells), [.. cells.Where(faces.HasFace).Select(faces.OnlyRing)], []);
    }

    /// <summary>The position that the cell on a half-edge's left has and the one on its right lacks.</summary>
    public int Member(int halfEdge) => Map.Sides[Farthest ? halfEdge ^ 1 : halfEdge];

    /// <summary>The position that takes the place of <see cref="Member"/> across a half-edge.</summary>
    public int Candidate(int halfEdge) => Member(halfEdge ^ 1);
}
