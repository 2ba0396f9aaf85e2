namespace ExactVoronoi.Subdivisions;

/// <summary>
/// Cuts a cell wherever its tile is cut, down to the leaves. A subclass says how to solve a cut and a leaf for its kind
/// of label. One thread owns a subdivider, which writes to one fragment buffer.
/// </summary>
internal abstract class Subdivider<TLabel, TCell>
    where TLabel : Label
    where TCell : Cell<TLabel>
{
    /// <summary>
    /// Cuts a cell where its tile is cut, after moving that cut if need be. Null if the tile is a leaf.
    /// </summary>
    public (TCell Low, TCell High)? Split(TCell cell, Tile<TLabel> tile)
    {
        for (; tile.Open().Labels is null; tile.Recut())
        {
            if (TrySplit(cell, tile) is { } halves)
            {
                return halves;
            }
        }

        return null;
    }

    /// <summary>Records the diagram in a tile.</summary>
    public void Solve(TCell cell, Tile<TLabel> tile)
    {
        if (cell.IsOutside || TrySolveUnopened(cell, tile))
        {
            tile.Close();
        }
        else if (Split(cell, tile) is var (low, high))
        {
            Solve(low, tile.Low!);
            Solve(high, tile.High!);
        }
        else
        {
            SolveLeaf(cell, tile);
        }
    }

    /// <summary>Reserves capacity for what a tile of some weight usually gives.</summary>
    public abstract void Reserve(int weight);

    /// <summary>Records the diagram in a tile without opening it, if the tile knows enough for that.</summary>
    protected virtual bool TrySolveUnopened(TCell cell, Tile<TLabel> tile) => false;

    /// <summary>The halves on both sides of the tile's cut, or null if that must be moved.</summary>
    protected abstract (TCell Low, TCell High)? TrySplit(TCell cell, Tile<TLabel> tile);

    /// <summary>Records the diagram in a tile that lists its labels.</summary>
    protected abstract void SolveLeaf(TCell cell, Tile<TLabel> tile);
}
