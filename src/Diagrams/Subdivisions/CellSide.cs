namespace ExactVoronoi.Subdivisions;

/// <summary>
/// The exact line of a cell's side: in the frame in which the cut was made, the coordinate <c>Axis</c> has the value
/// <c>Position</c> there.
/// </summary>
internal sealed record CellSide(Frame Frame, Axis Axis, double Position)
{
    public DyadicPoint Normal => Axis == Axis.X ? Frame.Direction : Frame.Direction.Perpendicular;

    /// <summary>The line is the points x with Normal·x = Level.</summary>
    public Dyadic Level => Normal.Dot(Frame.Origin + (Position * Normal));

    /// <summary>The line's function in the cell's chart, if that has another frame.</summary>
    public StrongBox<Linear>? Oblique { get; init; }

    /// <summary>The other coordinate of the point where a cut in the cell's chart meets this line.</summary>
    public Interval Meet(Axis axis, double position) =>
        Oblique is { } line ? line.Value.ZeroOn(axis, position) : Position;

    /// <summary>The common point with a line that is not parallel.</summary>
    public DyadicPoint Meet(CellSide other, int bits) =>
        ((other.Level * Normal) - (Level * other.Normal)).Perpendicular.Divide(Normal.Cross(other.Normal), bits);
}
