namespace ExactVoronoi.Lines;

/// <summary>Links half-edges by sorting them around their vertices.</summary>
internal static class Fans
{
    /// <summary>Links the origins of these half-edges, which must be all that leave those vertices.</summary>
    public static void Link(Subdivision map, Span<int> halfEdges, Ruler ruler, CancellationToken token = default)
    {
        int[] origins = new int[halfEdges.Length];
        for (int i = 0; i < origins.Length; i++)
        {
            origins[i] = map.Origin[halfEdges[i]];
        }

        origins.AsSpan().Sort(halfEdges);
        Comparison<int> finite = (a, b) => ruler.CompareLeaving(map.LineOf(a), map.LineOf(b), atInfinity: false);
        Comparison<int> infinite = (a, b) => ruler.CompareLeaving(map.LineOf(a), map.LineOf(b), atInfinity: true);
        for (int start = 0, end = 0; start < origins.Length; start = end)
        {
            token.ThrowIfCancellationRequested();
            while (end < origins.Length && origins[end] == origins[start])
            {
                end++;
            }

            Span<int> fan = halfEdges[start..end];
            fan.Sort(origins[start] == Subdivision.Infinity ? infinite : finite);
            int previous = map.Leaving[origins[start]] = fan[^1];
            foreach (int halfEdge in fan)
            {
                (map.Next[halfEdge ^ 1], previous) = (previous, halfEdge);
            }
        }
    }

    /// <summary>Links a subdivision that has no dead edge.</summary>
    public static void LinkAll(Subdivision map, Ruler ruler, CancellationToken token) =>
        Link(map, Enumerable.Range(0, map.HalfEdgeCount).ToArray(), ruler, token);
}
