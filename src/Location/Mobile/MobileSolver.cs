using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Mobile;

/// <summary>Descends from each start, and relocates facilities that end up serving no one.</summary>
internal sealed class MobileSolver(PlacementProblem problem, Schedule schedule, SolverOptions options)
{
    private const int DefaultIterations = 2_000, MostRelocations = 20;

    private readonly MobileSeeding seeding = new(problem, schedule, options.CancellationToken);

    public MobilePlacement Solve()
    {
        DescentResult best = MultiStart.Best(
            options,
            Math.Clamp(512 / problem.Count, 2, 16),
            start => Descend(seeding.For(start), start.Threads, start.Progress));
        CostFunction objective = NewCostFunction(options.Threads);
        objective.Measure(best.Position);
        return new MobilePlacement(objective, schedule, best);
    }

    public CostFunction NewCostFunction(int threads) => problem.HasPoints
        ? new MobilePointCost(problem, schedule, threads, options.CancellationToken)
        : new MobileDensityCost(problem, schedule, threads, options.CancellationToken);

    public DescentResult Descend(Point[] start, int threads, Action<double>? progress)
    {
        CostFunction objective = NewCostFunction(threads);
        int limit = options.MaxIterations ?? DefaultIterations;
        var stopping =
            new StoppingRule(limit, 1e-11 * problem.Count, options.CancellationToken) { Progress = progress };
        DescentResult descent = Lbfgs.Minimize(objective, start.ToVariables(), stopping);
        for (int round = 0; round < MostRelocations && descent.Converged; round++)
        {
            if (RelocateIdle(objective) is not double[] relocated || !(objective.Measure(relocated) < descent.Cost))
            {
                break;
            }

            // The jump is an iteration too.
            int rest = limit - descent.History.Count;
            if (rest < 0)
            {
                return descent with { Converged = false };
            }

            DescentResult next = Lbfgs.Minimize(objective, relocated, stopping with { MaxIterations = rest });
            descent = next with { History = [.. descent.History, .. next.History] };
        }

        return descent;
    }

    /// <summary>
    /// Moves idle facilities to the demand that their slot serves worst, or returns null if none is idle.
    /// </summary>
    private double[]? RelocateIdle(CostFunction objective)
    {
        Point[] facilities = [.. objective.Facilities];
        List<int> found = [];
        int[] idle = objective.IdleFacilities();
        foreach (IGrouping<int, int> slot in idle.GroupBy(schedule.SlotOf))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var tree = new SiteTree(facilities, Enumerable.Range(slot.Key * schedule.Count, schedule.Count));
            Point[] costliest = problem.Sample.Costliest(slot.Count(), at => Square(at, tree), onlyPositive: false);
            foreach ((int facility, Point place) in slot.Zip(costliest))
            {
                facilities[facility] = problem.ServiceArea.Project(place);
            }
        }

        return idle is [] ? null : facilities.ToVariables();

        double Square(Point point, SiteTree tree)
        {
            Point offset = point - facilities[PointCost.Nearest(point, facilities, tree, problem.ApproxMetric, found)];
            return offset.Dot(offset);
        }
    }
}
