namespace ExactVoronoi.Location.Entry;

/// <summary>
/// The sites that compete with a facility, and the simplest model that gives it the same catchment: the order within a
/// label does not matter, and in a multiple diagram neither do the other classes.
/// </summary>
internal sealed class CompetitorSet
{
    private readonly EntryRule entry;
    private readonly SiteClasses? classes;
    private readonly int ownClass;

    /// <exception cref="ArgumentException">The model does not fit the sites or the facility.</exception>
    public CompetitorSet(PointSet sites, Model model, int? site, string? facilityClass)
    {
        (Sites, Moving, Metric) = (sites, site, model.Metric);
        entry = model.Entry ?? throw new ArgumentException(
            "Entry and relocation need a model whose sites are points, with no radius.", nameof(model));
        (int size, classes) = (entry.Size, model.Rule.Classes);
        classes?.RequireFit(sites);
        ownClass = ClassOf(site, facilityClass);
        int count = sites.Count + (site is null ? 1 : 0);
        if (size > count)
        {
            throw new ArgumentException(
                $"A label has {size} sites, but with the facility there are only {count}.", nameof(sites));
        }

        Tour = model.Tour;
        int[] classIndices = Tour is not null && classes is not null ? [.. Enumerable.Range(0, size)] : [ownClass];
        ILookup<int, int> rows = Enumerable.Range(0, sites.Count).Where(row => row != site).ToLookup(ClassIndexOf);
        (Groups, Picks) = (Array.ConvertAll(classIndices, index => rows[index].ToArray()), size / classIndices.Length);
        if (Array.Exists(Groups, group => group.Length < Picks))
        {
            // No label can do without the facility, so it serves the whole window, as a sole site does.
            (Groups, Picks, Tour, entry) = ([[]], 1, null, new NearestModel().Entry);
        }

        Rows = [.. Groups.SelectMany(group => group).Order()];
    }

    public PointSet Sites { get; }

    public int? Moving { get; }

    public Metric Metric { get; }

    public TourRule? Tour { get; }

    public string[] ClassNames => classes?.Names ?? [];

    public string? ClassName => classes?.Names[ownClass];

    public bool IsFarthest => entry.IsFarthest;

    /// <summary>
    /// The competing sites' indices, in groups. A label takes <see cref="Picks"/> sites from each group.
    /// </summary>
    public int[][] Groups { get; }

    public int Picks { get; }

    /// <summary>The indices of all competing sites, in rising order.</summary>
    public int[] Rows { get; }

    /// <summary>
    /// The index of a site's class. It is 0 if the model has no classes, and negative if it leaves this one out.
    /// </summary>
    public int ClassIndexOf(int row) => classes?.OfSite[row] ?? 0;

    /// <summary>Whether the facility is an existing site, and this is its present position.</summary>
    public bool Stays(FacilityPosition position) => Moving is int site && position.IsOn(Sites, site);

    public int? SiteAt(FacilityPosition position) => Stays(position)
        ? Moving
        : Enumerable.Range(0, Sites.Count).Where(row => position.IsOn(Sites, row)).Cast<int?>().FirstOrDefault();

    /// <summary>The input of a diagram of the facility and some competing sites, given in rising order.</summary>
    public (PointSet Sites, Model Model, int Facility) Join(FacilityPosition position, int[] rows)
    {
        int place = Stays(position) ? ~Array.BinarySearch(rows, Moving!.Value) : rows.Length;
        IEnumerable<string> names = rows[..place].Select(ClassIndexOf).Append(ownClass)
            .Concat(rows[place..].Select(ClassIndexOf)).Select(index => ClassNames[index]);
        return (position.Among(Sites, rows, place), entry.Simplest(names).Under(Metric), place);
    }

    private int ClassOf(int? site, string? facilityClass)
    {
        if (classes is null)
        {
            return facilityClass is null
                ? 0
                : throw new ArgumentException("The model has no classes.", nameof(facilityClass));
        }

        int classIndex = site is int row ? classes.OfSite[row] : Array.IndexOf(classes.Names, facilityClass);
        string choices = string.Join(", ", classes.Names.Take(20)) + (classes.Names.Length > 20 ? ", ..." : "");
        return classIndex >= 0 ? classIndex : throw new ArgumentException(
            $"The facility must have one of the model's classes: {choices}.",
            site is null ? nameof(facilityClass) : nameof(site));
    }
}
