using nietras.SeparatedValues;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Splits delimited text into rows of trimmed, unquoted cells.</summary>
internal static class CsvRows
{
    private const string QuoteAdvice = "Put the whole cell in quotes, and double the quotes inside it.";

    /// <summary>The header and then each row that has any content, with the line where it starts.</summary>
    /// <exception cref="InputException">A quote is out of place.</exception>
    public static IEnumerable<(int Line, string[] Cells)> Read(string path, string text, Header header)
    {
        var options = new SepReaderOptions(new Sep(header.Separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
        };
        using SepReader reader = options.FromText(text[header.Offset..]);
        int line = header.Line;
        while (Next(reader, path, line, header.Separator) is (string[] cells, int lines))
        {
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return (line, cells);
            }

            line += lines;
        }
    }

    private static (string[] Cells, int Lines)? Next(SepReader reader, string path, int line, char separator)
    {
        try
        {
            if (!reader.MoveNext())
            {
                return null;
            }
        }
        catch (NotSupportedException e)
        {
            throw new InputException(path, line, "The row has over 16 million characters. Is a quote left open?", e);
        }

        SepReader.Row row = reader.Current;
        string[] cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = Unquote(row[i].Span.Trim(), separator)
                ?? throw new InputException(path, line, $"Cell {i + 1} has a stray or unclosed quote. {QuoteAdvice}");
        }

        return (cells, row.Span.Count('\n') + 1);
    }

    // Sep lets any quote open a quoted stretch and accepts what results, so one stray quote would swallow the rows
    // after it without a word. Unquoting here lets us refuse that.
    private static string? Unquote(ReadOnlySpan<char> cell, char separator)
    {
        if (cell is not ['"', .. var inside, '"'])
        {
            return cell.ContainsAny(separator, '\n') || cell.Count('"') % 2 != 0 ? null : cell.ToString();
        }

        return inside.Count('"') == 2 * inside.Count("\"\"")
            ? inside.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : null;
    }
}
