namespace ExactVoronoi.Curved;

/// <summary>
/// The pairs of ends that can win in a cell, each with the length of the shortest path between them. The cell's parts
/// share it, so that paths are searched for once. Thread-safe.
/// </summary>
internal abstract class TourTable
{
    /// <summary>The last stop of an open tour, which has no bearing on its cost.</summary>
    public const int NoStop = -1;

    private Route?[] routes = [];

    protected TourTable(TourSites sites, StopList stops)
    {
        (Sites, SiteOfStop) = (sites, stops.Sites.ToArray());
        HasCoincident = sites.HasCoincident && Array.Exists(SiteOfStop, site => sites.Foci.OfSite[site] != site);
    }

    public TourSites Sites { get; }

    public int[] SiteOfStop { get; }

    /// <summary>Whether two entries may have their ends at the same places.</summary>
    public bool HasCoincident { get; }

    public Entry[] Entries { get; private set; } = [];

    public Point PointOf(int stop) => Sites.Foci.Points[SiteOfStop[stop]];

    /// <summary>
    /// The exactly shortest path between an entry's ends, by the tie rule. Most entries never need it.
    /// </summary>
    public Route RouteOf(int entry)
    {
        double inner = Entries[entry].Inner;
        return routes[entry] ??= new Route(
            Sites.Foci, PathOf(entry), Sites.Rule.IsOpen, new Interval(inner, PathOrder.LengthError * inner));
    }

    protected void SetEntries(List<Entry> entries) => (Entries, routes) = ([.. entries], new Route?[entries.Count]);

    protected abstract int[] PathOf(int entry);

    /// <summary>Two ends, and the length between them to within <see cref="PathOrder.LengthError"/>.</summary>
    public readonly record struct Entry(int First, int Last, double Inner);
}
