namespace ExactVoronoi.Location.Entry;

/// <summary>A position and the demand there.</summary>
internal readonly record struct Evaluation(FacilityPosition ExactPosition, double Demand)
{
    // Areas are known to about this, so a smaller gain may be none.
    private const double Accuracy = 1e-9;

    public Point Position => ExactPosition.Approx;

    /// <summary>What a position outside the search area gets.</summary>
    public static Evaluation Outside(Point point) => new(new FacilityPosition(point, default), double.NegativeInfinity);

    public bool Exceeds(Evaluation other) => Demand > other.Demand * (1 + Accuracy);
}
