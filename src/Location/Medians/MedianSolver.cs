using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Solving;
using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Medians;

/// <summary>Takes each start through the chosen method, and gives new work to facilities that end with none.</summary>
internal sealed class MedianSolver
{
    private const int DefaultIterations = 10_000, MostRescues = 50;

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
        CostFunction field = problem.NewCostFunction(start.Threads, cancellation);
        Point[] first = start.Number == 0 && initial is not null ? initial : Seeding.For(problem, start, cancellation);
        double[] position = first.ToVariables();
        field.Project(position);

        // The tolerance is on the sum of all facilities' gains, so it grows with their number.
        var stopping = new StoppingRule(options.MaxIterations ?? DefaultIterations, 1e-13 * problem.Count, cancellation)
        {
            Progress = start.Progress,
        };
        DescentResult descent = Run(field, position, stopping);
        for (int round = 0; round < MostRescues && descent.Converged; round++)
        {
            if ((Rescue(field, descent) ?? PassTies(field, descent)) is not double[] rescued)
            {
                break;
            }

            descent = descent.History.Count > stopping.MaxIterations
                ? descent with { Converged = false }
                : Continue(descent, stopping, 1, rest => Run(field, rescued, rest));
        }

        return descent;
    }

    private DescentResult Run(CostFunction field, double[] position, StoppingRule stopping)
    {
        DescentResult descent = method switch
        {
            MedianMethod.QuasiNewton => Lbfgs.Minimize(field, position, stopping),
            MedianMethod.Descent => GoldsteinDescent.Minimize(field, position, stopping),
            _ => Alternation.Minimize(field, position, stopping),
        };

        // Gradients stall at the kinks of weighted points, and medians at the outline. Each finishes for the other.
        return !descent.Converged ? descent
            : problem.HasPoints && method != MedianMethod.Alternating
                ? Continue(descent, stopping, 0, rest => Alternation.Minimize(field, descent.Position, rest))
            : problem.SeeksAreaMedians && method == MedianMethod.Alternating && !problem.Territory.IsRectangle
                ? Continue(descent, stopping, 0, rest => Lbfgs.Minimize(field, descent.Position, rest))
            : descent;
    }

    /// <summary>Appends a descent that starts where another ended, or one jump further on.</summary>
    private static DescentResult Continue(DescentResult first, StoppingRule stopping, int jumps, Func<StoppingRule, DescentResult> run)
    {
        DescentResult second =
            run(stopping with { MaxIterations = stopping.MaxIterations - (first.History.Count - 1) - jumps });
        return second with { History = [.. first.History, .. second.History.Skip(1 - jumps)] };
    }

    /// <summary>
    /// A point that is equally near to two facilities pulls only the first, which can hide a way down. This gives such
    /// points to the last for one round, or returns null if that gains nothing.
    /// </summary>
    private double[]? PassTies(CostFunction field, DescentResult descent)
    {
        if (!problem.HasPoints)
        {
            return null;
        }

        field.Measure(Reversed(descent.Position.ToPoints()));
        double[] position = Reversed(field.Improve());
        return field.Measure(position) < (1 - 1e-9) * descent.Cost ? position : null;

        static double[] Reversed(Point[] points) => Enumerable.Reverse(points).ToArray().ToVariables();
    }

    /// <summary>Moves idle facilities to the demand that pays most, or returns null if that gains nothing.</summary>
    private double[]? Rescue(CostFunction field, DescentResult descent)
    {
        field.Measure(descent.Position);
        int[] idle = [.. Enumerable.Range(0, problem.Count).Where(i => field.Cells[i].Mass <= CostFunction.IdleShare)];
        if (idle is [])
        {
            return null;
        }

        (DemandSample sample, Point[] facilities, List<int> found) = (problem.Sample, [.. field.Facilities], []);
        var tree = new SiteTree(facilities, Enumerable.Range(0, facilities.Length));
        Point[] neediest = [.. sample.Points
            .Select((point, i) => (Place: point, Excess: sample.Weights[i] * Excess(point)))
            .Where(entry => entry.Excess > 0)
            .OrderByDescending(entry => entry.Excess)
            .Select(entry => entry.Place)
            .Distinct()
            .Take(idle.Length)];
        foreach ((int facility, Point place) in idle.Zip(neediest))
        {
            facilities[facility] = problem.Territory.Project(place);
        }

        double[] position = facilities.ToVariables();
        return field.Measure(position) < descent.Cost ? position : null;

        double Excess(Point point)
        {
            Point nearest = facilities[PointCost.Nearest(point, facilities, tree, problem.Gauge, found)];
            return problem.Cost.At(problem.Gauge.Length(point - nearest)) - problem.Cost.At(0);
        }
    }
}
