namespace ExactVoronoi;

/// <summary>The classes that a model uses, and which of them each site has.</summary>
internal sealed class SiteClasses
{
    /// <summary>The class of a site that the model leaves out.</summary>
    public const int Unused = -1;

    /// <param name="classes">Each site's class.</param>
    /// <param name="chosen">The classes to use, or null for all, in order of first appearance.</param>
    /// <exception cref="ArgumentException">A class is empty, or a chosen one is repeated or has no site.</exception>
    public SiteClasses(IEnumerable<string> classes, IEnumerable<string>? chosen)
    {
        ArgumentNullException.ThrowIfNull(classes);
        string[] ofSite = [.. classes];
        if (Array.FindIndex(ofSite, string.IsNullOrWhiteSpace) is >= 0 and var blank)
        {
            throw new ArgumentException($"Site {blank} has an empty class.", nameof(classes));
        }

        string[] present = [.. ofSite.Distinct(StringComparer.Ordinal)];
        Names = chosen is null ? present : [.. chosen];
        var known = new HashSet<string>(present, StringComparer.Ordinal);
        var number = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (string name in Names)
        {
            if (!known.Contains(name))
            {
                string list = string.Join(", ", present.Take(20)) + (present.Length > 20 ? ", ..." : string.Empty);
                throw new ArgumentException(
                    $"No site has the class '{name}'. The classes are: {list}.", nameof(chosen));
            }

            if (!number.TryAdd(name, number.Count))
            {
                throw new ArgumentException($"The class '{name}' is named twice.", nameof(chosen));
            }
        }

        OfSite = Array.ConvertAll(ofSite, name => number.GetValueOrDefault(name, Unused));
    }

    public string[] Names { get; }

    /// <summary>By site: an index into <see cref="Names"/>, or <see cref="Unused"/>.</summary>
    public int[] OfSite { get; }

    /// <exception cref="ArgumentException">There is not one class for each site.</exception>
    public void RequireFit(PointSet sites)
    {
        if (OfSite.Length != sites.Count)
        {
            throw new ArgumentException(
                $"There are {sites.Count} sites but {OfSite.Length} class entries.", nameof(sites));
        }
    }
}
