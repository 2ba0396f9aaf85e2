namespace ExactVoronoi.Verification;

/// <summary>
/// The sites that labels are made of, by class. Sites of one class at one position are duplicates. They can replace
/// each other at no cost, so by the tie rule a label takes them in the order of their indices.
/// </summary>
internal sealed class SitePool
{
    public const int None = -1;

    /// <param name="sites">The sites.</param>
    /// <param name="classes">Their classes, or null if all are of one.</param>
    /// <param name="places">
    /// The number of sites of one class in a label. Duplicates beyond that many are left out.
    /// </param>
    public SitePool(PointSet sites, SiteClasses? classes, int places)
    {
        Points = sites.Units;
        ClassOf = classes?.OfSite ?? new int[sites.Count];
        EarlierDuplicate = new int[sites.Count];
        List<int>[] members = [.. Enumerable.Range(0, classes?.Names.Length ?? 1).Select(_ => new List<int>())];
        Dictionary<(Point, int), (int Last, int Count)> duplicates = [];
        for (int site = 0; site < sites.Count; site++)
        {
            (Point, int) key = (Points[site], ClassOf[site]);
            (EarlierDuplicate[site], int count) = duplicates.GetValueOrDefault(key, (None, 0));
            duplicates[key] = (site, count + 1);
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

    /// <summary>By site: the duplicate just before it, or <see cref="None"/>.</summary>
    public int[] EarlierDuplicate { get; }

    /// <summary>By class: its sites.</summary>
    public BoxTree[] Trees { get; }
}
