namespace ExactVoronoi.Location.Entry;

/// <summary>Surveys a grid and the existing sites, and climbs from the best of them.</summary>
internal sealed class GridSearch
{
    private const int DefaultStarts = 6;
    private const int DefaultIterations = 500;
    private const double RelativeTolerance = 1e-7;

    // About how many positions a climb tries, for the progress.
    private const int ClimbWeight = 150;

    private readonly Competitor competitor;
    private readonly SearchArea area;
    private readonly SearchGrid grid;
    private readonly FacilityPosition[] sites;

    public GridSearch(Competitor competitor, SearchArea area, double? step)
    {
        (this.competitor, this.area) = (competitor, area);
        int[] rows = competitor.Site is int moving ? [moving, .. Evaluator.Competitors.Rows] : Evaluator.Competitors.Rows;
        sites = [.. rows.Select(row => FacilityPosition.Of(competitor.Sites, row)).Distinct().Where(area.Contains)];
        Box bounds = area.Window.Bounds;
        double steps = Math.Clamp(Math.Round(4 * Math.Sqrt(sites.Length)), 36, 128);
        grid = new SearchGrid(bounds, step ?? (Math.Max(bounds.Width, bounds.Height) / steps));
    }

    private CatchmentEvaluator Evaluator => competitor.Evaluator;

    public CatchmentSurface Survey(BuildOptions options)
    {
        var batch = new Batch(options, grid.Count);
        Evaluation[] nodes = TryNodes(batch, options.CancellationToken);
        batch.Finish();
        return new CatchmentSurface(area.Window, grid, Array.ConvertAll(nodes, node => node.Demand));
    }

    public BestPosition FindBest(SolverOptions options)
    {
        CancellationToken cancellation = options.CancellationToken;
        int starts = options.Starts ?? (competitor.Demand.Points is null ? DefaultStarts : 2 * DefaultStarts);
        var batch = new Batch(options.Run, grid.Count + sites.Length + ((double)ClimbWeight * starts));
        Evaluation[] nodes = TryNodes(batch, cancellation);
        double[] values = Array.ConvertAll(nodes, node => node.Demand);

        // Where no node is in the search area, as in a thin one, one of its corners always is.
        FacilityPosition[] others =
            sites is [] && values.Max() < 0 ? [FacilityPosition.Of(area.Window.Corners, 0)] : sites;
        Evaluation[] onSites = batch.Map(others, spot => Try(spot, cancellation));
        Evaluation[] candidates = [.. onSites, .. nodes.Where((node, i) => node.Demand >= 0 && grid.IsPeak(values, i))];

        // Two stops at one place make a tour shortest, so its peaks tend to be on the rivals.
        Evaluation[] cusps = Evaluator.Competitors.Tour is null || sites is []
            ? []
            : Array.FindAll(onSites, trial => !Evaluator.Competitors.Stays(trial.ExactPosition));
        (Evaluation[] Path, bool Converged)[] climbs = batch.Map(
            [.. candidates.OrderByDescending(trial => trial.Demand).DistinctBy(trial => trial.Position).Take(starts)],
            start => ClimbFrom(start, cusps, options.MaxIterations ?? DefaultIterations, cancellation),
            ClimbWeight);

        Evaluation surveyed = Best(candidates), best = Best([surveyed, .. climbs.Select(climb => climb.Path[^1])]);
        double[] history = [surveyed.Demand, .. Enumerable.Range(1, climbs.Max(climb => climb.Path.Length) - 1)
            .Select(i => climbs.Max(climb => climb.Path[Math.Min(i, climb.Path.Length - 1)].Demand))
            .Select(demand => Math.Clamp(demand, surveyed.Demand, best.Demand))];
        RequireDemand(best, options.Run);
        var result = new BestPosition(
            competitor.ProspectAt(best.ExactPosition, cancellation),
            new CatchmentSurface(area.Window, grid, values),
            history,
            Array.TrueForAll(climbs, climb => climb.Converged));
        batch.Finish();
        return result;
    }

    /// <summary>The first trial that no other beats.</summary>
    private static Evaluation Best(Evaluation[] trials)
    {
        Evaluation top = trials.MaxBy(trial => trial.Demand);
        return Array.Find(trials, trial => !top.Exceeds(trial));
    }

    private Evaluation Try(FacilityPosition spot, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new Evaluation(spot, Evaluator.DemandAt(spot, cancellation));
    }

    private Evaluation[] TryNodes(Batch batch, CancellationToken cancellation) => batch.Map(
        [.. Enumerable.Range(0, grid.Count)],
        node => area.At(grid[node]) is FacilityPosition spot ? Try(spot, cancellation) : Evaluation.Outside(grid[node]));

    private (Evaluation[] Path, bool Converged) ClimbFrom(
        Evaluation start, Evaluation[] cusps, int mostIterations, CancellationToken cancellation)
    {
        Evaluation Measure(Point point) =>
            area.Nearest(point) is FacilityPosition spot ? Try(spot, cancellation) : Evaluation.Outside(point);
        Box bounds = area.Window.Bounds;
        double step = Math.Min(grid.Step, bounds.Diagonal);

        // Far from the origin, a simplex cannot shrink below the spacing of the doubles.
        double spacing = Math.ScaleB(Math.Abs(bounds.Center.X) + Math.Abs(bounds.Center.Y), -48);
        IEnumerable<Evaluation> climb = competitor.Demand.Points is null
            ? LocalSearch.Simplex(Measure, start, step, Math.Max(RelativeTolerance * bounds.Diagonal, spacing), cusps)
            : LocalSearch.Pattern(Measure, start, step);
        List<Evaluation> path = [start];
        foreach (Evaluation trial in climb)
        {
            if (path.Count > mostIterations)
            {
                return ([.. path], false);
            }

            path.Add(trial);
        }

        return ([.. path], true);
    }

    /// <summary>Winning nothing anywhere is an answer, unless the window has nothing to win.</summary>
    private void RequireDemand(Evaluation best, BuildOptions run)
    {
        if (best.Demand == 0)
        {
            Diagram whole = Voronoi.Nearest([best.Position], competitor.Window);
            Catchments.Of(whole, competitor.Demand, run with { Progress = null });
        }
    }
}
