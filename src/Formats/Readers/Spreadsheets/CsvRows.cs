using nietras.SeparatedValues;

namespace ExactVoronoi.Formats.Readers.Spreadsheets;

/// <summary>Splits delimited text into rows of trimmed, unquoted cells.</summary>
internal sealed class CsvRows(string path, EncodedText text, Header header)
{
    private const string QuoteAdvice = "Put the whole cell in quotes, and double the quotes inside it.";

    /// <summary>Once set, it gets the rows that have no quote and no extra cell, and reading skips them.</summary>
    public Table? Target { get; set; }

    /// <summary>The header and then each row that has any content, with the line where it starts.</summary>
    /// <param name="faults">Gets the rows in which a quote is out of place.</param>
    /// <exception cref="InputException">A row is too long, or the header has such a quote.</exception>
    public IEnumerable<(int Line, string?[] Cells)> Read(RowFaults faults)
    {
        for (int line = header.Line; !faults.IsFull; line++)
        {
            using SepReader reader = Open(line);
            InputException? fault = null;
            while (fault is null && MovePastSimpleRows(reader, ref line))
            {
                (string?[] cells, fault) = Split(reader, line);
                if (fault is null)
                {
                    if (Array.Exists(cells, cell => cell is not null))
                    {
                        yield return (line, cells);
                    }

                    line += LinesOf(reader.Current.Span);
                }
            }

            if (fault is null)
            {
                yield break;
            }

            // The quote may have swallowed the rows after it, so reading starts again on the next line.
            faults.Add(line > header.Line ? fault : throw fault);
        }
    }

    /// <summary>The number of rows below the header, counted up to just past a limit and without keeping any.</summary>
    public int Count(int limit)
    {
        using SepReader reader = Open(header.Line);
        string blank = $" \t\"{header.Separator}";
        int count = -1;
        for (int line = header.Line; count <= limit && MoveNext(reader, line); line += LinesOf(reader.Current.Span))
        {
            count += reader.Current.Span.ContainsAnyExcept(blank) ? 1 : 0;
        }

        return count;
    }

    private static int LinesOf(ReadOnlySpan<char> row) =>
        row.ContainsAny('\n', '\r') ? 1 + row.Count('\n') + row.Count('\r') - row.Count("\r\n") : 1;

    private SepReader Open(int line)
    {
        TextReader source = text.Open();
        for (int skipped = 1; skipped < line; skipped++)
        {
            source.ReadLine();
        }

        var options = new SepReaderOptions(new Sep(header.Separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
        };
        try
        {
            return options.From(source);
        }
        catch (NotSupportedException e)
        {
            throw TooLong(line, e);
        }
    }

    /// <summary>Moves to the next row that the <see cref="Target"/> does not take.</summary>
    private bool MovePastSimpleRows(SepReader reader, ref int line)
    {
        for (; MoveNext(reader, line); line++)
        {
            SepReader.Row row = reader.Current;
            if (Target is not Table table || row.ColCount > table.Columns.Length || row.Span.Contains('"'))
            {
                return true;
            }

            bool hasContent = false;
            for (int i = 0; i < row.ColCount; i++)
            {
                ReadOnlySpan<char> cell = row[i].Span.Trim();
                table[i].Append(table.RowCount, cell);
                hasContent |= !cell.IsEmpty;
            }

            if (hasContent)
            {
                table.Add(line, 0, []);
            }
        }

        return false;
    }

    private bool MoveNext(SepReader reader, int line)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException e)
        {
            throw TooLong(line, e);
        }
    }

    private InputException TooLong(int line, Exception inner) =>
        new(path, line, "The row has over 16 million characters. Is a quote left open?", inner);

    /// <summary>The current row's cells, with null for an empty one.</summary>
    private (string?[] Cells, InputException? Fault) Split(SepReader reader, int line)
    {
        SepReader.Row row = reader.Current;
        string?[] cells = new string?[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            if (Unquote(row[i].Span.Trim()) is not string cell)
            {
                string reason = $"Cell {i + 1} has a stray or unclosed quote. {QuoteAdvice}";
                return ([], new InputException(path, line, reason));
            }

            cells[i] = cell.Length == 0 ? null : cell;
        }

        return (cells, null);
    }

    // Sep lets any quote open a quoted stretch and accepts what results, so one stray quote would swallow the rows
    // after it without a word. Unquoting here lets us refuse that.
    private string? Unquote(ReadOnlySpan<char> cell)
    {
        if (cell is not ['"', .. var inside, '"'])
        {
            return cell.ContainsAny(header.Separator, '\n', '\r') || cell.Count('"') % 2 != 0 ? null : cell.ToString();
        }

        return inside.Count('"') == 2 * inside.Count("\"\"")
            ? EncodedText.WithPlainLineEnds(inside.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal))
            : null;
    }
}
