using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Where a table's header is: the first line that some separator splits into names of coordinates.</summary>
/// <param name="Offset">The position of the line's first character.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Separator">What is between cells.</param>
internal readonly record struct Header(int Offset, int Line, char Separator)
{
    public const int MaxLine = 100;

    private const string Separators = ",;\t|";

    /// <exception cref="InputException">No line near the top names the geometry's columns.</exception>
    public static Header Find(string path, string text, Content content, ReadOptions options)
    {
        List<(int Line, string[] Names)> seen = [];
        for (int offset = 0, line = 1; offset < text.Length && line <= MaxLine; line++)
        {
            int end = text.IndexOf('\n', offset) is >= 0 and var found ? found : text.Length;
            (char Separator, string[] Names)[] readings =
                [.. Separators.Select(separator => (separator, Split(text[offset..end], separator)))];
            seen.AddRange(readings.Select(reading => (line, reading.Names)));

            // A header of one name is split alike by all, and then the rows' commas are inside their geometries.
            readings = [.. readings.Where(reading => ColumnNames.HoldGeometry(reading.Names, content, options))];
            if (readings is not [])
            {
                bool alone = text.AsSpan(offset..end).IndexOfAny(Separators) < 0;
                return new Header(
                    offset, line, alone ? '\t' : readings.MaxBy(reading => reading.Names.Length).Separator);
            }

            offset = end + 1;
        }

        throw Explain(path, seen, content, options);
    }

    private static string[] Split(string line, char separator) =>
    [
        .. line.Split(separator, Table.MaxColumns)
            .Select(name => name.Trim().Trim('"').Trim())
            .Where(name => name.Length > 0),
    ];

    private static bool Has(string[] names, params string[] usual) => ColumnNames.Find(names, usual) is not [];

    private static InputException Explain(
        string path, List<(int Line, string[] Names)> seen, Content content, ReadOptions options)
    {
        // The likeliest header has a familiar name, or else is the first line with several cells.
        (int line, string[] names) = seen.MaxBy(
            row => (Has(row.Names, "x", "y", "id", "lat", "latitude", "name"), Math.Min(row.Names.Length, 2)));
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
}
