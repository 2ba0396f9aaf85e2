namespace ExactVoronoi.Subdivisions;

/// <summary>
/// The walls of a build, in the sites' units. Walls are segments that meet only at their ends, and become edges
/// whatever the costs. An outer wall has the window on its left. An inner wall comes from an overlay, and has the
/// window on both sides.
/// </summary>
internal sealed class Outline
{
    public const int NoWall = -1;

    private readonly Line?[] lines;
    private readonly bool[]? inner;

    public Outline(RationalPoint[] corners, (int From, int To)[] walls, bool[]? inner)
    {
        (Corners, Walls, this.inner) = (corners, walls, inner);
        Enclosures = Array.ConvertAll(corners, corner => (corner.X.ToInterval(), corner.Y.ToInterval()));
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

    public bool MayHaveInnerWalls => inner is not null;

    public static Outline Of(Window window, DecimalScale scale) => new(
        [.. Enumerable.Range(0, window.Corners.Count).Select(corner =>
            scale.ToUnits(window.Corners.ExactAt(corner).Value))], window.Walls, null);

    public Box BoundsOf(int wall)
    {
        (Interval X, Interval Y) from = Enclosures[Walls[wall].From], to = Enclosures[Walls[wall].To];
        return new Box(from.X.Low, from.Y.Low, from.X.High, from.Y.High)
            .Union(new Box(to.X.Low, to.Y.Low, to.X.High, to.Y.High));
    }

    public bool IsInner(int wall) => inner?[wall] ?? false;

    /// <summary>A wall's line, whose function is negative on its left.</summary>
    public Line LineOf(int wall) => lines[wall] ??= Line.Through(Corners[Walls[wall].From], Corners[Walls[wall].To]);
}
