using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Tables;

/// <summary>A file's rows or features as text, by column, with the place of each for messages.</summary>
internal sealed class Table
{
    public const int MaxRows = 10_000_000;
    public const int MaxColumns = 10_000;

    private const int MaxCells = 200_000_000;

    private readonly List<string>[] columns;

    // A line of 0 is none, as in a binary file. A feature of 0 is a table's row.
    private readonly List<(int Line, int Feature)> places = [];

    /// <exception cref="InputException">There are too many columns.</exception>
    public Table(string path, string[] names, int? headerLine)
    {
        (Path, Names, HeaderLine, Kinds) = (path, names, headerLine, new FieldKind[names.Length]);
        columns = names.Length <= MaxColumns
            ? Array.ConvertAll(names, _ => new List<string>())
            : throw HeaderFault("There are more columns than the limit of 10,000.");
    }

    public string Path { get; }

    /// <summary>Null unless the file is delimited text.</summary>
    public int? HeaderLine { get; }

    /// <summary>What stands between the cells of delimited text, and a comma for other formats.</summary>
    public char Separator { get; init; } = ',';

    public string[] Names { get; }

    public FieldKind[] Kinds { get; private init; }

    public int RowCount => places.Count;

    /// <summary>What messages call the only row, if the file is one bare geometry.</summary>
    public string? SoleSubject { get; init; }

    public List<string> this[int column] => columns[column];

    /// <exception cref="InputException">So many rows would be above a limit.</exception>
    public void RequireRoom(long rows)
    {
        if (rows > MaxRows || rows * columns.Length > MaxCells)
        {
            throw new InputException(Path, null, "It is above the limit of 10 million rows or 200 million cells.");
        }
    }

    /// <summary>Adds a row. Missing cells are empty.</summary>
    public void Add(int line, int feature, ReadOnlySpan<string?> cells)
    {
        RequireRoom(RowCount + 1);
        places.Add((line, feature));
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i].Add((i < cells.Length ? cells[i] : null) ?? "");
        }
    }

    /// <summary>The column of this name, or else of this name in another letter case, or null.</summary>
    /// <exception cref="InputException">Several columns have the name.</exception>
    public int? Find(string name)
    {
        int[] matches = Matches(name);
        return matches switch
        {
            [] => null,
            [int only] => only,
            _ when HeaderLine is null && Array.IndexOf(Names, name) is >= 0 and var exact => exact,
            _ => throw HeaderFault(
                $"Columns {matches[0] + 1} and {matches[1] + 1} are both named {Wording.Quote(name)}."),
        };
    }

    /// <exception cref="InputException">There is not exactly one column of this name.</exception>
    public int Require(string name) => Find(name) ?? throw HeaderFault(
        $"The {(HeaderLine is null ? "layer" : "header")} lacks the column {Wording.Quote(name)}. " +
        $"It has: {(Names is [] ? "none" : Wording.List(Names))}.");

    /// <summary>The rows that pass a filter.</summary>
    /// <exception cref="InputException">None does.</exception>
    public int[] Rows((string Column, string Value)? filter)
    {
        if (filter is not (string column, string value))
        {
            return [.. Enumerable.Range(0, RowCount)];
        }

        (List<string> cells, string wanted) = (columns[Require(column)], ClassColumn.Canonical(value));
        int[] rows = [.. Enumerable.Range(0, RowCount).Where(row => ClassColumn.Canonical(cells[row]) == wanted)];
        return rows is not [] ? rows : throw new InputException(
            Path,
            null,
            $"No row has {Wording.Quote(value)} in the column {Wording.Quote(column)}. " +
            $"It has: {Wording.List(cells.Distinct())}.");
    }

    public Table Only(int[] rows)
    {
        if (rows.Length == RowCount)
        {
            return this;
        }

        var part = new Table(Path, Names, HeaderLine) { Kinds = Kinds, Separator = Separator };
        Array.ForEach(rows, row => part.Add(places[row].Line, places[row].Feature, [.. Row(row)]));
        return part;
    }

    public IEnumerable<string> Row(int row) => columns.Select(column => column[row]);

    /// <summary>Such as "on line 3" or "in feature 2".</summary>
    public string PlaceOf(int row) =>
        places[row].Feature > 0 ? $"in feature {places[row].Feature}" : $"on line {places[row].Line}";

    /// <summary>Such as "Feature 2 ('Ward B')".</summary>
    public string Subject(int row)
    {
        string? name = Matches("name").Concat(Matches("id"))
            .Select(column => columns[column][row])
            .FirstOrDefault(cell => cell.Length > 0);
        string subject = places[row].Feature > 0 ? $"Feature {places[row].Feature}" : "The geometry";
        return SoleSubject ?? (name is null ? subject : $"{subject} ({Wording.Quote(name)})");
    }

    public InputException Fault(int row, string reason) => places[row].Feature > 0
        ? Fault(row, Subject(row) + ":", reason)
        : new InputException(Path, places[row].Line, reason);

    public InputException Fault(int row, string subject, string predicate, int? line = null, Exception? inner = null) =>
        new(Path, line ?? (places[row].Line > 0 ? places[row].Line : null), $"{subject} {predicate}", inner);

    public InputException HeaderFault(string reason) => new(Path, HeaderLine, reason);

    private int[] Matches(string name) =>
    [
        .. Enumerable.Range(0, Names.Length)
            .Where(i => Names[i].Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)),
    ];
}
