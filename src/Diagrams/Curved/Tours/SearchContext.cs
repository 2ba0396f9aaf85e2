namespace ExactVoronoi.Curved;

/// <summary>What the searches of one build share: the sites, the limits, and each thread's filters.</summary>
internal sealed class SearchContext(TourSites sites, CancellationToken cancellation) : IDisposable
{
    private readonly ThreadLocal<CandidateSiteFilter> siteFilters =
        new(() => new CandidateSiteFilter(sites, cancellation));
    private readonly ThreadLocal<EntryFilter> entryFilters = new(() => new EntryFilter());

    public TourSites Sites => sites;

    public CandidateSiteFilter SiteFilter => siteFilters.Value!;

    public EntryFilter EntryFilter => entryFilters.Value!;

    /// <summary>A cell with more sites than this, of every class, is halved without a search.</summary>
    public int MostSites { get; } = sites.HasClasses ? sites.Rule.Stops * sites.Rule.Stops : sites.Rule.Stops + 2;

    /// <summary>
    /// How many steps a table may take for each site in its cell. It is about the least that they take among evenly
    /// scattered sites, whatever the size of the cells.
    /// </summary>
    public double WorkPerSite { get; } =
        sites.Rule.HasFixedOrder ? 700 * sites.Rule.Stops
        : Enumerable.Repeat(3.5, sites.Rule.Stops).Aggregate(50.0, (product, factor) => product * factor);

    public void Dispose()
    {
        siteFilters.Dispose();
        entryFilters.Dispose();
    }
}
