using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Where a table's header is: the first line that some separator splits into the columns x and y.</summary>
/// <param name="Offset">The position of the line's first character.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Separator">What is between cells.</param>
internal readonly record struct Header(int Offset, int Line, char Separator)
{
    public const int MaxLine = 100;

    private const string Separators = ",;\t|";

    /// <exception cref="InputException">No line near the top names the columns x and y.</exception>
    public static Header Find(string path, string text)
    {
        List<(int Line, string[] Names)> seen = [];
        for (int offset = 0, line = 1; offset < text.Length && line <= MaxLine; line++)
        {
            int end = text.IndexOf('\n', offset) is >= 0 and var found ? found : text.Length;
            foreach (char separator in Separators)
            {
                string[] names = Split(text[offset..end], separator);
                if (Has(names, "x") && Has(names, "y"))
                {
                    return new Header(offset, line, separator);
                }

                seen.Add((line, names));
            }

            offset = end + 1;
        }

        throw text.AsSpan().TrimStart() is ['{' or '[', ..]
            ? new InputException(path, null, "This looks like JSON. Points are read from a CSV table with x and y.")
            : Explain(path, seen);
    }

    private static string[] Split(string line, char separator) =>
        [.. line.Split(separator, 10_000).Select(name => name.Trim().Trim('"').Trim()).Where(name => name.Length > 0)];

    private static bool Has(string[] names, params string[] wanted) =>
        names.Any(name => wanted.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static InputException Explain(string path, List<(int Line, string[] Names)> seen)
    {
        foreach ((int line, string[] names) in seen)
        {
            if (Has(names, "lon", "lng", "long", "longitude") && Has(names, "lat", "latitude"))
            {
                return new InputException(
                    path,
                    line,
                    "The table has longitude and latitude, and only planar coordinates are supported. " +
                    "Project it, to UTM for example, and name the columns x and y.");
            }
        }

        // The likeliest header has a familiar name, or else is the first line with several cells.
        (int Line, string[] Names) best = seen.MaxBy(
            row => (Has(row.Names, "x", "y", "id", "wkt"), Math.Min(row.Names.Length, 2)));
        string missing = Has(best.Names, "x") ? "column 'y'"
            : Has(best.Names, "y") ? "column 'x'"
            : "columns 'x' and 'y'";
        return new InputException(
            path, best.Line, $"The header lacks the {missing}. It has: {Wording.List(best.Names)}.");
    }
}
