namespace ExactVoronoi.Formats.Readers.Spreadsheets;

/// <summary>Where a table's header is: the first line that some separator splits into names of coordinates.</summary>
/// <param name="Line">The line, from 1.</param>
/// <param name="Separator">What is between the cells of delimited text.</param>
internal readonly record struct Header(int Line, char Separator)
{
    public const int MaxLine = 100;

    private const string Separators = ",;\t|";

    /// <summary>Finds the header, and warns of text above it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="lines">The ways to read each line. None is asked for after the header.</param>
    /// <param name="content">What the file is read for.</param>
    /// <param name="options">The columns that were named.</param>
    /// <exception cref="InputException">No line near the top names the geometry's columns.</exception>
    public static Header Find(string path, IEnumerable<Reading[]> lines, Content content, ReadOptions options)
    {
        (int Line, string[] Names) likeliest = (1, []);
        bool hasTitle = false;
        int line = 0;
        foreach (Reading[] readings in lines.Take(MaxLine))
        {
            line++;
            if (!hasTitle && Array.Exists(readings, reading => reading.Names.Length > Table.MaxColumns))
            {
                throw Table.TooWide(path, line);
            }

            if (readings.Where(reading => ColumnNames.HoldGeometry(reading.Names, content, options))
                .MaxBy(reading => reading.Names.Length) is Reading found)
            {
                if (hasTitle)
                {
                    options.Warn?.Invoke($"{path}, line {line}: This is the header. The text above it was skipped.");
                }

                return new Header(line, found.Separator);
            }

            likeliest = readings.Select(reading => (Line: line, reading.Names)).Prepend(likeliest)
                .MaxBy(candidate => Likelihood(candidate.Names));
            hasTitle |= !Array.Exists(readings, reading => reading.Names is [] or ["sep=" or "SEP="]);
        }

        throw Explain(path, likeliest.Line, likeliest.Names, content, options);
    }

    /// <summary>A line, split by each separator. Under one name, the rows' commas are in their geometries.</summary>
    public static Reading[] ReadingsOf(string line) =>
    [
        .. (line.AsSpan().ContainsAny(Separators) ? Separators : "\t")
            .Select(separator => new Reading(separator, NamesOf(line.Split(separator, Table.MaxColumns + 1)))),
    ];

    /// <summary>A row whose cells are already apart.</summary>
    public static Reading[] ReadingsOf(string[] cells) => [new Reading(default, NamesOf(cells))];

    private static string[] NamesOf(string[] cells) =>
        [.. cells.Select(name => name.Trim().Trim('"').Trim()).Where(name => name.Length > 0)];

    /// <summary>The likeliest header has a familiar name, or else is the first line with several cells.</summary>
    private static (bool, int) Likelihood(string[] names) =>
        (Has(names, "x", "y", "id", "lat", "latitude", "name"), Math.Min(names.Length, 2));

    private static bool Has(string[] names, params string[] usual) => ColumnNames.Find(names, usual) is not [];

    private static InputException Explain(string path, int line, string[] names, Content content, ReadOptions options)
    {
        string? named = new[] { options.XColumn, options.YColumn, options.WktColumn }.FirstOrDefault(
            name => name is not null && !names.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase));
        string missing = named is not null ? $"column {Wording.Quote(named)}"
            : content == Content.Polygons ? "column 'wkt'"
            : Has(names, "x") ? "column 'y'"
            : Has(names, "y") ? "column 'x'"
            : "columns 'x' and 'y', or 'lon' and 'lat'";
        string flags = content == Content.Polygons ? "" : $"{options.Flag("x")} and {options.Flag("y")}, or ";
        return new InputException(
            path,
            line,
            $"The header lacks the {missing}. It has: {Wording.List(names)}. " +
            $"Name the geometry's columns with {flags}{options.Flag("wkt")}.");
    }

    /// <summary>The cells that are not empty, if a line has this separator.</summary>
    internal sealed record Reading(char Separator, string[] Names);
}
