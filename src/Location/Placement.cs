using ExactVoronoi.Location.Cells;
using ExactVoronoi.Location.Medians;
using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location;

/// <summary>Where some facilities, or the stops of a route, should go. Immutable and thread-safe.</summary>
public sealed class Placement : Solution
{
    internal Placement(Problem problem, Descent descent, SolverOptions options, double? maxStep = null)
        : base(descent)
    {
        (Window, Demand, Metric, TravelCost) = (problem.Window, problem.Demand, problem.Metric, problem.Cost);
        (Facilities, MaxStep) = (PointSet.From(descent.Position.ToPoints()), maxStep);
        Field field = problem.NewField(options.Threads, options.CancellationToken);
        field.Measure(descent.Position);
        Shares = Array.AsReadOnly(Array.ConvertAll(field.Cells, cell => Math.Max(0, cell.Mass)));
        CostError = field.Cells.Sum(cell => cell.Error);
    }

    /// <summary>The positions, each exactly in the window or on its outline. A route visits them in turn.</summary>
    public PointSet Facilities { get; }

    /// <summary>By facility: the share of all demand that it is nearest to.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <summary>
    /// An estimate of the quadrature's error in the <see cref="Solution.Cost"/>. It is zero for closed forms and for
    /// weighted points, which have only rounding errors.
    /// </summary>
    public double CostError { get; }

    /// <summary>The limit that every step of a route keeps, the one back to the first stop too. Else null.</summary>
    public double? MaxStep { get; }

    /// <summary>The area that is served.</summary>
    public Window Window { get; }

    /// <summary>Where the customers are.</summary>
    public Demand Demand { get; }

    /// <summary>How their distance is measured.</summary>
    public Metric Metric { get; }

    /// <summary>What that distance costs.</summary>
    public TravelCost TravelCost { get; }
}
