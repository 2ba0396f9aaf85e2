namespace ExactVoronoi.Spatial;

/// <summary>
/// A bounding volume hierarchy over an array, searched by branch and bound. Each node is a range of the array, and its
/// two children are the halves of that range. Immutable and thread-safe.
/// </summary>
internal sealed class BoxHierarchy<T>
{
    private readonly T[] items;
    private readonly int leafSize;

    // As in a heap, the root is node 1, and node n has the children 2n and 2n + 1.
    private readonly RoundedBox[] nodes;

    /// <param name="items">The items. The hierarchy keeps the array, and may reorder it.</param>
    /// <param name="enclose">Gives the bounds of a range that is not empty.</param>
    /// <param name="halve">Orders a range for its children, or null if neighbors in the array are close.</param>
    /// <param name="leafSize">The most items in a leaf.</param>
    public BoxHierarchy(T[] items, Encloser enclose, Halver? halve = null, int leafSize = 8)
    {
        (this.items, this.leafSize) = (items, leafSize);
        nodes = new RoundedBox[(4 * items.Length / leafSize) + 2];
        if (items.Length > 0)
        {
            Build(1, items, enclose, halve);
        }
    }

    public delegate RoundedBox Encloser(ReadOnlySpan<T> range);

    /// <summary>Reorders a range with the given bounds, so that each half of it lies close together.</summary>
    public delegate void Halver(Span<T> range, Box bounds);

    /// <summary>The items, in an order in which neighbors are close.</summary>
    public IReadOnlyList<T> Items => items;

    /// <summary>
    /// Visits the leaves that the visitor does not exclude. Of two children, the one with the smaller bound is visited
    /// first. If the bounds are equal, the array's order decides.
    /// </summary>
    public void Search<TVisitor>(ref TVisitor visitor)
        where TVisitor : struct, IBoxVisitor<T>
    {
        if (items.Length > 0 && !visitor.Excludes(visitor.LowerBound(nodes[1])))
        {
            Search(1, 0, items.Length, ref visitor);
        }
    }

    private void Build(int node, Span<T> range, Encloser enclose, Halver? halve)
    {
        if (range.Length <= leafSize)
        {
            nodes[node] = enclose(range);
            return;
        }

        halve?.Invoke(range, enclose(range).Box);
        Build(2 * node, range[..(range.Length / 2)], enclose, halve);
        Build((2 * node) + 1, range[(range.Length / 2)..], enclose, halve);
        nodes[node] = nodes[2 * node].Union(nodes[(2 * node) + 1]);
    }

    private void Search<TVisitor>(int node, int start, int end, ref TVisitor visitor)
        where TVisitor : struct, IBoxVisitor<T>
    {
        if (end - start <= leafSize)
        {
            visitor.Visit(items.AsSpan(start, end - start), start);
            return;
        }

        int middle = (start + end) / 2;
        double low = visitor.LowerBound(nodes[2 * node]), high = visitor.LowerBound(nodes[(2 * node) + 1]);
        bool highFirst = high < low;
        if (highFirst && !visitor.Excludes(high))
        {
            Search((2 * node) + 1, middle, end, ref visitor);
        }

        if (!visitor.Excludes(low))
        {
            Search(2 * node, start, middle, ref visitor);
        }

        if (!highFirst && !visitor.Excludes(high))
        {
            Search((2 * node) + 1, middle, end, ref visitor);
        }
    }
}
