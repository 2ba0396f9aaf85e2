namespace ExactVoronoi.Subdivisions;

/// <summary>
/// A convex polygon of the subdivision. The diagram along its boundary is known exactly, so what remains to be proved
/// is how the edges that cross the boundary connect inside.
/// </summary>
internal class Cell<TLabel>(
    CellCorner[] corners, BoundaryCrossing<TLabel>[] crossings, BoundaryInterval<TLabel> firstInterval)
    where TLabel : Label
{
    /// <summary>The corners, counterclockwise.</summary>
    public CellCorner[] Corners { get; } = corners;

    /// <summary>The points where edges cross the boundary, counterclockwise from the first corner.</summary>
    public BoundaryCrossing<TLabel>[] Crossings { get; } = crossings;

    /// <summary>The interval of the boundary that holds the first corner.</summary>
    public BoundaryInterval<TLabel> FirstInterval { get; } = firstInterval;

    public Box Box { get; } = Around(corners);

    /// <summary>Every wall that meets the cell, and perhaps more.</summary>
    public int[] Walls { get; set; } = [];

    public bool IsOutside => Walls.Length == 0 && Crossings.Length == 0 && FirstInterval.Winner is null;

    /// <summary>The corners of a box, from its least one on.</summary>
    public static CellCorner[] CornersOf(Box box)
    {
        CellSide Side(Axis axis, double position) => new(Frame.Identity, axis, position);
        return
        [
            new(box.MinX, box.MinY, Side(Axis.Y, box.MinY)),
            new(box.MaxX, box.MinY, Side(Axis.X, box.MaxX)),
            new(box.MaxX, box.MaxY, Side(Axis.Y, box.MaxY)),
            new(box.MinX, box.MaxY, Side(Axis.X, box.MinX)),
        ];
    }

    public bool MayContain((Interval X, Interval Y) point) =>
        point.X.High >= Box.MinX && point.X.Low <= Box.MaxX && point.Y.High >= Box.MinY && point.Y.Low <= Box.MaxY;

    public static Box Around(ReadOnlySpan<CellCorner> corners)
    {
        (double minX, double minY) = (double.PositiveInfinity, double.PositiveInfinity);
        (double maxX, double maxY) = (double.NegativeInfinity, double.NegativeInfinity);
        foreach (ref readonly CellCorner corner in corners)
        {
            double lowX = corner.X.Low, highX = corner.X.High, lowY = corner.Y.Low, highY = corner.Y.High;
            (minX, maxX) = (lowX < minX ? lowX : minX, highX > maxX ? highX : maxX);
            (minY, maxY) = (lowY < minY ? lowY : minY, highY > maxY ? highY : maxY);
        }

        return new Box(minX, minY, maxX, maxY);
    }
}
