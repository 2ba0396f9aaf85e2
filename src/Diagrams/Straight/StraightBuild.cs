namespace ExactVoronoi.Straight;

/// <summary>
/// The steps that all straight-edged models share. A model divides the whole plane, and this clips the result to the
/// window and packs it into a diagram.
/// </summary>
internal sealed class StraightBuild(PointSet sites, RankRule rule, Window window, BuildOptions options)
{
    private const double PlaneShare = 0.8;

    private readonly ProgressMeter meter = new(options.Progress);

    /// <summary>The share of the work that divides the plane.</summary>
    public ProgressScope Work => new(meter, PlaneShare, options.CancellationToken);

    /// <summary>Prepares the search for the cheapest label at a point.</summary>
    /// <exception cref="ArgumentException">The rule does not fit the sites.</exception>
    public static LabelSearch Search(PointSet sites, RankRule rule) => new(
        sites,
        [.. rule.Rankings(sites).Select(rows => new RankingTree(new Positions(sites.Units, rows), rule.IsFarthest))],
        rule.Places,
        inOrder: !rule.IsSet);

    /// <exception cref="ArgumentException">The rule does not fit the sites.</exception>
    public Positions Sort(int[]? rows = null)
    {
        rule.RequireFit(sites);
        return new Positions(sites.Units, rows, options.CancellationToken);
    }

    /// <summary>The geometry of the window and of bisectors between these points.</summary>
    public LinePredicates PredicatesFor(Point[] points) => new(points, sites.Scale, window.Corners);

    /// <param name="map">The labeled subdivision of the plane, which is consumed.</param>
    /// <param name="predicates">Its geometry.</param>
    public Diagram Finish(Subdivision map, LinePredicates predicates)
    {
        FaceTable faces = window.IsBounded
            ? Clipper.Clip(map, window.Walls, predicates, options.CancellationToken)
            : new FaceTable(map, null);
        Work.Advance((1 - PlaneShare) / PlaneShare / 2);
        Dcel dcel = new Assembler(map, faces).Assemble(sites.Count, rule.HasRegionPerSite, options.Threads);
        var locator = new Lazy<LabelSearch>(() => Search(sites, rule));
        var embedding = new StraightEmbedding(dcel, map.Sides, predicates, point => locator.Value.Locate(dcel, point));
        meter.Finish();
        return new Diagram(sites, window, dcel, embedding, new Certificate([])) { Threads = options.Threads };
    }
}
