namespace ExactVoronoi.Location;

/// <summary>
/// Where some facilities, or the stops of a route, should go, and how the search went. Immutable and thread-safe.
/// </summary>
public class Placement
{
    /// <param name="objective">Last measured where the descent ended.</param>
    /// <param name="history">The costs on the way there.</param>
    /// <param name="converged">Whether the stopping rule was met.</param>
    private protected Placement(CostFunction objective, IEnumerable<double> history, bool converged)
    {
        PlacementProblem problem = objective.Problem;
        (Window, Demand, Metric, TravelCost) = (problem.Window, problem.Demand, problem.Metric, problem.Cost);
        (Facilities, History, Converged) =
            (PointSet.From(objective.Facilities), history.ToArray().AsReadOnly(), converged);
        Shares = Array.AsReadOnly(Array.ConvertAll(objective.Cells, cell => Math.Max(0, cell.Mass)));
        CostError = objective.Cells.Sum(cell => cell.Error);
    }

    /// <summary>The positions, each exactly in the window or on its outline. A route visits them in turn.</summary>
    public PointSet Facilities { get; }

    /// <summary>By facility: the share of all demand that it serves.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <summary>The mean cost per unit of demand.</summary>
    public double Cost => History[^1];

    /// <summary>
    /// An estimate of the quadrature's error in the <see cref="Cost"/>. It is zero for closed forms and for
    /// weighted points, which have only rounding errors.
    /// </summary>
    public double CostError { get; }

    /// <summary>The cost at the best start, and after each iteration from there.</summary>
    public IReadOnlyList<double> History { get; }

    /// <summary>The iterations that led from the best start to the answer.</summary>
    public int Iterations => History.Count - 1;

    /// <summary>Whether the solver met its stopping rule, and not its limit of iterations.</summary>
    public bool Converged { get; }

    /// <summary>Whether the optimum is only known to be local, as it is: another start may end lower.</summary>
    public bool IsLocal { get; } = true;

    /// <summary>The limit that every step of a route keeps, the one back to the first stop too. Else null.</summary>
    public double? MaxStep { get; private init; }

    /// <summary>The area that is served.</summary>
    public Window Window { get; }

    /// <summary>Where the customers are.</summary>
    public Demand Demand { get; }

    /// <summary>How their distance is measured.</summary>
    public Metric Metric { get; }

    /// <summary>What that distance costs.</summary>
    public TravelCost TravelCost { get; }

    /// <summary>Measures where a descent ended.</summary>
    internal static Placement Of(
        PlacementProblem problem, DescentResult descent, SolverOptions options, double? maxStep = null)
    {
        CostFunction objective = problem.NewCostFunction(options.Threads, options.CancellationToken);
        objective.Measure(descent.Position);
        return new Placement(objective, descent.History, descent.Converged) { MaxStep = maxStep };
    }
}
