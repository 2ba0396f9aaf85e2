namespace ExactVoronoi.Formats.Tables;

/// <summary>A file's rows or features as text, by column, with the place of each for messages.</summary>
internal sealed class Table
{
    public const int MaxRows = 10_000_000;
    public const int MaxColumns = 10_000;

    private const int MaxCells = 200_000_000;

    // A line of 0 is none, as in a binary file. A feature of 0 is a table's row.
    private readonly List<(int Line, int Feature)> places = [];

    /// <exception cref="InputException">There are too many columns.</exception>
    public Table(string path, string[] names, int? headerLine)
    {
        (Path, Names, HeaderLine) = (path, names, headerLine);
        Columns = names.Length <= MaxColumns
            ? Array.ConvertAll(names, _ => new Column(this))
            : throw TooWide(path, headerLine);
    }

    public string Path { get; }

    /// <summary>Null unless the file is delimited text or a workbook.</summary>
    public int? HeaderLine { get; }

    /// <summary>What stands between the cells, if the file is delimited text.</summary>
    public char? Separator { get; init; }

    public string[] Names { get; }

    public Column[] Columns { get; }

    public int RowCount => places.Count;

    /// <summary>The most rows that the limits allow under this header.</summary>
    public int Capacity => CapacityOf(Columns.Length);

    /// <summary>What messages call the only row, if the file is one bare geometry.</summary>
    public string? SoleSubject { get; init; }

    public Column this[int column] => Columns[column];

    public static int CapacityOf(int columns) => Math.Min(MaxRows, MaxCells / Math.Max(1, columns));

    public static InputException TooWide(string path, int? line) =>
        new(path, line, "There are more columns than the limit of 10,000.");

    public static InputException TooLong(string path) =>
        new(path, null, "It is above the limit of 10 million rows or 200 million cells.");

    /// <exception cref="InputException">So many rows would be above a limit.</exception>
    public void RequireCapacity(long rows)
    {
        if (rows > Capacity)
        {
            throw TooLong(Path);
        }
    }

    /// <summary>Adds a row. Missing cells are null.</summary>
    public void Add(int line, int feature, ReadOnlySpan<string?> cells)
    {
        RequireCapacity(RowCount + 1);
        for (int i = 0; i < Math.Min(cells.Length, Columns.Length); i++)
        {
            if (Separator is null)
            {
                Columns[i].Store(RowCount, cells[i]);
            }
            else
            {
                Columns[i].Append(RowCount, cells[i]);
            }
        }

        places.Add((line, feature));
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

    /// <summary>Some rows, in rising order.</summary>
    public Table Only(IReadOnlyList<int> rows)
    {
        if (rows.Count == RowCount)
        {
            return this;
        }

        var part = new Table(Path, Names, HeaderLine) { Separator = Separator };
        part.places.AddRange(rows.Select(row => places[row]));
        for (int i = 0; i < Columns.Length; i++)
        {
            part[i].CopyFrom(Columns[i], rows);
        }

        return part;
    }

    public IEnumerable<string> Row(int row) => Columns.Select(column => column[row]);

    public int? LineOf(int row) => places[row].Line > 0 ? places[row].Line : null;

    /// <summary>Such as "on line 3" or "in feature 2".</summary>
    public string PlaceOf(int row) =>
        places[row].Feature > 0 ? $"in feature {places[row].Feature}" : $"on line {places[row].Line}";

    /// <summary>Such as "Feature 2 ('Ward B')".</summary>
    public string Subject(int row)
    {
        string subject = places[row].Feature > 0 ? $"Feature {places[row].Feature}" : "The geometry";
        return SoleSubject ?? subject + NameOf(row);
    }

    /// <summary>Up to ten rows, such as "line 3 ('Ward B'), line 7", each perhaps with a detail after it.</summary>
    public string List(IEnumerable<int> rows, Func<int, string>? detail = null)
    {
        int[] first = [.. rows.Take(RowFaults.MaxNamed + 1)];
        IEnumerable<string> named = first.Take(RowFaults.MaxNamed).Select(row =>
            (places[row].Feature > 0 ? $"feature {places[row].Feature}" : $"line {places[row].Line}")
            + NameOf(row) + detail?.Invoke(row));
        return string.Join(", ", named) + (first.Length > RowFaults.MaxNamed ? " and more" : "");
    }

    public InputException Fault(int row, string reason) => places[row].Feature > 0
        ? Fault(row, Subject(row) + ":", reason)
        : new InputException(Path, places[row].Line, reason);

    public InputException Fault(int row, string subject, string predicate, int? line = null, Exception? inner = null) =>
        new(Path, line ?? LineOf(row), $"{subject} {predicate}", inner);

    public InputException HeaderFault(string reason) => new(Path, HeaderLine, reason);

    /// <summary>What a user knows a row by, in brackets after a space. A GIS shows the fid, which has gaps.</summary>
    private string NameOf(int row)
    {
        return (CellIn("name") ?? CellIn("id")) is string name ? $" ({Wording.Quote(name)})"
            : long.TryParse(CellIn("fid"), out long key) && key != places[row].Feature ? $" (fid {key})"
            : "";

        string? CellIn(string column) =>
            Matches(column).Select(i => Columns[i][row]).FirstOrDefault(cell => cell.Length > 0);
    }

    private int[] Matches(string name) =>
    [
        .. Enumerable.Range(0, Names.Length)
            .Where(i => Names[i].Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)),
    ];
}
