using ExactVoronoi.Topology;

namespace ExactVoronoi.Straight;

/// <summary>
/// What the straight-edged models share: each divides the whole plane, and this cuts the result to the window and packs
/// it into a diagram.
/// </summary>
internal sealed class StraightBuild(PointSet sites, Window window, BuildOptions options)
{
    private const double PlaneShare = 0.8;

    private readonly ProgressMeter meter = new(options.Progress);

    /// <summary>The share of the work that divides the plane.</summary>
    public ProgressScope Work => new(meter, PlaneShare, options.CancellationToken);

    /// <exception cref="ArgumentException">There are fewer sites than a label has.</exception>
    public static void RequireSites(PointSet sites, int labelSize)
    {
        if (sites.Count < labelSize)
        {
            throw new ArgumentException(
                labelSize == 1
                    ? "A diagram needs at least one site."
                    : $"Order {labelSize} needs at least {labelSize} sites, but there are {sites.Count}.",
                nameof(sites));
        }
    }

    public Positions Sort(int[]? rows = null) => new(sites.Units, rows, options.CancellationToken);

    /// <summary>The geometry of the window and of bisectors between these points.</summary>
    public LinePredicates PredicatesFor(Point[] points) => new(points, sites.Scale, window.Corners);

    /// <param name="map">The labeled subdivision of the plane, which is used up.</param>
    /// <param name="predicates">Its geometry.</param>
    /// <param name="search">Prepares point location, when that is first needed.</param>
    /// <param name="regionPerSite">Whether region i is that of site i, even if it has no face.</param>
    public Diagram Finish(
        Subdivision map, LinePredicates predicates, Func<LabelSearch> search, bool regionPerSite = false)
    {
        FaceTable faces = window.IsBounded
            ? Clipper.Clip(map, window.Walls, predicates, options.CancellationToken)
            : new FaceTable(map, null);
        Work.Advance((1 - PlaneShare) / PlaneShare / 2);
        Dcel dcel = new Assembler(map, faces).Assemble(sites.Count, regionPerSite, options.Threads);
        var locator = new Lazy<LabelSearch>(search);
        var embedding = new StraightEmbedding(dcel, map.Sides, predicates, point => locator.Value.Locate(dcel, point));
        meter.Finish();
        return new Diagram(sites, window, dcel, embedding, new Certificate([])) { Threads = options.Threads };
    }
}
