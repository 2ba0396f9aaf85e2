namespace ExactVoronoi.Subdivisions;

/// <summary>A crossing as it is met on the counterclockwise walk around a cell's boundary.</summary>
/// <param name="Crossing">The crossing.</param>
/// <param name="Side">The index of the cell's side that it is on.</param>
/// <param name="Forward">Whether the walk runs in the cut's own direction.</param>
internal readonly record struct BoundaryCrossing<TLabel>(Crossing<TLabel> Crossing, int Side, bool Forward)
    where TLabel : Label
{
    public TLabel? From => Forward ? Crossing.Before : Crossing.After;

    public TLabel? To => Forward ? Crossing.After : Crossing.Before;

    /// <summary>Whether the edge, in its own direction, enters the cell here.</summary>
    public bool Enters => Forward == Crossing.BeforeIsLeft;

    /// <summary>The label on the edge's left.</summary>
    public TLabel Left => (Crossing.BeforeIsLeft ? Crossing.Before : Crossing.After)!;

    /// <summary>The label on the edge's right, or null for an outer wall.</summary>
    public TLabel? Right => Crossing.BeforeIsLeft ? Crossing.After : Crossing.Before;

    public bool IsWall => Crossing.Wall != Outline.NoWall;

    /// <summary>The interval of the boundary that follows this crossing.</summary>
    public BoundaryInterval<TLabel> Following => new(To, Crossing.EdgeSide(before: !Forward));

    /// <summary>Whether both crossings divide the same two labels along the same curve.</summary>
    public bool SharesCurveWith(in BoundaryCrossing<TLabel> other) =>
        Crossing.Wall == other.Crossing.Wall && Label.Same(Left, other.Left) && Label.Same(Right, other.Right);
}
