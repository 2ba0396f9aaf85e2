using ExactVoronoi.Location.Entry;

namespace ExactVoronoi.Location;

/// <summary>
/// A facility that seeks the largest catchment among fixed sites, by entering or by moving (Ohyama and Suzuki 2000,
/// section 4). It loses every tie to the sites that were there first, as if it were the last of them. Only a site that
/// stays where it is keeps its place in the order. Immutable and thread-safe.
/// </summary>
public sealed class Competitor
{
    private Competitor(IEnumerable<Point> sites, Model model, Window window, Demand? demand, int? site, string? kind)
    {
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(window);
        (Sites, Model, Demand, Site) = (PointSet.From(sites), model, demand ?? Demand.Uniform, site);
        Window = RequireBounded(window, nameof(window));
        if (site < 0 || site >= Sites.Count)
        {
            throw new ArgumentOutOfRangeException(nameof(site), site, $"There are {Sites.Count} sites.");
        }

        var competitors = new CompetitorSet(Sites, model, site, kind);
        Evaluator = new CatchmentEvaluator(CompetitorFilter.Of(competitors, window), Demand);
        Class = competitors.ClassName;
    }

    /// <summary>The sites before the facility enters or moves.</summary>
    public PointSet Sites { get; }

    /// <summary>How customers choose.</summary>
    public Model Model { get; }

    /// <summary>Where demand counts.</summary>
    public Window Window { get; }

    /// <summary>What the facility competes for.</summary>
    public Demand Demand { get; }

    /// <summary>The index of the site that moves, or null for a new facility.</summary>
    public int? Site { get; }

    /// <summary>The facility's class, or null if the model has none.</summary>
    public string? Class { get; }

    internal CatchmentEvaluator Evaluator { get; }

    /// <summary>A new facility.</summary>
    /// <param name="sites">The existing sites. Those outside the window count too.</param>
    /// <param name="model">Any model whose sites are points.</param>
    /// <param name="window">Where demand counts.</param>
    /// <param name="demand">The default is <see cref="Demand.Uniform"/>.</param>
    /// <param name="facilityClass">One of the model's classes, if and only if it has any.</param>
    /// <exception cref="ArgumentException">
    /// The model does not fit the sites or the class, or the window is the whole plane or has none of the points.
    /// </exception>
    public static Competitor Entering(
        IEnumerable<Point> sites, Model model, Window window, Demand? demand = null, string? facilityClass = null) =>
        new(sites, model, window, demand, null, facilityClass);

    /// <summary>An existing site that moves, and keeps its class.</summary>
    /// <param name="sites">All sites. Those outside the window count too.</param>
    /// <param name="model">Any model whose sites are points.</param>
    /// <param name="window">Where demand counts.</param>
    /// <param name="site">The index of the one that moves.</param>
    /// <param name="demand">The default is <see cref="Demand.Uniform"/>.</param>
    /// <exception cref="ArgumentException">
    /// There is no such site, the model does not fit the sites or leaves that one out, or the window is the whole plane
    /// or has none of the points.
    /// </exception>
    public static Competitor Relocating(
        IEnumerable<Point> sites, Model model, Window window, int site, Demand? demand = null) =>
        new(sites, model, window, demand, site, null);

    /// <summary>The facility's catchment at one position, which may be outside the window.</summary>
    /// <exception cref="ArgumentException">A coordinate or a density is out of range.</exception>
    public Prospect At(Point position, BuildOptions? options = null) => AtEach([position], options)[0];

    /// <summary>The catchment at each of some positions. A <see cref="PointSet"/> gives exact decimals.</summary>
    /// <exception cref="ArgumentException">A coordinate or a density is out of range.</exception>
    public IReadOnlyList<Prospect> AtEach(IEnumerable<Point> positions, BuildOptions? options = null)
    {
        PointSet set = PointSet.From(positions);
        options ??= new BuildOptions();
        return Batch.Run(set.Count, i => ProspectAt(FacilityPosition.Of(set, i), options.CancellationToken), options);
    }

    /// <summary>The demand that the facility gets at each node of a grid.</summary>
    /// <param name="search">Where the facility may stand. The default is the <see cref="Window"/>.</param>
    /// <param name="step">
    /// The grid's spacing. By default the longer side has 36 to 128 steps, more for more sites.
    /// </param>
    /// <param name="options">How to run.</param>
    /// <exception cref="ArgumentException">
    /// The search is unbounded, the step is not positive or gives more than <see cref="CatchmentSurface.MaxNodes"/>
    /// nodes, or a density is out of range.
    /// </exception>
    public CatchmentSurface Survey(Window? search = null, double? step = null, BuildOptions? options = null) =>
        SearchOf(search, step).Survey(options ?? new BuildOptions());

    /// <summary>
    /// The position with the most demand that a search finds. It tries the nodes of a <see cref="Survey"/> and the
    /// existing sites, and searches locally from the best of those. Nothing is random, so the seed has no effect.
    /// </summary>
    /// <inheritdoc cref="Survey"/>
    public BestPosition FindBest(Window? search = null, double? step = null, SolverOptions? options = null) =>
        SearchOf(search, step).FindBest(options ?? new SolverOptions());

    internal Prospect ProspectAt(FacilityPosition position, CancellationToken cancellation) =>
        new(this, position, Evaluator.CatchmentAt(position, cancellation));

    private static Window RequireBounded(Window window, string parameter) => window.IsBounded
        ? window
        : throw new ArgumentException("Entry and relocation need a bounded window, not the whole plane.", parameter);

    private GridSearch SearchOf(Window? search, double? step) =>
        new(this, new SearchArea(RequireBounded(search ?? Window, nameof(search))), step);
}
