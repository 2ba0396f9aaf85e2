namespace ExactVoronoi.Spatial;

/// <summary>One search of a <see cref="BoxHierarchy{T}"/>. It is a struct, so that its calls are inlined.</summary>
internal interface IBoxVisitor<T>
{
    /// <summary>A lower bound of what the search minimizes, for all items of a node.</summary>
    double LowerBound(in RoundedBox node);

    /// <summary>Whether a node with this lower bound can be skipped, given the items that were visited.</summary>
    bool Excludes(double bound);

    /// <summary>Takes the items of a leaf, and the index of the first of them in the hierarchy's array.</summary>
    void Visit(ReadOnlySpan<T> leaf, int start);
}
