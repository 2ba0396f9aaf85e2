using System.Runtime.CompilerServices;

namespace ExactVoronoi;

/// <summary>Which lists of sites are labels of a model.</summary>
/// <param name="Size">The number of sites in a label.</param>
/// <param name="Classes">The classes, if a label has one site of each.</param>
/// <param name="InClassOrder">Whether those sites come in the order of the classes.</param>
internal sealed record LabelRule(int Size, SiteClasses? Classes = null, bool InClassOrder = false)
{
    /// <summary>By place in a label: the factor of that site's squared distance, in a straight-edged model.</summary>
    public Func<int, int> WeightOf { get; private init; } = _ => 1;

    public static LabelRule Of(Model model) => model switch
    {
        TourModel tour => new(tour.Stops, tour.SiteClasses, tour.HasFixedOrder),
        NearestModel or CircleModel => new(1),
        FarthestModel => new(1) { WeightOf = _ => -1 },
        OrderModel set => new(set.Order),
        OrderedModel list => new(list.Order) { WeightOf = place => list.Order - place },
        MultipleModel multiple => new(multiple.Classes.Count, multiple.SiteClasses, InClassOrder: true),
        _ => throw new NotSupportedException($"A {model.GetType().Name} has no bisectors."),
    };

    /// <summary>The exact positions of a label's sites.</summary>
    /// <exception cref="ArgumentException">It is no label, or the classes do not fit the sites.</exception>
    public RationalPoint[] Read(
        PointSet sites, IEnumerable<int> label, [CallerArgumentExpression(nameof(label))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(label, name);
        Classes?.RequireFit(sites);
        int[] members = [.. label];
        return Fault(sites, members) is { } cause
            ? throw new ArgumentException($"({string.Join(", ", members)}) is no label of the model: {cause}.", name)
            : Array.ConvertAll(members, site => sites.ExactAt(site).Value);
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
        return kinds is null || (InClassOrder ? kinds : kinds.Order()).SequenceEqual(Enumerable.Range(0, Size))
            ? null
            : $"it needs one site of each of the classes {string.Join(", ", Classes!.Names)}"
                + (InClassOrder ? ", in this order" : string.Empty);
    }
}
