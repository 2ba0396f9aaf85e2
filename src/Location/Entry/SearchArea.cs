namespace ExactVoronoi.Location.Entry;

/// <summary>
/// Where a facility may stand. Positions are rounded to decimals, at about 1e-10 of the area's size, so that sites that
/// were typed as decimals stay exact beside them, and a printed position is the one that was measured.
/// </summary>
internal sealed class SearchArea(Window window)
{
    private readonly int places = Math.Clamp(10 - (int)Math.Floor(Math.Log10(window.Bounds.Diagonal)), 0, 22);
    private readonly ServiceArea serviceArea = new(window);

    public Window Window => window;

    public bool Contains(FacilityPosition position) => window.Contains(position.Exact);

    /// <summary>The position to try for a point, or null if the point is outside.</summary>
    public FacilityPosition? At(Point point)
    {
        // In an area too small for the decimals, or on an outline that they miss, the doubles serve.
        if (window.Bounds.Diagonal > 1e-12 && FacilityPosition.Rounded(point, places) is FacilityPosition rounded &&
            Contains(rounded))
        {
            return rounded;
        }

        static double InRange(double value) => PointSet.IsInRange(value) ? value + 0.0 : 0;
        var plain = new FacilityPosition(new Point(InRange(point.X), InRange(point.Y)), default);
        return Contains(plain) ? plain : null;
    }

    /// <summary>The same for the nearest point of the area.</summary>
    public FacilityPosition? Nearest(Point point) => At(point) ?? At(serviceArea.Project(point));
}
