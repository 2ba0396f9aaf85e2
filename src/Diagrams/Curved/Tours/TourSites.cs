using System.Collections.Concurrent;

namespace ExactVoronoi.Curved;

/// <summary>The sites that a tour model can use, indexed for its searches. Immutable and thread-safe.</summary>
internal sealed class TourSites
{
    private const int NoClass = -1;

    private readonly ConcurrentDictionary<int, ClassOrder> orders = [];

    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    public TourSites(PointSet sites, TourRule rule)
    {
        rule.Classes?.RequireFit(sites);
        if (rule.Stops > sites.Count)
        {
            throw new ArgumentException(
                $"A tour of {rule.Stops} stops needs as many sites, but there are {sites.Count}.", nameof(sites));
        }

        (Rule, Foci) = (rule, new FocusSet(sites.Units));
        ClassOf = rule.Classes?.OfSite ?? new int[sites.Count];
        Usable = [.. FindUsable()];
        HasCoincident = Array.Exists(Usable, site => Foci.OfSite[site] != site);
        Trees = [.. Enumerable.Range(0, HasClasses ? rule.Stops : 1).Select(kind =>
            new SiteTree(Foci.Points, Usable.Where(site => ClassOf[site] == kind)))];
    }

    public TourRule Rule { get; }

    public bool HasClasses => Rule.Classes is not null;

    /// <summary>Whether a tour may be taken in either direction, at the same cost.</summary>
    public bool IsReversible => !Rule.HasFixedOrder && !Rule.IsOpen;

    public FocusSet Foci { get; }

    /// <summary>The class of each site, which is 0 in a model without classes.</summary>
    public int[] ClassOf { get; }

    /// <summary>Whether any usable site is at an earlier site's position.</summary>
    public bool HasCoincident { get; }

    public int[] Usable { get; }

    /// <summary>The usable sites of each class.</summary>
    public SiteTree[] Trees { get; }

    /// <summary>The model's order for the classes of a mask, with one of them required before another.</summary>
    public ClassOrder OrderOf(int classes, int earlier = NoClass, int later = NoClass)
    {
        int key = (classes << 8) | ((earlier + 1) << 4) | (later + 1);
        if (!orders.TryGetValue(key, out ClassOrder? order))
        {
            order = new ClassOrder(Rule.Stops, classes);
            if (Rule.HasFixedOrder)
            {
                order.RequireSequence();
            }
            else if (earlier != NoClass)
            {
                order.Require(earlier, later);
            }

            orders[key] = order;
        }

        return order;
    }

    /// <inheritdoc cref="ClassTours.OrderFrom"/>
    public ClassOrder OrderFrom(int pivotClass) =>
        orders.GetOrAdd(pivotClass + 1, static (key, rule) => ClassTours.OrderFrom(rule, key - 1), Rule);

    /// <summary>
    /// Sites of one class at one position can stand in for each other. So by the tie rule a tour takes the first of
    /// them, and never more than it has stops for.
    /// </summary>
    private IEnumerable<int> FindUsable()
    {
        Dictionary<(int Focus, int Class), int> twins = [];
        for (int site = 0; site < ClassOf.Length; site++)
        {
            (int focus, int kind, int earlier) = (Foci.OfSite[site], ClassOf[site], 0);
            if (focus != site)
            {
                earlier = twins.GetValueOrDefault((focus, kind), ClassOf[focus] == kind ? 1 : 0);
                twins[(focus, kind)] = earlier + 1;
            }

            if (kind != SiteClasses.Unused && earlier < (HasClasses ? 1 : Rule.Stops))
            {
                yield return site;
            }
        }
    }
}
