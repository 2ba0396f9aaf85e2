using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Mosaics;

/// <summary>What a mosaic covers: a box with a bounded window well inside, in the sites' units. Thread-safe.</summary>
internal sealed class Tray
{
    public Tray(Window window, DecimalScale scale)
    {
        Box bounds = window.Bounds;
        double size = Math.Max(Math.Max(-bounds.MinX, bounds.MaxX), Math.Max(-bounds.MinY, bounds.MaxY));

        // Sides on a coarse binary grid keep the arithmetic of small integers exact in doubles.
        double margin = scale.ToUnits(Math.Max(Math.Min(bounds.Width, bounds.Height) / 4096, Math.ScaleB(size, -44))).Mid;
        double step = Math.ScaleB(1, Math.ILogB(margin));
        double Below(double side) => (Math.Floor(scale.ToUnits(side).Mid / step) - 1) * step;
        Box = new Box(Below(bounds.MinX), Below(bounds.MinY), -Below(-bounds.MaxX), -Below(-bounds.MaxY));
        (Whole, Window) = (Convex.Of(Box), Partition.Of(window, scale));
    }

    public Box Box { get; }

    public Convex Whole { get; }

    public Partition Window { get; }

    /// <summary>Adds a polygon to a mosaic. Only its parts inside the window get the label.</summary>
    public void Lay(Convex polygon, int label, Mosaic mosaic) =>
        Window.Cut(polygon, (part, value) => mosaic.Add(part, value == Dcel.Outside ? Dcel.Outside : label));
}
