namespace ExactVoronoi.Envelopes;

/// <summary>
/// How a model supplies labels: a box that either lists every route that can win in it, or is cut in two. Tiles open
/// on demand, so none is made outside the window. One thread at a time uses a tile.
/// </summary>
internal abstract class Tile(Box box)
{
    public Box Box { get; } = box;

    /// <summary>A measure of the work inside, such as the number of sites. At least 1.</summary>
    public abstract int Weight { get; }

    /// <summary>Of an open tile that is not cut: the candidates, with distinct ends, in the tie rule's order.</summary>
    public Route[]? Routes { get; set; }

    public Axis Axis { get; private set; }

    public double Position { get; private set; }

    public Tile? Low { get; private set; }

    public Tile? High { get; private set; }

    /// <summary>Gives the tile its <see cref="Routes"/> or its halves, if it has neither yet.</summary>
    public Tile Open()
    {
        if (Routes is null && Low is null)
        {
            Expand();
        }

        return this;
    }

    /// <summary>Lets go of everything in a tile that is outside the window.</summary>
    public void Close() => (Routes, Low, High) = ([], null, null);

    /// <summary>Moves the cut of a tile that has one, or else makes the tile a leaf. It does that in the end.</summary>
    public abstract void Recut();

    protected abstract void Expand();

    protected void SetLeaf(Route[] routes) => (Routes, Low, High) = (routes, null, null);

    protected void SetHalves(Axis axis, double position, Tile low, Tile high) =>
        (Axis, Position, Low, High) = (axis, position, low, high);
}
