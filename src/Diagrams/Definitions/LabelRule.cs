namespace ExactVoronoi;

/// <summary>Which lists of sites are labels of a model.</summary>
/// <param name="Size">The number of sites in a label.</param>
/// <param name="Classes">The classes, if a label has one site of each.</param>
/// <param name="HasFixedOrder">Whether those sites come in the order of the classes.</param>
internal abstract record LabelRule(int Size, SiteClasses? Classes, bool HasFixedOrder)
{
    /// <summary>A user's label as an array.</summary>
    /// <exception cref="ArgumentException">It is no label, or the classes do not fit the sites.</exception>
    public int[] Read(
        PointSet sites, IEnumerable<int> label, [CallerArgumentExpression(nameof(label))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(label, name);
        Classes?.RequireFit(sites);
        int[] members = [.. label];
        return Fault(sites, members) is { } cause
            ? throw new ArgumentException($"({string.Join(", ", members)}) is no label of the model: {cause}.", name)
            : members;
    }

    private string? Fault(PointSet sites, int[] members)
    {
        if (members.Length != Size)
        {
            return $"it has {members.Length} sites instead of {Size}";
        }

        if (Array.FindIndex(members, site => site < 0 || site >= sites.Count) is >= 0 and var stray)
        {
            return $"there is no site {members[stray]} among {sites.Count}, counting from 0";
        }

        if (members.Distinct().Count() < Size)
        {
            return "it has a site twice";
        }

        IEnumerable<int>? kinds = Classes is null ? null : members.Select(site => Classes.OfSite[site]);
        return kinds is null || (HasFixedOrder ? kinds : kinds.Order()).SequenceEqual(Enumerable.Range(0, Size))
            ? null
            : $"it needs one site of each of the classes {string.Join(", ", Classes!.Names)}"
                + (HasFixedOrder ? ", in this order" : string.Empty);
    }
}
