namespace ExactVoronoi.Formats;

/// <summary>What an output says about a diagram beyond its shapes, and how finely it draws them.</summary>
public sealed record WriteOptions
{
    private static readonly ProgressMeter Silent = new(null);
    private static readonly MapPlane UnknownPlane = new(null);

    /// <summary>The table that the sites came from. With no ids, a site's is its position, from 1.</summary>
    public SiteTable? Sites { get; init; }

    /// <summary>Each site's id, for sites that came from no table. It goes before the table's.</summary>
    /// <exception cref="ArgumentException">An id is null.</exception>
    public IReadOnlyList<string>? Ids
    {
        get;
        init => field = value?.Any(id => id is null) is true
            ? throw new ArgumentException("An id cannot be null.", nameof(Ids))
            : value;
    }

    /// <summary>Each site's class, for a map's symbols.</summary>
    public IReadOnlyList<string>? Classes { get; init; }

    /// <summary>The model for a map's caption and legend, if the diagram has none of its own, as an overlay.</summary>
    public Model? Model { get; init; }

    /// <summary>The area that the window came from. Its coordinate system is named in the output.</summary>
    public StudyArea? Area { get; init; }

    /// <summary>The plane that the diagram is in. The default is that of the sites or the area.</summary>
    public MapPlane? Plane { get; init; }

    /// <summary>
    /// How far a chord may stray from its curve, in the plane. The default is 1e-5 of the window's diagonal.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a positive number.</exception>
    public double? Tolerance { get; init => field = Chords.RequirePositive(value); }

    /// <summary>Whether the regions of a layer get the field "area_error": how far their "area" may be off.</summary>
    public bool AreaErrors { get; init; }

    /// <summary>A map's title. The default describes the diagram's model.</summary>
    public string? Title { get; init; }

    /// <summary>The coordinates' unit of length, such as "m", for outputs. The default is the plane's.</summary>
    public string? Units { get; init; }

    /// <summary>Receives a message for each thing that a format cannot hold.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>
    /// Receives the finished share of writing a diagram in the plane, with its measures and polygons. It rises from 0
    /// to 1, on any thread but one at a time.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the call with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Adds up the work of the call in hand, for <see cref="Progress"/>.</summary>
    internal ProgressMeter Meter { get; init; } = Silent;

    internal MapPlane PlaneOfDiagram =>
        Plane ?? (Sites?.Plane is { CoordinateSystem: not null } own ? own : Area?.Plane) ?? UnknownPlane;

    internal string? UnitsOfDiagram => Units ?? PlaneOfDiagram.Units;

    /// <summary>The options, or the default ones, for a result about so many sites.</summary>
    /// <exception cref="ArgumentException">The options' table or ids are of another number of sites.</exception>
    internal static WriteOptions ForSites(int count, WriteOptions? options)
    {
        options ??= new WriteOptions();
        return (options.Sites?.Ids.Count ?? count) == count && (options.Ids?.Count ?? count) == count
            ? options
            : throw new ArgumentException($"The table and ids must have the result's {count} sites.", nameof(options));
    }

    /// <summary>A site's coordinates as its table has them, if that is in the system of the output.</summary>
    internal Point? TypedPosition(int? site) =>
        site is int row && Sites is not null && Sites.Origin == PlaneOfDiagram.CoordinateSystem
            ? Sites.Source[row]
            : null;

    internal double ToleranceFor(Diagram diagram) => Chords.ToleranceFor(diagram, Tolerance);

    internal string IdOf(int site) => (Ids ?? Sites?.Ids)?[site] ?? SiteTable.DefaultId(site);

    internal string RowNumberOf(int site) => SiteTable.DefaultId(Sites?.RowNumbers[site] - 1 ?? site);

    internal string LabelOf(Region region) => region.Diagram.Dcel.LabelOf(region.Index) is [int site]
        ? IdOf(site)
        : string.Join('|', region.Sites.Select(IdOf));

    internal string LabelOf(Face? face) => face is Face inside ? LabelOf(inside.Region) : "";

    internal Model? ModelOf(Diagram diagram) => Model.Of(diagram) ?? Model;

    internal Caption CaptionOf(Diagram diagram)
    {
        Caption plain = ModelOf(diagram)?.Caption ?? Caption.Unknown;
        string metric = diagram.Metric.IsEuclidean ? "" : $" Distances are in the metric {diagram.Metric}.";
        string part = diagram.IsPartial ? " Only a part of the diagram is shown." : "";
        return plain with { Meaning = plain.Meaning + metric + part };
    }
}
