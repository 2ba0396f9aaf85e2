namespace ExactVoronoi.Verification;

/// <summary>
/// The definition of the straight-edged models. Each ranks the sites of every class by distance, and a label has the
/// first few of each class. So the set on which a label wins or ties is an intersection of half-planes, which is closed
/// and convex.
/// </summary>
internal sealed class RankDefinition(PointSet sites, RankRule rule)
{
    private readonly SitePool pool = new(sites, rule.Classes, rule.Places);
    private readonly int places = rule.Places;

    // 1 if nearer is better, and -1 if farther is.
    private readonly int sense = rule.IsFarthest ? -1 : 1;

    /// <summary>Whether every site has a region, even with no face.</summary>
    public bool ListsAllSites => rule.HasRegionPerSite;

    /// <summary>Why some sites are no label of the model, or null.</summary>
    public string? WhyNotAllowed(IReadOnlyList<int> label) =>
        label.Count != places * pool.Trees.Length ? $"it does not have {places * pool.Trees.Length} sites"
        : label.Distinct().Count() != label.Count ? "it has a site twice"
        : label.Where((site, i) => pool.ClassOf[site] != i / places).Any() ? "it does not have each class in its place"
        : rule.IsSet && !label.Order().SequenceEqual(label) ? "its sites are not in rising order"
        : null;

    /// <summary>An earlier label that ties with this one everywhere, or null.</summary>
    public int[]? EarlierEqual(IReadOnlyList<int> label)
    {
        HashSet<int> before = [];
        foreach (int site in label)
        {
            if (pool.EarlierDuplicate[site] is not SitePool.None and var duplicate && !before.Contains(duplicate))
            {
                return Exchange(label, site, duplicate);
            }

            before.Add(site);
        }

        return null;
    }

    /// <summary>A label that is strictly better than this one at a point, or null if there is none.</summary>
    /// <param name="label">An allowed label.</param>
    /// <param name="point">The point.</param>
    /// <param name="winner">A label that is known to win there, which saves the search, or null.</param>
    public int[]? Better(IReadOnlyList<int> label, ProjectivePoint point, IReadOnlyList<int>? winner)
    {
        int Rank(int site, int other) => sense * point.Compare(pool.Points[site], pool.Points[other]);
        HashSet<int> members = [.. label];
        for (int kind = 0; kind < pool.Trees.Length; kind++)
        {
            int last = label[kind * places];
            for (int i = (kind * places) + 1; i < (kind + 1) * places; i++)
            {
                if (Rank(label[i], last) >= 0)
                {
                    last = label[i];
                }
                else if (!rule.IsSet)
                {
                    return Exchange(label, last, label[i]);
                }
            }

            // If the label omits a site that is better than its last, then it also omits such a site of any winner. So
            // a known winner's sites are the only candidates.
            IEnumerable<int> candidates = winner?.Skip(kind * places).Take(places)
                ?? pool.Trees[kind].Where(box => point.MayHoldBetter(box, pool.Points[last], sense));
            foreach (int candidate in candidates)
            {
                if (!members.Contains(candidate) && Rank(candidate, last) < 0)
                {
                    return Exchange(label, last, candidate);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// The two sites whose bisector divides two neighboring labels. The first is nearer on the left label's side.
    /// </summary>
    public (Point Left, Point Right) SeparatingSites(IReadOnlyList<int> left, IReadOnlyList<int> right)
    {
        (int own, int other) = rule.IsSet
            ? (left.Except(right).First(), right.Except(left).First())
            : left.Zip(right).First(pair => pair.First != pair.Second);
        return sense > 0 ? (pool.Points[own], pool.Points[other]) : (pool.Points[other], pool.Points[own]);
    }

    private int[] Exchange(IReadOnlyList<int> label, int one, int other)
    {
        IEnumerable<int> members = label.Select(site => site == one ? other : site == other ? one : site);
        return [.. rule.IsSet ? members.Order() : members];
    }
}
