namespace ExactVoronoi.Straight;

/// <summary>Links half-edges by sorting them around their vertices.</summary>
internal static class AngularLinker
{
    /// <summary>Links the origins of these half-edges, which must be all that leave those vertices.</summary>
    public static void Link(
        Subdivision map, ReadOnlySpan<int> halfEdges, LinePredicates predicates, CancellationToken token)
    {
        Chain(map, halfEdges);
        Comparison<int> finite = (a, b) => predicates.CompareLeaving(map.LineOf(a), map.LineOf(b), atInfinity: false);
        Comparison<int> infinite = (a, b) => predicates.CompareLeaving(map.LineOf(a), map.LineOf(b), atInfinity: true);
        List<int> fan = [];
        foreach (int last in halfEdges)
        {
            if (map.Next[last ^ 1] == Subdivision.None)
            {
                token.ThrowIfCancellationRequested();
                fan.Clear();
                map.GatherFan(map.Origin[last], fan);
                fan.Sort(map.Origin[last] == Subdivision.Infinity ? infinite : finite);
                fan.Reverse();
                LinkClockwise(map, CollectionsMarshal.AsSpan(fan));
            }
        }
    }

    /// <summary>Links a subdivision that has no dead edge.</summary>
    public static void LinkAll(Subdivision map, LinePredicates predicates, CancellationToken token) =>
        Link(map, Enumerable.Range(0, map.HalfEdgeCount).ToArray(), predicates, token);

    /// <summary>Links one vertex, whose half-edges are in order already.</summary>
    public static void LinkClockwise(Subdivision map, ReadOnlySpan<int> fan)
    {
        int previous = map.Leaving[map.Origin[fan[0]]] = fan[^1];
        foreach (int halfEdge in fan)
        {
            (map.Next[previous ^ 1], previous) = (halfEdge, halfEdge);
        }
    }

    /// <summary>Chains each vertex's half-edges in any order, and ends each chain with None.</summary>
    private static void Chain(Subdivision map, ReadOnlySpan<int> halfEdges)
    {
        foreach (int halfEdge in halfEdges)
        {
            map.Leaving[map.Origin[halfEdge]] = Subdivision.None;
        }

        foreach (int halfEdge in halfEdges)
        {
            ref int first = ref map.Leaving[map.Origin[halfEdge]];
            (map.Next[halfEdge ^ 1], first) = (first, halfEdge);
        }
    }
}
