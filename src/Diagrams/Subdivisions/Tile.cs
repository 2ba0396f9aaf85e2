using ExactVoronoi.Numerics;

namespace ExactVoronoi.Subdivisions;

/// <summary>
/// How a model supplies labels: a box that either lists every label that can win in it, or is cut in two. Tiles open
/// on demand, so none is made outside the window. One thread at a time uses a tile.
/// </summary>
internal abstract class Tile<TLabel>(Box box)
    where TLabel : Label
{
    public Box Box { get; } = box;

    /// <summary>A measure of the work inside, such as the number of sites. At least 1.</summary>
    public abstract int Weight { get; }

    /// <summary>Of an open tile that is not cut: the candidates, all distinct, in the tie rule's order.</summary>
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

    /// <summary>Lets go of everything in a tile that no one will look into again.</summary>
    public void Close() => (Labels, Low, High) = ([], null, null);

    /// <summary>Moves the cut of a tile that has one, or else makes the tile a leaf. It does that in the end.</summary>
    public abstract void Recut();

    protected abstract void Expand();

    protected void SetLeaf(TLabel[] labels) => (Labels, Low, High) = (labels, null, null);

    protected void SetHalves(Axis axis, double position, Tile<TLabel> low, Tile<TLabel> high) =>
        (Axis, Position, Low, High) = (axis, position, low, high);
}
