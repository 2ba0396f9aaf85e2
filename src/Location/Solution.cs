using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location;

/// <summary>What an iterative solver tells about its answer. Immutable and thread-safe.</summary>
public abstract class Solution
{
    private protected Solution(IEnumerable<double> history, bool converged, bool isLocal = true) =>
        (History, Converged, IsLocal) = (Array.AsReadOnly(history.ToArray()), converged, isLocal);

    private protected Solution(Descent descent)
        : this(descent.History, descent.Converged)
    {
    }

    /// <summary>The mean cost per unit of demand.</summary>
    public double Cost => History[^1];

    /// <summary>The iterations that led from the best start to the answer.</summary>
    public int Iterations => History.Count - 1;

    /// <summary>The cost at that start and after each iteration.</summary>
    public IReadOnlyList<double> History { get; }

    /// <summary>Whether the solver met its stopping rule, and not its limit of iterations.</summary>
    public bool Converged { get; }

    /// <summary>Whether the optimum is only known to be local: another start may end at a lower cost.</summary>
    public bool IsLocal { get; }
}
