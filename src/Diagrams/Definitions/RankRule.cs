namespace ExactVoronoi;

/// <summary>
/// The labels of the straight-edged models. Each of these ranks the sites by distance, and a label has the first few.
/// </summary>
/// <param name="Places">How many sites a label takes from each ranking.</param>
/// <param name="Classes">The classes, if each is ranked on its own.</param>
internal sealed record RankRule(int Places, SiteClasses? Classes = null)
    : LabelRule(Places * (Classes?.Names.Length ?? 1), Classes, HasFixedOrder: true)
{
    /// <summary>The ordinary diagram's rule.</summary>
    public static RankRule Nearest { get; } = new(1) { HasRegionPerSite = true };

    /// <summary>Whether a label lists its sites by index, so that their order by distance does not matter.</summary>
    public bool IsSet { get; init; }

    /// <summary>Whether the farthest site ranks first.</summary>
    public bool IsFarthest { get; init; }

    /// <summary>Whether region i is that of site i, even if it has no face.</summary>
    public bool HasRegionPerSite { get; init; }

    /// <summary>
    /// The factor of the distance to the site at an index of a label. With these factors, the winner has the least sum
    /// of distances, and the least sum of squared distances too.
    /// </summary>
    public int WeightOf(int index) => IsFarthest ? -1 : IsSet ? 1 : Places - (index % Places);

    /// <summary>The rows of each ranking. Null stands for all rows.</summary>
    /// <exception cref="ArgumentException">There are too few sites, or the classes do not fit them.</exception>
    public int[]?[] Rankings(PointSet sites)
    {
        RequireFit(sites);
        if (Classes is null)
        {
            return [null];
        }

        ILookup<int, int> rows = Enumerable.Range(0, sites.Count).ToLookup(row => Classes.OfSite[row]);
        return [.. Enumerable.Range(0, Classes.Names.Length).Select(number => rows[number].ToArray())];
    }

    /// <exception cref="ArgumentException">There are too few sites, or the classes do not fit them.</exception>
    public void RequireFit(PointSet sites)
    {
        Classes?.RequireFit(sites);
        if (sites.Count < Places)
        {
            throw new ArgumentException(
                Places == 1
                    ? "A diagram needs at least one site."
                    : $"Order {Places} needs at least {Places} sites, but there are {sites.Count}.",
                nameof(sites));
        }
    }
}
