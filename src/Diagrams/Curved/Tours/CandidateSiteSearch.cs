namespace ExactVoronoi.Curved;

/// <summary>
/// A cell that knows which sites its winners can visit. It is halved until a table of their tours costs little enough
/// for the sites inside it.
/// </summary>
internal sealed class CandidateSiteSearch : TourSearch
{
    // An empty cell may take as much work as one with this many sites.
    private const int SpareSites = 3;

    // Where halving has stalled, a class that the bounds leave out may be the cause. So they take this much more.
    private const int StalledEffort = 32;

    private readonly SearchContext context;
    private readonly int[] candidateSites;
    private readonly int[] shortTour;
    private readonly CandidateSiteFilter.Bounds? bounds;
    private readonly double work, allowance;

    // Halving does not help where many tours tie, so the limits are multiplied by this, which grows with each halving
    // that adds work.
    private double limitFactor;

    /// <param name="context">The build.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="outer">The candidate sites of a cell around it, if they are known.</param>
    /// <param name="limitFactor">That cell's factor for the limits.</param>
    public CandidateSiteSearch(SearchContext context, in Quadrilateral cell, int[]? outer, double limitFactor)
        : base(cell)
    {
        (this.context, this.limitFactor) = (context, limitFactor);
        CandidateSiteFilter filter = context.SiteFilter;
        filter.Load(cell, outer);

        var sides = new CellDistance.Sides(cell);
        filter.Narrow(sides, cell.Center, Math.Sqrt(limitFactor));
        shortTour = [.. filter.ReferenceSites];
        allowance = context.WorkPerSite * (SpareSites + CountInside(filter.Stops, cell));
        filter.NarrowFromCorners(
            sides, allowance * limitFactor, (limitFactor > 2 ? StalledEffort : 1) * Math.Sqrt(limitFactor));
        (candidateSites, work) = ([.. filter.Stops.Sites], filter.Work);
        bounds = work <= 4 * allowance * limitFactor ? filter.SaveBounds() : null;
    }

    public override int Weight => candidateSites.Length;

    protected override ReadOnlySpan<int> ShortTour => shortTour;

    /// <summary>Every tour that may win in a cell, however many there are.</summary>
    public static CandidateTourSearch ListAll(SearchContext context, in Quadrilateral cell, int[]? candidateSites)
    {
        CandidateSiteFilter filter = context.SiteFilter;
        filter.Load(cell, candidateSites);

        // The first round leaves fewer stops, among which the second finds a better reference.
        var sides = new CellDistance.Sides(cell);
        filter.Narrow(sides, cell.Center, 1);
        filter.Narrow(sides, cell.Center, 64);
        return new CandidateTourSearch(context, cell, filter.Tabulate(long.MaxValue)!);
    }

    public override Step Expand()
    {
        if (bounds is not null && work <= allowance * limitFactor &&
            context.SiteFilter.Tabulate(candidateSites, bounds, (long)(8 * allowance * limitFactor)) is { } table)
        {
            return new CandidateTourSearch(context, Cell, table).Expand();
        }

        if (Halve(context.Sites.Foci.Points) is not { } step)
        {
            return ListAll(context, Cell, candidateSites).Expand();
        }

        (var left, var right) = ((CandidateSiteSearch)step.Left!, (CandidateSiteSearch)step.Right!);
        double growth = (left.work + right.work) / work;
        left.limitFactor = right.limitFactor =
            Math.Max(1, limitFactor * growth * (work <= allowance * limitFactor ? 2 : 1));
        return step;
    }

    protected override Point Sample(int index) => context.Sites.Foci.Points[candidateSites[index]];

    protected override TourSearch Restrict(in Quadrilateral part) =>
        new CandidateSiteSearch(context, part, candidateSites, limitFactor);

    private static int CountInside(StopList stops, in Quadrilateral cell)
    {
        int count = 0;
        for (int stop = 0; stop < stops.Count; stop++)
        {
            count += cell.SurelyContains(stops[stop], 0) ? 1 : 0;
        }

        return count;
    }
}
