namespace ExactVoronoi.Formats;

/// <summary>Settles what a file does not say about itself. Names of columns and layers match in any case.</summary>
public sealed record ReadOptions
{
    /// <summary>The encoding of text with no byte-order mark. The default is detected.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark of a table's coordinates.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>A table's column of eastings or longitudes. The default is found by its name.</summary>
    public string? XColumn { get; init; }

    /// <summary>A table's column of northings or latitudes. The default is found by its name.</summary>
    public string? YColumn { get; init; }

    /// <summary>
    /// The third coordinate's column for a <see cref="SiteTable3"/>. The default is found by its name.
    /// </summary>
    public string? ZColumn { get; init; }

    /// <summary>A table's column of geometries in well-known text. The default is found by its name.</summary>
    public string? WktColumn { get; init; }

    /// <summary>The column of the points' ids. The default is "id", if there is one.</summary>
    public string? IdColumn { get; init; }

    /// <summary>
    /// A GeoPackage's layer, a workbook's sheet, or the Shapefile in a ZIP archive. Needed if several could be meant.
    /// </summary>
    public string? Layer { get; init; }

    /// <summary>Reads only the rows that have this value in this column.</summary>
    public (string Column, string Value)? Where { get; init; }

    /// <summary>
    /// Reads only the rows that have, in each column named here, one of the values given for it. <see cref="Where"/>
    /// counts as one more of these.
    /// </summary>
    /// <exception cref="ArgumentException">The list, a column or a value is null.</exception>
    public IReadOnlyList<(string Column, string Value)> Filters
    {
        get;
        init => field = value?.All(filter => filter is (not null, not null)) is true
            ? value
            : throw new ArgumentException("A filter needs a column and a value.", nameof(Filters));
    } = [];

    /// <summary>What messages call a stream, such as the name of an uploaded file.</summary>
    public string? StreamName { get; init; }

    /// <summary>The file's coordinate system, in place of any that it names.</summary>
    public CoordinateSystem? CoordinateSystem { get; init; }

    /// <summary>Whether to take coordinates as they are, and neither project nor convert them.</summary>
    public bool Planar { get; init; }

    /// <summary>Receives a message for each thing that was skipped, assumed or repaired.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>The plane to read into, or null for one of the file's own.</summary>
    internal MapPlane? Plane { get; init; }

    /// <summary>The options, or the default ones, for reading into a plane.</summary>
    internal static ReadOptions Into(MapPlane plane, ReadOptions? options)
    {
        ArgumentNullException.ThrowIfNull(plane);
        return (options ?? new ReadOptions()) with { Plane = plane };
    }

    /// <summary>What the tool's flags for this file start with, such as "area-".</summary>
    internal string FlagPrefix { get; init; } = "";

    /// <summary>Whether a filter's value that no row has is a list of values, with commas between them.</summary>
    internal bool FiltersAreLists { get; init; }

    /// <summary>Whether the result has a line for each row with no geometry, so that none is called skipped.</summary>
    internal bool KeepsEmptyRows { get; init; }

    /// <summary>Whether the rows are numbered whatever their ids, as where no result names them.</summary>
    internal bool IgnoresIds { get; init; }

    /// <summary>Whether the third coordinate will be read, so that a column "z" is no fault.</summary>
    internal bool IsSpatial { get; init; }

    internal string Flag(string name) => $"--{FlagPrefix}{name}";

    /// <summary>Picks one of a file's layers: the one named, or the only one that could be meant.</summary>
    /// <exception cref="InputException">There is not exactly one.</exception>
    internal string ChooseLayer(string path, string[] names, Func<string, bool> fits, string noun = "layer")
    {
        string[] chosen = Layer is string wanted
            ? [.. names.Where(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase))]
            : names is [_] ? names : [.. names.Where(fits)];
        string cause = Layer is null ? $"It has several {noun}s" : $"It has no {noun} {Wording.Quote(Layer)}";
        return chosen is [string only] ? only : throw new InputException(
            path,
            null,
            names is [] ? "It has no layer of features."
                : $"{cause}. Give {Flag("layer")} with one of: {Wording.List(names)}.");
    }

    /// <summary>The system that a file's text names, unless these options name one in its place.</summary>
    /// <exception cref="InputException">The text is no coordinate system, and one is needed.</exception>
    internal CoordinateSystem? ParseSystem(string path, string text)
    {
        try
        {
            return CoordinateSystem ?? CoordinateSystem.Parse(text);
        }
        catch (FormatException e)
        {
            return Planar ? null : throw new InputException(
                path,
                null,
                $"The coordinate system {Wording.Quote(text)} cannot be read. {e.Message} Name it with {Flag("crs")}.",
                e);
        }
    }
}
