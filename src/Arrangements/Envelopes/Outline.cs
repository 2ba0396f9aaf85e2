using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>A window's corners and walls in the sites' units.</summary>
internal sealed class Outline
{
    private readonly Line?[] lines;

    public Outline(Window window, DecimalScale scale)
    {
        Walls = window.Walls;
        Corners = new RationalPoint[window.Corners.Count];
        Enclosures = new (Interval X, Interval Y)[Corners.Length];
        for (int corner = 0; corner < Corners.Length; corner++)
        {
            Corners[corner] = scale.ToUnits(window.Corners.ExactAt(corner).Value);
            Enclosures[corner] = (Corners[corner].X.ToInterval(), Corners[corner].Y.ToInterval());
        }

        lines = new Line?[Walls.Length];
        Bounds = new Box(
            Enclosures.Min(corner => corner.X.Low),
            Enclosures.Min(corner => corner.Y.Low),
            Enclosures.Max(corner => corner.X.High),
            Enclosures.Max(corner => corner.Y.High));
    }

    public RationalPoint[] Corners { get; }

    public (Interval X, Interval Y)[] Enclosures { get; }

    public (int From, int To)[] Walls { get; }

    public Box Bounds { get; }

    /// <summary>A box with the window well inside, and no side or middle at a round number.</summary>
    public Box Surround
    {
        get
        {
            double reach = Math.Max(Math.Max(-Bounds.MinX, Bounds.MaxX), Math.Max(-Bounds.MinY, Bounds.MaxY));
            double margin = (Bounds.Diagonal / 1024) + Math.ScaleB(reach, -44);
            return new Box(
                Bounds.MinX - (margin * Math.E),
                Bounds.MinY - (margin * Math.PI),
                Bounds.MaxX + (margin * Math.Sqrt(2)),
                Bounds.MaxY + (margin * Math.Sqrt(3)));
        }
    }

    /// <summary>A wall's line, whose function is negative on the inside.</summary>
    public Line LineOf(int wall) => lines[wall] ??= Line.Through(Corners[Walls[wall].From], Corners[Walls[wall].To]);
}
