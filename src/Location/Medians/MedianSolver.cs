using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Medians;

/// <summary>Runs the chosen method from each start, and relocates facilities that end up serving no one.</summary>
internal sealed class MedianSolver
{
    private const int DefaultIterations = 10_000, MostRelocations = 50;

    /// <summary>The L1 iteration takes thousands of rounds for more facilities than this.</summary>
    private const int MostByMedians = 100;

    private readonly PlacementProblem problem;
    private readonly SolverOptions options;
    private readonly MedianMethod method;
    private readonly Point[]? initial;

    /// <exception cref="ArgumentException">The initial positions or the method do not suit the problem.</exception>
    public MedianSolver(PlacementProblem problem, MedianOptions median, SolverOptions options)
    {
        (this.problem, this.options) = (problem, options);
        initial = median.InitialPositions is { } given ? [.. PointSet.From(given)] : null;
        if (initial is not null && initial.Length != problem.Count)
        {
            throw new ArgumentException(
                $"There are {initial.Length} initial positions for {problem.Count} facilities.", nameof(median));
        }

        bool prefersRounds = problem.HasPoints || (problem.SeeksAreaMedians && problem.Count <= MostByMedians);
        method = median.Method != MedianMethod.Automatic ? median.Method
            : prefersRounds ? MedianMethod.Alternating
            : MedianMethod.QuasiNewton;
        if (method == MedianMethod.Alternating
            && !(problem.HasPoints || problem.SeeksAreaMedians || problem.SeeksCentroids))
        {
            throw new ArgumentException(
                "The alternating method needs weighted points, the squared Euclidean distance, or the L1 distance to "
                + "uniform demand.",
                nameof(median));
        }
    }

    public DescentResult Solve() =>
        MultiStart.Best(options, initial is null ? Math.Clamp(1024 / problem.Size, 1, 16) : 1, Descend);

    private DescentResult Descend(SolverStart start)
    {
        CancellationToken cancellation = options.CancellationToken;
        CostFunction objective = problem.NewCostFunction(start.Threads, cancellation);
        Point[] first = start.Number == 0 && initial is not null ? initial : Seeding.For(problem, start, cancellation);
        double[] position = first.ToVariables();
        objective.Project(position);

        // The tolerance is on the sum of all facilities' gains, so it grows with their number.
        var stopping = new StoppingRule(options.MaxIterations ?? DefaultIterations, 1e-13 * problem.Count, cancellation)
        {
            Progress = start.Progress,
        };
        DescentResult descent = Run(objective, position, stopping);
        for (int round = 0; round < MostRelocations && descent.Converged; round++)
        {
            if ((RelocateIdle(objective, descent) ?? ReverseTies(objective, descent)) is not double[] relocated)
            {
                break;
            }

            descent = descent.History.Count > stopping.MaxIterations
                ? descent with { Converged = false }
                : Continue(descent, stopping, 1, rest => Run(objective, relocated, rest));
        }

        return descent;
    }

    private DescentResult Run(CostFunction objective, double[] position, StoppingRule stopping)
    {
        DescentResult descent = method switch
        {
            MedianMethod.QuasiNewton => Lbfgs.Minimize(objective, position, stopping),
            MedianMethod.Descent => GoldsteinDescent.Minimize(objective, position, stopping),
            _ => Alternation.Minimize(objective, position, stopping),
        };

        // Gradient methods stall at the kinks of weighted points, and the L1 iteration stalls at the outline. In each
        // case the other kind of method finishes the descent.
        return !descent.Converged ? descent
            : problem.HasPoints && method != MedianMethod.Alternating
                ? Continue(descent, stopping, 0, rest => Alternation.Minimize(objective, descent.Position, rest))
            : problem.SeeksAreaMedians && method == MedianMethod.Alternating && !problem.ServiceArea.IsRectangle
                ? Continue(descent, stopping, 0, rest => Lbfgs.Minimize(objective, descent.Position, rest))
            : descent;
    }

    /// <summary>
    /// Appends a descent that starts where another ended, or after a jump that counts as an iteration.
    /// </summary>
    private static DescentResult Continue(
        DescentResult first, StoppingRule stopping, int jumps, Func<StoppingRule, DescentResult> run)
    {
        DescentResult second =
            run(stopping with { MaxIterations = stopping.MaxIterations - (first.History.Count - 1) - jumps });
        return second with { History = [.. first.History, .. second.History.Skip(1 - jumps)] };
    }

    /// <summary>
    /// A point that is equally near to two facilities is assigned to the first, which can hide a direction of descent.
    /// This assigns such points to the last for one round, and returns null if that gains nothing.
    /// </summary>
    private double[]? ReverseTies(CostFunction objective, DescentResult descent)
    {
        if (!problem.HasPoints)
        {
            return null;
        }

        objective.Measure(Reversed(descent.Position.ToPoints()));
        double[] position = Reversed(objective.Improve());
        return objective.Measure(position) < (1 - 1e-9) * descent.Cost ? position : null;

        static double[] Reversed(Point[] points) => Enumerable.Reverse(points).ToArray().ToVariables();
    }

    /// <summary>Moves idle facilities to the demand that pays most, or returns null if that gains nothing.</summary>
    private double[]? RelocateIdle(CostFunction objective, DescentResult descent)
    {
        objective.Measure(descent.Position);
        int[] idle = objective.IdleFacilities();
        if (idle is [])
        {
            return null;
        }

        Point[] facilities = [.. objective.Facilities];
        List<int> found = [];
        var tree = new SiteTree(facilities, Enumerable.Range(0, facilities.Length));
        Point[] costliest = problem.Sample.Costliest(idle.Length, Excess, onlyPositive: true);
        foreach ((int facility, Point place) in idle.Zip(costliest))
        {
            facilities[facility] = problem.ServiceArea.Project(place);
        }

        double[] position = facilities.ToVariables();
        return objective.Measure(position) < descent.Cost ? position : null;

        double Excess(Point point)
        {
            Point nearest = facilities[PointCost.Nearest(point, facilities, tree, problem.ApproxMetric, found)];
            return problem.Cost.At(problem.ApproxMetric.Length(point - nearest)) - problem.Cost.At(0);
        }
    }
}
