namespace ExactVoronoi.Location.Entry;

/// <summary>A position and the demand there.</summary>
internal readonly record struct Trial(FacilityPosition Spot, double Demand)
{
    // Areas are known to about this, so a smaller gain may be none.
    private const double Accuracy = 1e-9;

    public Point Position => Spot.Near;

    /// <summary>What a position outside the search area gets.</summary>
    public static Trial Barred(Point point) => new(new FacilityPosition(point, default), double.NegativeInfinity);

    public bool Beats(Trial other) => Demand > other.Demand * (1 + Accuracy);
}
