namespace ExactVoronoi.Subdivisions;

/// <summary>
/// A node of the k-d tree through which a model supplies labels. It either lists every label that can win in its box,
/// or is cut in two. Tiles are expanded on demand, so none is made outside the window. One thread at a time uses a
/// tile.
/// </summary>
internal abstract class Tile<TLabel>(Box box)
    where TLabel : Label
{
    public Box Box { get; } = box;

    /// <summary>A measure of the work inside, such as the number of sites. At least 1.</summary>
    public abstract int Weight { get; }

    /// <summary>The candidates of an open leaf, all distinct, in the tie rule's order.</summary>
    public TLabel[]? Labels { get; set; }

    public Axis Axis { get; private set; }

    public double Position { get; private set; }

    public Tile<TLabel>? Low { get; private set; }

    public Tile<TLabel>? High { get; private set; }

    /// <summary>Gives the tile its <see cref="Labels"/> or its halves, if it has neither yet.</summary>
    public Tile<TLabel> Open()
    {
        if (Labels is null && Low is null)
        {
            Expand();
        }

        return this;
    }

    /// <summary>The labels of the solved leaf that holds a point.</summary>
    public TLabel[] LabelsAt(RationalPoint point)
    {
        Point near = point.ToPoint();
        Tile<TLabel> tile = this;
        while (tile.Labels is null)
        {
            (double rounded, Rational exact) = tile.Axis == Axis.X ? (near.X, point.X) : (near.Y, point.Y);
            tile = rounded < tile.Position || (rounded == tile.Position && exact <= rounded) ? tile.Low! : tile.High!;
        }

        return tile.Labels;
    }

    /// <summary>Releases the labels and halves of a tile that will not be read again.</summary>
    public void Close() => SetLeaf([]);

    /// <summary>Moves the tile's cut. After a bounded number of calls, it makes the tile a leaf instead.</summary>
    public abstract void Recut();

    protected abstract void Expand();

    protected void SetLeaf(TLabel[] labels) => (Labels, Low, High) = (labels, null, null);

    protected void SetHalves(Axis axis, double position, Tile<TLabel> low, Tile<TLabel> high) =>
        (Axis, Position, Low, High) = (axis, position, low, high);
}
