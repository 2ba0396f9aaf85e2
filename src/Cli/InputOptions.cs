using ExactVoronoi.Formats.Readers;

namespace ExactVoronoi.Cli;

/// <summary>The options that say how to read one input file. Those of all files but the sites' have a prefix.</summary>
internal sealed class InputOptions
{
    private readonly string prefix;
    private readonly Option<string?> wkt, layer, crs;
    private readonly Option<string[]> where;
    private readonly Option<string?>? x, y, id;

    /// <param name="prefix">Such as "area-".</param>
    /// <param name="owner">What the help calls the file, such as "area's".</param>
    /// <param name="content">What it is read for.</param>
    /// <param name="hasIds">Whether results name the file's rows.</param>
    public InputOptions(string prefix, string owner, Content content, bool hasIds = true)
    {
        this.prefix = prefix;
        if (content == Content.Points)
        {
            x = Flag.Text($"--{prefix}x", "COLUMN", $"The {owner} column of eastings or longitudes.");
            y = Flag.Text($"--{prefix}y", "COLUMN", $"The {owner} column of northings or latitudes.");
            string help = $"The {owner} column of ids. Default: id, or the row number.";
            id = hasIds ? Flag.Text($"--{prefix}id", "COLUMN", help) : null;
        }

        wkt = Flag.Text($"--{prefix}wkt", "COLUMN", $"The {owner} column of WKT.");
        layer = Flag.Text($"--{prefix}layer", "NAME", $"The {owner} layer in a GeoPackage or ZIP archive, or sheet.");
        where = new Option<string[]>($"--{prefix}where")
        {
            HelpName = "COLUMN=VALUE",
            Description = $"Read only the {owner} rows with this value, or one of several: class=bank,cafe. "
                + "May be repeated.",
        };
        crs = Flag.Text($"--{prefix}crs", "EPSG:N|FILE.prj", $"The {owner} coordinate system, in place of the file's.");
    }

    public Option[] All => [.. new Option?[] { x, y, wkt, id, layer, where, crs }.OfType<Option>()];

    /// <summary>Every file that reading a path opens, none of which may be overwritten.</summary>
    public IEnumerable<string> Files(ParseResult parsed, string? path) => path is null ? [] :
    [
        path,
        .. LayerFile.PartsOf(path),
        .. new[] { parsed.GetValue(crs) }.OfType<string>().Where(IsFile),
    ];

    /// <summary>The options of all files, with this file's added.</summary>
    /// <exception cref="UsageException">A value is malformed.</exception>
    public ReadOptions Apply(ParseResult parsed, ReadOptions common) => common with
    {
        FlagPrefix = prefix,
        XColumn = x is null ? null : parsed.GetValue(x),
        YColumn = y is null ? null : parsed.GetValue(y),
        IdColumn = id is null ? null : parsed.GetValue(id),
        WktColumn = parsed.GetValue(wkt),
        Layer = parsed.GetValue(layer),
        Filters = Array.ConvertAll(parsed.GetValue(where) ?? [], FilterOf),
        FiltersAreLists = true,
        CoordinateSystem = parsed.GetValue(crs) is string system ? SystemNamed(crs.Name, system) : null,
    };

    public static bool IsFile(string system) =>
        system.EndsWith(".prj", StringComparison.OrdinalIgnoreCase) || File.Exists(system);

    /// <exception cref="UsageException">The option's value names no system.</exception>
    public static CoordinateSystem SystemNamed(string option, string name)
    {
        try
        {
            return CoordinateSystem.Parse(IsFile(name) ? InputFile.TextOf(TextFile.Load(name)) : name);
        }
        catch (FormatException e)
        {
            throw new UsageException($"{option} {Wording.Quote(name)}: {e.Message}", e);
        }
    }

    private (string Column, string Value) FilterOf(string text) => text.Split('=', 2) is [string column, string value]
        ? (column, value)
        : throw new UsageException($"{where.Name} needs COLUMN=VALUE.");
}
