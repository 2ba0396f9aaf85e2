namespace ExactVoronoi.Verification;

/// <summary>Bounds on the errors of a curved diagram's points, in world coordinates.</summary>
internal sealed class ErrorBounds
{
    private readonly IReadOnlyList<UnresolvedSpot> spots;
    private readonly BoxTree? centers;
    private readonly double largestSpot;

    public ErrorBounds(Diagram diagram)
    {
        Box box = diagram.Window.Bounds;
        Rounding = Math.ScaleB(Math.Max(Math.Max(-box.MinX, box.MaxX), Math.Max(-box.MinY, box.MaxY)), -46);
        UnitsPerLength = 1 / diagram.Sites.Scale.Unit.ToDouble();
        spots = diagram.Certificate.Unresolved;
        if (spots.Count > 0)
        {
            centers = new BoxTree([.. spots.Select(spot => spot.Center)], [.. Enumerable.Range(0, spots.Count)]);
            largestSpot = spots.Max(spot => spot.Size);
        }
    }

    /// <summary>
    /// The error of a point in doubles: 64 units in the last place of the window's largest coordinate.
    /// </summary>
    public double Rounding { get; }

    public double UnitsPerLength { get; }

    /// <summary>The size of the largest spot of the certificate that may hold a point, or 0.</summary>
    public double SpotAt(Point point) => centers?.Where(box => BoxTree.Distance(point, box) <= largestSpot + Rounding)
        .Select(index => spots[index])
        .Where(spot => BoxTree.Distance(point, Box.Around([spot.Center])) <= spot.Size + Rounding)
        .Max(spot => (double?)spot.Size) ?? 0;
}
