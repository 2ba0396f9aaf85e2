namespace ExactVoronoi.Straight;

/// <summary>
/// The half-edges around a vertex or a convex cell, sorted by direction for binary search. Long lists are cached, so
/// that many visits to a vertex or cell of high degree do not take quadratic time. A result is valid until the next
/// call.
/// </summary>
internal sealed class AngularOrderCache(Subdivision map, LinePredicates predicates)
{
    private const int LongestUncached = 16;

    // The key is a vertex, or the bitwise complement of a cell.
    private readonly Dictionary<int, int[]> cache = [];
    private readonly List<int> gathered = [];

    /// <summary>
    /// The half-edges that leave a vertex, in the order of <see cref="LinePredicates.CompareLeaving"/>.
    /// </summary>
    public ReadOnlySpan<int> Fan(int vertex)
    {
        if (cache.TryGetValue(vertex, out int[]? fan))
        {
            return fan;
        }

        gathered.Clear();
        map.GatherFan(vertex, gathered);
        gathered.Reverse();
        return Rotate(vertex);
    }

    /// <summary>The ring of the cell on a half-edge's left, in the order of its directions.</summary>
    public ReadOnlySpan<int> Ring(int halfEdge)
    {
        if (cache.TryGetValue(~map.Cell[halfEdge], out int[]? ring))
        {
            return ring;
        }

        gathered.Clear();
        map.GatherRing(halfEdge, gathered);
        return Rotate(~map.Cell[halfEdge]);
    }

    /// <summary>The number of half-edges in a sorted list whose directions come no later than a line's.</summary>
    public int CountUpTo(ReadOnlySpan<int> sorted, LineKey line, bool atInfinity)
    {
        (int low, int high) = (0, sorted.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            bool later = predicates.CompareLeaving(map.LineOf(sorted[middle]), line, atInfinity) > 0;
            (low, high) = later ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>
    /// Sorts the gathered list. It is in cyclic order already, so it is only rotated to start at its least entry.
    /// </summary>
    private ReadOnlySpan<int> Rotate(int key)
    {
        Span<int> list = CollectionsMarshal.AsSpan(gathered);
        int least = list.IsEmpty ? 0 : CountRising(list, key == Subdivision.Infinity);
        list[..least].Reverse();
        list[least..].Reverse();
        list.Reverse();
        return list.Length > LongestUncached ? cache[key] = list.ToArray() : list;
    }

    /// <summary>The length of the rising run that starts a rotated sorted list.</summary>
    private int CountRising(ReadOnlySpan<int> list, bool atInfinity)
    {
        (int low, int high, LineKey first) = (1, list.Length, map.LineOf(list[0]));
        while (low < high)
        {
            int middle = (low + high) / 2;
            bool wrapped = predicates.CompareLeaving(map.LineOf(list[middle]), first, atInfinity) < 0;
            (low, high) = wrapped ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
