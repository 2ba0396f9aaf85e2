namespace ExactVoronoi.Location.Routes;

/// <summary>
/// The method of multipliers: minimize the augmented Lagrangian, set the multipliers to the links' tensions, and
/// repeat. Each entry of the history is the cost of that round's route, shrunk until it keeps the limit.
/// </summary>
internal sealed class RouteSolver(PlacementProblem problem, double limit, SolverOptions options)
{
    private const int DefaultRounds = 60, IterationsPerRound = 400, MostStalls = 3;

    /// <summary>Steps aim this share below the limit, and have converged within as much of that aim.</summary>
    private const double Margin = 1e-7;

    /// <summary>The links' stiffness, in units of a region's. A soft chain can still rearrange itself.</summary>
    private const double Softest = 0.5, Firm = 100, Stiffest = 1e12;

    public DescentResult Solve() => MultiStart.Best(options, Math.Clamp(1280 / problem.Size, 1, 32), Descend);

    private DescentResult Descend(SolverStart start)
    {
        CancellationToken cancellation = options.CancellationToken;
        CostFunction objective = problem.NewCostFunction(start.Threads, cancellation);
        double[] position = RouteSeeding.For(problem, limit, start.Random, cancellation).ToVariables();
        objective.Project(position);
        double[] route = WithinLimit(position);
        List<double> history = [objective.Measure(route)];

        // A step cannot be held more finely than the spacing of doubles, or than the cost can tell.
        double margin = Math.Min(0.5 * limit, Math.Max(Margin * limit, 16 * problem.ServiceArea.Resolution));
        double stepTolerance = Math.Max(margin, 1e-10 * problem.ServiceArea.Bounds.Diagonal);
        double unit = TypicalCurvature(objective, history[0]);
        var lagrangian = new Lagrangian(objective, limit - margin) { Stiffness = Softest * unit };
        double error = double.PositiveInfinity;
        (bool converged, int stalls) = (false, 0);
        while (!converged && history.Count <= (options.MaxIterations ?? DefaultRounds))
        {
            // Early multipliers are inaccurate, so their minimizations need only a loose tolerance.
            (double before, double share) = (error, error / limit);
            double tolerance = error <= stepTolerance ? 1e-15 : Math.Clamp(1e-4 * share * share, 1e-15, 1e-7);
            DescentResult inner =
                Lbfgs.Minimize(lagrangian, position, new StoppingRule(IterationsPerRound, tolerance, cancellation));
            (position, error) = (inner.Position, lagrangian.UpdateMultipliers());
            history.Add(objective.Measure(route = WithinLimit(position)));
            start.Progress(Math.Clamp(Math.Log(error / limit) / Math.Log(Margin), 0, 0.99));
            converged = inner.Converged && error <= stepTolerance && tolerance <= 1e-12;
            stalls = error > Math.Max(0.95 * before, stepTolerance) ? stalls + 1 : 0;
            if (stalls == MostStalls)
            {
                // The route is caught around a hole or across a gap, and no tension frees it. So the search starts
                // again from the shrunk route, which is feasible.
                lagrangian = new Lagrangian(objective, limit - margin) { Stiffness = Firm * unit };
                (position, error, stalls) = (route, double.PositiveInfinity, 0);
            }
            else if (error > Math.Max(0.25 * before, stepTolerance))
            {
                lagrangian.Stiffness = Math.Min(4 * lagrangian.Stiffness, Stiffest * unit);
            }
        }

        return new DescentResult(route, history, converged);
    }

    /// <summary>The median of the regions' Hessians, or more if most stops serve no one.</summary>
    private double TypicalCurvature(CostFunction objective, double cost) => Math.Max(
        Math.Max(cost, 1e-200) / (problem.ServiceArea.Area * problem.Count),
        Enumerable.Range(0, problem.Count).Select(i => 0.5 * objective.HessianOf(i).Trace)
            .Order().ElementAt(problem.Count / 2));

    /// <summary>
    /// The route, shrunk towards its most central stop until no step is too long. At worst it becomes a point.
    /// </summary>
    private double[] WithinLimit(double[] position)
    {
        Point[] stops = position.ToPoints(), shrunk = stops;
        Point mean = stops.Aggregate((a, b) => a + b) / stops.Length, hub = stops.MinBy(stop => (stop - mean).Norm());
        for (double extra = 1e-12; Longest(shrunk) > limit * (1 - 1e-15); extra *= 4)
        {
            double scale = Math.Max(0, 1 - extra) * limit / Longest(stops);
            shrunk = Array.ConvertAll(stops, stop => problem.ServiceArea.Project(hub + (scale * (stop - hub))));
        }

        return shrunk.ToVariables();
    }

    private static double Longest(Point[] stops) =>
        stops.Select((stop, i) => (stop - stops[i == 0 ? ^1 : i - 1]).Norm()).Max();
}
