namespace ExactVoronoi.Location.Entry;

/// <summary>
/// Evaluates the facility on a grid and at the existing sites, and runs local searches from the best of those.
/// </summary>
internal sealed class GridSearch
{
    private const int DefaultStarts = 6;
    private const int DefaultIterations = 500;
    private const double RelativeTolerance = 1e-7;

    // About how many positions a local search evaluates, for the progress report.
    private const int SearchWeight = 150;

    private readonly Competitor competitor;
    private readonly SearchArea area;
    private readonly SearchGrid grid;
    private readonly FacilityPosition[] sites;

    public GridSearch(Competitor competitor, SearchArea area, double? step)
    {
        (this.competitor, this.area) = (competitor, area);
        int[] rows =
            competitor.Site is int moving ? [moving, .. Evaluator.Competitors.Rows] : Evaluator.Competitors.Rows;
        sites = [.. rows.Select(row => FacilityPosition.Of(competitor.Sites, row)).Distinct().Where(area.Contains)];
        Box bounds = area.Window.Bounds;
        double steps = Math.Clamp(Math.Round(4 * Math.Sqrt(sites.Length)), 36, 128);
        grid = new SearchGrid(bounds, step ?? (Math.Max(bounds.Width, bounds.Height) / steps));
    }

    private CatchmentEvaluator Evaluator => competitor.Evaluator;

    public CatchmentSurface Survey(BuildOptions options)
    {
        var batch = new Batch(options, grid.Count);
        Evaluation[] nodes = EvaluateNodes(batch, options.CancellationToken);
        batch.Finish();
        return new CatchmentSurface(area.Window, grid, Array.ConvertAll(nodes, node => node.Demand));
    }

    public BestPosition FindBest(SolverOptions options)
    {
        CancellationToken cancellation = options.CancellationToken;
        int starts = options.Starts ?? (competitor.Demand.Points is null ? DefaultStarts : 2 * DefaultStarts);
        var batch = new Batch(options.Run, grid.Count + sites.Length + ((double)SearchWeight * starts));
        Evaluation[] nodes = EvaluateNodes(batch, cancellation);
        double[] values = Array.ConvertAll(nodes, node => node.Demand);

        // Where no node is in the search area, as in a thin one, one of its corners always is.
        FacilityPosition[] others =
            sites is [] && values.Max() < 0 ? [FacilityPosition.Of(area.Window.Corners, 0)] : sites;
        Evaluation[] onSites = batch.Map(others, position => Evaluate(position, cancellation));
        Evaluation[] candidates = [.. onSites, .. nodes.Where((node, i) => node.Demand >= 0 && grid.IsPeak(values, i))];

        // A tour is shortest when two stops coincide, so for tours the peaks tend to be at existing sites.
        Evaluation[] cusps = Evaluator.Competitors.Tour is null || sites is []
            ? []
            : Array.FindAll(onSites, result => !Evaluator.Competitors.Stays(result.ExactPosition));
        (Evaluation[] Path, bool Converged)[] searches = batch.Map(
            [.. candidates.OrderByDescending(one => one.Demand).DistinctBy(one => one.Position).Take(starts)],
            start => SearchFrom(start, cusps, options.MaxIterations ?? DefaultIterations, cancellation),
            SearchWeight);

        Evaluation surveyed = Best(candidates), best = Best([surveyed, .. searches.Select(search => search.Path[^1])]);
        double[] history = History(Array.ConvertAll(searches, search => search.Path), surveyed.Demand, best.Demand);
        RequireDemand(best, options.Run);
        var answer = new BestPosition(
            competitor.ProspectAt(best.ExactPosition, cancellation),
            new CatchmentSurface(area.Window, grid, values),
            history,
            Array.TrueForAll(searches, search => search.Converged));
        batch.Finish();
        return answer;
    }

    /// <summary>The best demand before the local searches, and after each iteration of all of them.</summary>
    private static double[] History(Evaluation[][] paths, double first, double last) =>
    [
        first,
        .. Enumerable.Range(1, paths.Max(path => path.Length) - 1)
            .Select(i => Math.Clamp(paths.Max(path => path[Math.Min(i, path.Length - 1)].Demand), first, last)),
    ];

    /// <summary>The first evaluation that is not measurably below the largest.</summary>
    private static Evaluation Best(Evaluation[] results)
    {
        Evaluation top = results.MaxBy(result => result.Demand);
        return Array.Find(results, result => !top.Exceeds(result));
    }

    private Evaluation Evaluate(FacilityPosition position, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new Evaluation(position, Evaluator.DemandAt(position, cancellation));
    }

    private Evaluation[] EvaluateNodes(Batch batch, CancellationToken cancellation) => batch.Map(
        [.. Enumerable.Range(0, grid.Count)],
        node => area.At(grid[node]) is { } at ? Evaluate(at, cancellation) : Evaluation.Outside(grid[node]));

    private (Evaluation[] Path, bool Converged) SearchFrom(
        Evaluation start, Evaluation[] cusps, int mostIterations, CancellationToken cancellation)
    {
        Evaluation Measure(Point point) =>
            area.Nearest(point) is { } at ? Evaluate(at, cancellation) : Evaluation.Outside(point);
        Box bounds = area.Window.Bounds;
        double step = Math.Min(grid.Step, bounds.Diagonal);

        // Far from the origin, a simplex cannot shrink below the spacing of the doubles.
        double spacing = Math.ScaleB(Math.Abs(bounds.Center.X) + Math.Abs(bounds.Center.Y), -48);
        IEnumerable<Evaluation> search = competitor.Demand.Points is null
            ? LocalSearch.Simplex(Measure, start, step, Math.Max(RelativeTolerance * bounds.Diagonal, spacing), cusps)
            : LocalSearch.Pattern(Measure, start, step);
        List<Evaluation> path = [start];
        foreach (Evaluation result in search)
        {
            if (path.Count > mostIterations)
            {
                return ([.. path], false);
            }

            path.Add(result);
        }

        return ([.. path], true);
    }

    /// <summary>
    /// A best demand of zero is a valid answer, unless the window has no demand at all, which throws here.
    /// </summary>
    private void RequireDemand(Evaluation best, BuildOptions run)
    {
        if (best.Demand == 0)
        {
            Diagram whole = Voronoi.Nearest([best.Position], competitor.Window);
            Catchments.Of(whole, competitor.Demand, run with { Progress = null });
        }
    }
}
