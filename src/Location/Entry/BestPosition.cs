namespace ExactVoronoi.Location;

/// <summary>
/// The position with the most demand that a search found, and how the search went. Of positions that are equal to 1e-9,
/// staying comes first and then the existing sites. Immutable and thread-safe.
/// </summary>
public sealed class BestPosition : Prospect
{
    internal BestPosition(Prospect best, CatchmentSurface surface, double[] history, bool converged)
        : base(best.Competitor, best.ExactPosition, best.Catchment) =>
        (Surface, History, Converged) = (surface, history.AsReadOnly(), converged);

    /// <summary>The grid that the search began with.</summary>
    public CatchmentSurface Surface { get; }

    /// <summary>The most demand at a node or site, and then after each iteration of the local searches.</summary>
    public IReadOnlyList<double> History { get; }

    /// <summary>The iterations of the longest local search.</summary>
    public int Iterations => History.Count - 1;

    /// <summary>Whether every local search met its stopping rule, and not its limit of iterations.</summary>
    public bool Converged { get; }

    /// <summary>Whether the optimum is only known to be local, as it is: a peak may hide between the nodes.</summary>
    public bool IsLocal { get; } = true;
}
