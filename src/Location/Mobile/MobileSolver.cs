using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Solving;
using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Mobile;

/// <summary>Descends from each start, and gives new work to facilities that end with none.</summary>
internal sealed class MobileSolver(PlacementProblem problem, Schedule schedule, SolverOptions options)
{
    private const int DefaultIterations = 2_000, MostRescues = 20;

    private readonly MobileSeeding seeding = new(problem, schedule, options.CancellationToken);

    public MobilePlacement Solve()
    {
        DescentResult best = MultiStart.Best(
            options,
            Math.Clamp(512 / problem.Count, 2, 16),
            start => Descend(seeding.For(start), start.Threads, start.Progress));
        CostFunction field = NewCostFunction(options.Threads);
        field.Measure(best.Position);
        return new MobilePlacement(field, schedule, best);
    }

    public CostFunction NewCostFunction(int threads) => problem.HasPoints
        ? new MobilePointCost(problem, schedule, threads, options.CancellationToken)
        : new MobileDensityCost(problem, schedule, threads, options.CancellationToken);

    public DescentResult Descend(Point[] start, int threads, Action<double>? progress)
    {
        CostFunction field = NewCostFunction(threads);
        int limit = options.MaxIterations ?? DefaultIterations;
        var stopping = new StoppingRule(limit, 1e-11 * problem.Count, options.CancellationToken) { Progress = progress };
        DescentResult descent = Lbfgs.Minimize(field, start.ToVariables(), stopping);
        for (int round = 0; round < MostRescues && descent.Converged; round++)
        {
            if (Rescue(field) is not double[] rescued || !(field.Measure(rescued) < descent.Cost))
            {
                break;
            }

            // The jump is an iteration too.
            int rest = limit - descent.History.Count;
            if (rest < 0)
            {
                return descent with { Converged = false };
            }

            DescentResult next = Lbfgs.Minimize(field, rescued, stopping with { MaxIterations = rest });
            descent = next with { History = [.. descent.History, .. next.History] };
        }

        return descent;
    }

    /// <summary>
    /// Moves idle facilities to the demand that their slot serves worst, or returns null if none is idle.
    /// </summary>
    private double[]? Rescue(CostFunction field)
    {
        (DemandSample sample, Point[] facilities, List<int> found) = (problem.Sample, [.. field.Facilities], []);
        int[] idle = [.. Enumerable.Range(0, problem.Count).Where(i => field.Cells[i].Mass <= CostFunction.IdleShare)];
        foreach (IGrouping<int, int> slot in idle.GroupBy(schedule.SlotOf))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var tree = new SiteTree(facilities, Enumerable.Range(slot.Key * schedule.Count, schedule.Count));
            Point[] neediest = [.. sample.Points
                .Select((point, i) => (Place: point, Need: sample.Weights[i] * Square(point, tree)))
                .OrderByDescending(entry => entry.Need)
                .Select(entry => entry.Place)
                .Distinct()
                .Take(slot.Count())];
            foreach ((int facility, Point place) in slot.Zip(neediest))
            {
                facilities[facility] = problem.Territory.Project(place);
            }
        }

        return idle is [] ? null : facilities.ToVariables();

        double Square(Point point, SiteTree tree)
        {
            Point offset = point - facilities[PointCost.Nearest(point, facilities, tree, problem.Gauge, found)];
            return offset.Dot(offset);
        }
    }
}
