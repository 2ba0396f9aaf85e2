namespace ExactVoronoi.Verification;

/// <summary>
/// The sites that labels are made of, by class. Sites of one class at one position are twins: they can stand in for
/// each other, so by the tie rule a label takes them in their order.
/// </summary>
internal sealed class SitePool
{
    public const int None = -1;

    /// <param name="sites">The sites.</param>
    /// <param name="classes">Their classes, or null if all are of one.</param>
    /// <param name="places">How many sites of one class a label has. Twins beyond that many are left out.</param>
    public SitePool(PointSet sites, SiteClasses? classes, int places)
    {
        (Points, ClassOf, EarlierTwin) = (sites.Units, classes?.OfSite ?? new int[sites.Count], new int[sites.Count]);
        List<int>[] members = [.. Enumerable.Range(0, classes?.Names.Length ?? 1).Select(_ => new List<int>())];
        Dictionary<(Point, int), (int Last, int Count)> twins = [];
        for (int site = 0; site < sites.Count; site++)
        {
            (EarlierTwin[site], int count) = twins.GetValueOrDefault((Points[site], ClassOf[site]), (None, 0));
            twins[(Points[site], ClassOf[site])] = (site, count + 1);
            if (ClassOf[site] != SiteClasses.Unused && count < places)
            {
                members[ClassOf[site]].Add(site);
            }
        }

        Trees = Array.ConvertAll(members, list => new BoxTree(Points, [.. list]));
    }

    /// <summary>The positions, in units.</summary>
    public Point[] Points { get; }

    public int[] ClassOf { get; }

    /// <summary>By site: the twin just before it, or <see cref="None"/>.</summary>
    public int[] EarlierTwin { get; }

    /// <summary>By class: its sites.</summary>
    public BoxTree[] Trees { get; }
}
