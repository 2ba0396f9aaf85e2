namespace ExactVoronoi.Straight;

/// <summary>The members of one level's cells: each has those of its parent in the level below, and one added.</summary>
internal sealed class OrderKMembers(OrderKMembers? below, int[] parents, int[] added)
{
    /// <summary>The number of members of each cell.</summary>
    public int Order { get; } = (below?.Order ?? 0) + 1;

    public OrderKMembers? Below { get; } = below;

    public int[] Parents { get; } = parents;

    public int[] Added { get; } = added;

    public int CellCount => Added.Length;

    /// <summary>Writes a cell's <see cref="Order"/> members.</summary>
    public void Members(int cell, Span<int> positions)
    {
        for (OrderKMembers? level = this; level is not null; level = level.Below)
        {
            positions[level.Order - 1] = level.Added[cell];
            cell = level.Below is null ? cell : level.Parents[cell];
        }
    }
}
