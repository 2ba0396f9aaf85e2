using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>The sites that a tour model can use, indexed for its searches. Immutable and thread-safe.</summary>
internal sealed class TourSites
{
    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    public TourSites(PointSet sites, TourModel model)
    {
        model.SiteClasses?.RequireFit(sites);
        if (model.Stops > sites.Count)
        {
            throw new ArgumentException(
                $"A tour of {model.Stops} stops needs as many sites, but there are {sites.Count}.", nameof(sites));
        }

        (Model, Foci) = (model, new FocusSet(sites.Units));
        ClassOf = model.SiteClasses?.OfSite ?? new int[sites.Count];
        EarlierTwin = new int[sites.Count];
        Usable = [.. FindUsable()];
        HasCoincident = Array.Exists(Usable, site => Foci.OfSite[site] != site);
        Trees = [.. Enumerable.Range(0, HasClasses ? model.Stops : 1).Select(kind =>
            new SiteTree(Foci.Points, Usable.Where(site => ClassOf[site] == kind)))];
    }

    public TourModel Model { get; }

    public bool HasClasses => Model.SiteClasses is not null;

    public FocusSet Foci { get; }

    /// <summary>By site: its class, which is 0 in a model with none.</summary>
    public int[] ClassOf { get; }

    /// <summary>
    /// By site: the last earlier one of its class at its position, or -1. Such twins can stand in for each other, so
    /// by the tie rule a tour takes them in their order, and never more than it has room for.
    /// </summary>
    public int[] EarlierTwin { get; }

    /// <summary>Whether any usable site is at an earlier site's position.</summary>
    public bool HasCoincident { get; }

    public int[] Usable { get; }

    /// <summary>By class: its usable sites.</summary>
    public SiteTree[] Trees { get; }

    private IEnumerable<int> FindUsable()
    {
        Dictionary<(int Focus, int Class), (int Site, int Count)> twins = [];
        for (int site = 0; site < ClassOf.Length; site++)
        {
            (int focus, int kind) = (Foci.OfSite[site], ClassOf[site]);
            (int earlier, int count) = focus == site ? (-1, 0)
                : twins.GetValueOrDefault((focus, kind), ClassOf[focus] == kind ? (focus, 1) : (-1, 0));
            EarlierTwin[site] = earlier;
            if (focus != site)
            {
                twins[(focus, kind)] = (site, count + 1);
            }

            if (kind != SiteClasses.Unused && count < (HasClasses ? 1 : Model.Stops))
            {
                yield return site;
            }
        }
    }
}
