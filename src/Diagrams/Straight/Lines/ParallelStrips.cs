namespace ExactVoronoi.Straight;

/// <summary>The subdivision by parallel lines, which is the diagram of collinear sites.</summary>
internal static class ParallelStrips
{
    /// <summary>Line i has cell i on its left and cell i + 1 on its right. The caller adds the labels.</summary>
    public static Subdivision Between(IReadOnlyList<LineKey> lines)
    {
        var map = new Subdivision(lines.Count);
        for (int i = 0; i < lines.Count; i++)
        {
            int halfEdge = map.AddEdge(Subdivision.Infinity, Subdivision.Infinity, lines[i], i, i + 1);
            map.Next[halfEdge] = Math.Max(halfEdge - 1, 0);
            map.Next[halfEdge + 1] = Math.Min(halfEdge + 2, (2 * lines.Count) - 1);
            map.Leaving[Subdivision.Infinity] = halfEdge;
        }

        return map;
    }

    /// <summary>The diagram of sites in their order along a line, with cells numbered as the sites are.</summary>
    public static Subdivision Of(int[] sites, bool farthest)
    {
        Subdivision map = Between([.. sites.Zip(
            sites.Skip(1), (left, right) => farthest ? new LineKey(right, left) : new LineKey(left, right))]);
        for (int halfEdge = 0; halfEdge < map.HalfEdgeCount; halfEdge++)
        {
            map.Cell[halfEdge] = sites[map.Cell[halfEdge]];
        }

        return map;
    }
}
