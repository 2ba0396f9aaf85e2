namespace ExactVoronoi.Subdivisions;

/// <summary>A corner of a cell in the cell's chart, and the side that leaves it counterclockwise.</summary>
internal readonly record struct CellCorner(Interval X, Interval Y, CellSide Side)
{
    public static CellCorner OnCut(Axis axis, double position, Interval along, CellSide side) =>
        axis == Axis.X ? new(position, along, side) : new(along, position, side);

    public Interval At(Axis axis) => axis == Axis.X ? X : Y;
}
