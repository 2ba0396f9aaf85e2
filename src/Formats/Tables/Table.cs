using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Tables;

/// <summary>A file's cells as text, by column, with the line of each row for messages.</summary>
internal sealed class Table
{
    private readonly List<string>[] columns;
    private readonly List<int> lines = [];

    private Table(string path, Header header, string[] names)
    {
        (Path, Header, Names) = (path, header, names);
        columns = Array.ConvertAll(names, _ => new List<string>());
    }

    public string Path { get; }

    public Header Header { get; }

    public string[] Names { get; }

    public int RowCount => lines.Count;

    /// <exception cref="InputException">The file is no table with x and y, or has no rows.</exception>
    public static Table Read(string path, ReadOptions options)
    {
        string text = TextFile.Read(path, options.Encoding, strict: true);
        Header header = Header.Find(path, text);
        string above = text[..header.Offset].Trim().Trim(header.Separator, '\n');
        if (above.Length > 0 && !above.Equals("sep=", StringComparison.OrdinalIgnoreCase))
        {
            options.Warn?.Invoke($"{path}, line {header.Line}: This is the header. The text above it was skipped.");
        }

        Table? table = null;
        foreach ((int line, string[] cells) in CsvRows.Read(path, text, header))
        {
            table?.Add(line, cells);
            table ??= new Table(path, header, cells);
        }

        return table is { RowCount: > 0 }
            ? table
            : throw new InputException(path, header.Line, "There are no rows below the header.");
    }

    /// <summary>The column of this name in any letter case, or null.</summary>
    /// <exception cref="InputException">Several columns have the name.</exception>
    public List<string>? Find(string name)
    {
        int[] matches = [.. Enumerable.Range(0, Names.Length)
            .Where(i => Names[i].Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))];
        return matches switch
        {
            [] => null,
            [int only] => columns[only],
            _ => throw HeaderFault(
                $"Columns {matches[0] + 1} and {matches[1] + 1} are both named {Wording.Quote(name)}."),
        };
    }

    /// <exception cref="InputException">There is not exactly one column of this name.</exception>
    public List<string> Require(string name) => Find(name)
        ?? throw HeaderFault($"The header lacks the column {Wording.Quote(name)}. It has: {Wording.List(Names)}.");

    public IEnumerable<string> Row(int row) => columns.Select(column => column[row]);

    public int LineOf(int row) => lines[row];

    public InputException Fault(int row, string reason) => new(Path, lines[row], reason);

    public InputException HeaderFault(string reason) => new(Path, Header.Line, reason);

    private void Add(int line, string[] cells)
    {
        if (Array.FindLastIndex(cells, cell => cell.Length > 0) is var last && last >= Names.Length)
        {
            throw new InputException(
                Path,
                line,
                $"The row has {last + 1} cells and the header has {Names.Length}. " +
                $"A cell that contains {Wording.Quote($"{Header.Separator}")} must be in quotes.");
        }

        lines.Add(line);
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i].Add(i < cells.Length ? cells[i] : "");
        }
    }
}
