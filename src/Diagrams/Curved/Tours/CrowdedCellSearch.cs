namespace ExactVoronoi.Curved;

/// <summary>A cell with so many sites of every class that it is halved without a search.</summary>
internal sealed class CrowdedCellSearch(
    SearchContext context, Quadrilateral cell, ArraySegment<CrowdedCellSearch.Site> inside)
    : RouteSearch(cell)
{
    public override int Weight => inside.Count + 1;

    public static RouteSearch Root(SearchContext context, in Box box)
    {
        TourSites sites = context.Sites;
        var cell = Quadrilateral.Of(box);
        Site[] inside =
        [
            .. sites.Usable.Select(site => new Site(sites.Foci.Points[site], sites.ClassOf[site]))
                .Where(site => cell.SurelyContains(site.Place, 0)),
        ];

        // With many classes, one table for a whole cluster costs less than one for each part of it.
        StopList stops = context.SiteFilter.Stops;
        stops.Load(sites, [.. sites.Usable.OrderBy(site => sites.ClassOf[site])]);
        return sites.HasClasses && context.SiteFilter.Work <= context.WorkPerSite * inside.Length
            ? new CandidateSiteSearch(context, cell, null, 1)
            : new CrowdedCellSearch(context, cell, inside);
    }

    public override Step Expand()
    {
        Span<Site> sites = inside;
        int classes = 0;
        foreach (Site site in sites)
        {
            classes |= 1 << site.Class;
        }

        if (sites.Length <= context.MostSites || classes != (1 << context.Sites.Trees.Length) - 1 ||
            Cell.Halve() is not { } halves)
        {
            return new CandidateSiteSearch(context, Cell, null, 1).Expand();
        }

        (Point from, Point to, int left) = (halves.From, halves.To, 0);
        for (int i = 0; i < sites.Length; i++)
        {
            Site site = sites[i];
            (sites[i], sites[left]) = (sites[left], site);
            left += (to.X - from.X) * (site.Place.Y - from.Y) > (to.Y - from.Y) * (site.Place.X - from.X) ? 1 : 0;
        }

        return new Step(
            null, from, to,
            new CrowdedCellSearch(context, halves.Left, inside[..left]),
            new CrowdedCellSearch(context, halves.Right, inside[left..]));
    }

    public readonly record struct Site(Point Place, int Class);
}
