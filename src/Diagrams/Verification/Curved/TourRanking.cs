namespace ExactVoronoi.Verification;

/// <summary>The shortest tours from one point, measured in the precision of <typeparamref name="T"/>.</summary>
internal sealed class TourRanking<T>
    where T : struct, IReal<T>
{
    private readonly RouteDefinition definition;
    private readonly RealPoint<T> home;
    private readonly (int[] Tour, T Length)[] candidates;
    private readonly (int[] Tour, T Length) best;
    private readonly double errorBound;

    /// <param name="definition">The model.</param>
    /// <param name="point">The point, in units.</param>
    /// <param name="error">Its distance from the true point, at most.</param>
    /// <param name="candidates">Tours that include the shortest.</param>
    public TourRanking(RouteDefinition definition, DyadicPoint point, double error, List<int[]> candidates)
    {
        (this.definition, home) = (definition, RealPoint<T>.From(point));
        this.candidates = [.. candidates.Select(tour => (tour, definition.Length(tour, home)))];
        best = this.candidates.Aggregate((one, other) => (other.Length - one.Length).ToDouble() < 0 ? other : one);

        // A difference of two tours has four distances from the point. Each changes by at most the point's error.
        errorBound = (4 * error) + ExhaustiveTourSearch<T>.ErrorBound(best.Length, home);
    }

    /// <summary>The candidates that may be the shortest.</summary>
    public IEnumerable<int[]> Winners =>
        candidates.Where(entry => (entry.Length - best.Length).ToDouble() <= errorBound).Select(entry => entry.Tour);

    /// <summary>A clause that names a tour which is certainly shorter than a region's, or null.</summary>
    public string? BetterClause(Region region, DecimalScale scale)
    {
        int known = Array.FindIndex(candidates, entry => entry.Tour.SequenceEqual(region.Sites));
        T length = known >= 0 ? candidates[known].Length : definition.Length(region.Sites, home);
        double excess = (length - best.Length).ToDouble();
        return excess <= errorBound
            ? null
            : $"{FaultNames.Label(best.Tour)} is shorter than {region} by {FaultNames.Amount(scale.ToWorld(excess))}";
    }
}
