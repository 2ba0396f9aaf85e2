namespace ExactVoronoi.Curved;

/// <summary>A cell that knows which entries of a table can win in it. It is halved until those are few.</summary>
internal sealed class CandidateTourSearch : TourSearch
{
    private const int MostRoutes = 32;

    private readonly SearchContext context;
    private readonly TourTable table;
    private readonly int reference;
    private int[] entries;

    // Halving does not help where many tours tie, so the limit is multiplied by this, which grows with each useless
    // halving.
    private double limitFactor = 1;

    public CandidateTourSearch(
        SearchContext context, in Quadrilateral cell, TourTable table, ReadOnlySpan<int> candidates)
        : base(cell)
    {
        EntryFilter filter = context.EntryFilter;
        (this.context, this.table) = (context, table);
        entries = filter.Undominated(table, candidates, cell, MostRoutes);
        reference = filter.Reference;
    }

    public CandidateTourSearch(SearchContext context, in Quadrilateral cell, TourTable table)
        : this(context, cell, table, [.. Enumerable.Range(0, table.Entries.Length)])
    {
    }

    public override int Weight => entries.Length;

    protected override ReadOnlySpan<int> ShortTour => table.RouteOf(reference).Sites;

    public override Step Expand()
    {
        if (limitFactor >= 2)
        {
            entries = Array.FindAll(entries, entry => !IsDominatedByReference(entry));
        }

        if (entries.Length <= MostRoutes * limitFactor || Halve(table.Sites.Foci.Points) is not { } step)
        {
            return new Step(ToRoutes());
        }

        (var left, var right) = ((CandidateTourSearch)step.Left!, (CandidateTourSearch)step.Right!);
        bool inVain = left.Weight + right.Weight > 1.75 * Weight;
        foreach (CandidateTourSearch half in (ReadOnlySpan<CandidateTourSearch>)[left, right])
        {
            half.limitFactor = Math.Max(1, limitFactor * (inVain ? 2 : half.Weight > 0.9 * Weight ? 1.15 : 0.9));
        }

        return step;
    }

    /// <summary>
    /// The entries as routes in the tie rule's order. Of those with ends at the same places, the best.
    /// </summary>
    public Route[] ToRoutes()
    {
        var routes = new Route[entries.Length];
        for (int i = 0; i < routes.Length; i++)
        {
            routes[i] = table.RouteOf(entries[i]);
        }

        routes = table.HasCoincident ? BestByEnds(routes) : routes;
        Array.Sort(routes, Route.Compare);
        return routes;
    }

    /// <summary>Along a row of collinear sites, many tours tie with the reference and win nowhere.</summary>
    private bool IsDominatedByReference(int entry)
    {
        (TourTable.Entry own, TourTable.Entry best) = (table.Entries[entry], table.Entries[reference]);
        double Gap(int stop, int other) => stop == TourTable.NoStop
            ? 0
            : table.Sites.Foci.Distance(table.SiteOfStop[stop], table.SiteOfStop[other]).Mid;
        double span = Gap(own.First, best.First) + Gap(own.Last, best.Last);
        if (own.Last != TourTable.NoStop)
        {
            span = Math.Min(span, Gap(own.First, best.Last) + Gap(own.Last, best.First));
        }

        return span > 0 && own.Inner * (1 + PathSearch.RelativeError) >= best.Inner + span &&
            BisectorFacts.IsDominated(table.RouteOf(entry), table.RouteOf(reference));
    }

    private static Route[] BestByEnds(Route[] routes) =>
    [
        .. routes.GroupBy(route => route.Ends)
            .Select(alike => alike.Aggregate((best, route) => route.Supersedes(best) ? route : best)),
    ];

    protected override Point Sample(int index) => table.Entries[entries[index]] is var (first, last, _) &&
        (index % 2 == 0 || last == TourTable.NoStop) ? table.PointOf(first) : table.PointOf(last);

    protected override TourSearch Restrict(in Quadrilateral part) =>
        new CandidateTourSearch(context, part, table, entries);
}
