namespace ExactVoronoi.Straight;

/// <summary>The cheapest label of a straight-edged model at a point, exactly. Immutable and thread-safe.</summary>
/// <param name="sites">The sites.</param>
/// <param name="trees">The groups of sites, each of which fills the same number of places in a label.</param>
/// <param name="places">That number.</param>
/// <param name="inOrder">Whether the places are filled by distance, and not by row.</param>
internal sealed class LabelSearch(PointSet sites, RankingTree[] trees, int places, bool inOrder)
{
    /// <summary>
    /// The lexicographically smallest of the cheapest labels, and the sum of the distances to its sites.
    /// </summary>
    public Choice Choose(ExactPoint point)
    {
        int[] label = Best(Rank(sites.Scale.ToUnits(point.Value)));
        return new Choice(
            label, label.Aggregate(RootSum.Zero, (sum, row) => sum + point.DistanceTo(sites.ExactAt(row))));
    }

    /// <summary>
    /// The first region that has a face and a cheapest label at a point of the window, in the sites' units.
    /// </summary>
    public int Locate(Dcel dcel, RationalPoint point)
    {
        Ranking[] rankings = Rank(point);
        int[] best = Best(rankings);
        int region = FirstFrom(dcel, best);
        if (region < dcel.RegionCount && HasFace(dcel, region) && dcel.LabelOf(region).AsSpan().SequenceEqual(best))
        {
            return region;
        }

        // That label wins only on a line or at a point, or only outside the window.
        return rankings[0].Candidates.Order()
            .SelectMany(row => RegionsStartingWith(dcel, row))
            .First(tied => HasFace(dcel, tied) && IsCheapest(dcel.LabelOf(tied), rankings));
    }

    private static bool HasFace(Dcel dcel, int region) => dcel.FirstFace[region] < dcel.FirstFace[region + 1];

    private static IEnumerable<int> RegionsStartingWith(Dcel dcel, int row)
    {
        int first = FirstFrom(dcel, [row]);
        return Enumerable.Range(first, FirstFrom(dcel, [row + 1]) - first);
    }

    /// <summary>The first region whose label is not before the given one.</summary>
    private static int FirstFrom(Dcel dcel, ReadOnlySpan<int> label)
    {
        (int low, int high) = (0, dcel.RegionCount);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = dcel.LabelOf(middle).AsSpan().SequenceCompareTo(label) < 0
                ? (middle + 1, high)
                : (low, middle);
        }

        return low;
    }

    private Ranking[] Rank(RationalPoint point) => Array.ConvertAll(trees, tree => tree.Rank(point, places));

    private int[] Best(Ranking[] rankings) =>
        [.. rankings.SelectMany(ranking => inOrder ? ranking.Best : ranking.Best.Order())];

    private bool IsCheapest(ArraySegment<int> label, Ranking[] rankings) =>
        rankings.Select((ranking, group) => ranking.IsTiedBy(label.Slice(group * places, places), inOrder))
            .All(tied => tied);
}
