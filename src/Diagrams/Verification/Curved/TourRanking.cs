using ExactVoronoi.Numerics;

namespace ExactVoronoi.Verification;

/// <summary>The shortest tours from one point, measured in the precision of <typeparamref name="T"/>.</summary>
internal sealed class TourRanking<T>
    where T : struct, IReal<T>
{
    private readonly RouteDefinition definition;
    private readonly RealPoint<T> home;
    private readonly (int[] Tour, T Length)[] contenders;
    private readonly (int[] Tour, T Length) best;
    private readonly double allowance;

    /// <param name="definition">The model.</param>
    /// <param name="point">The point, in units.</param>
    /// <param name="error">How far it may be from the point that is meant.</param>
    /// <param name="contenders">Tours among which the shortest is.</param>
    public TourRanking(RouteDefinition definition, DyadicPoint point, double error, List<int[]> contenders)
    {
        (this.definition, home) = (definition, RealPoint<T>.From(point));
        this.contenders = [.. contenders.Select(tour => (tour, definition.Length(tour, home)))];
        best = this.contenders.Aggregate((one, other) => (other.Length - one.Length).ToDouble() < 0 ? other : one);

        // A difference of two tours has four distances from the point, and each changes no faster than that moves.
        allowance = (4 * error) + ExhaustiveTourSearch<T>.Noise(best.Length, home);
    }

    /// <summary>The contenders that may be the shortest.</summary>
    public IEnumerable<int[]> Winners =>
        contenders.Where(entry => (entry.Length - best.Length).ToDouble() <= allowance).Select(entry => entry.Tour);

    /// <summary>Says which tour is surely shorter than a region's, or gives null.</summary>
    public string? Defeat(Region region, DecimalScale scale)
    {
        int known = Array.FindIndex(contenders, entry => entry.Tour.SequenceEqual(region.Sites));
        T length = known >= 0 ? contenders[known].Length : definition.Length(region.Sites, home);
        double excess = (length - best.Length).ToDouble();
        return excess <= allowance
            ? null
            : $"{FaultNames.Label(best.Tour)} is shorter than {region} by {FaultNames.Amount(scale.ToWorld(excess))}";
    }
}
