namespace ExactVoronoi.Location.Entry;

/// <summary>A position that a search has tried, and the demand that the facility gets there.</summary>
internal readonly record struct Evaluation(FacilityPosition ExactPosition, double Demand)
{
    // Areas have about this relative error, so a smaller gain may not be real.
    private const double RelativeError = 1e-9;

    public Point Position => ExactPosition.Approx;

    /// <summary>What a position outside the search area gets.</summary>
    public static Evaluation Outside(Point point) => new(new FacilityPosition(point, default), double.NegativeInfinity);

    public bool Exceeds(Evaluation other) => Demand > other.Demand * (1 + RelativeError);
}
