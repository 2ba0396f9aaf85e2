using PeterO.Numbers;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Reads a table's numbers as the decimals that were typed, whichever decimal mark it has.</summary>
internal static class NumberColumn
{
    private const string Advice = "Settle it with --decimal point or --decimal comma.";

    /// <param name="table">The rows.</param>
    /// <param name="column">The column to read.</param>
    /// <param name="stated">What the user said of the decimal mark.</param>
    /// <param name="witnesses">Other columns of numbers, which may show the mark.</param>
    /// <exception cref="InputException">A cell is no number, or could be two different ones.</exception>
    public static EDecimal[] Read(Table table, int column, DecimalMark stated, int[] witnesses)
    {
        Column cells = table[column];
        bool commas = cells.AnyCellHas(',');
        IEnumerable<(int, string)> numbered = cells.Select((cell, row) => (row, cell));
        IEnumerable<string> typed = witnesses.Where(i => !table[i].HasStoredNumbers).SelectMany(i => table[i]);

        // Formats other than delimited text write their numbers with a point, whatever the user's tables have.
        char mark = cells.HasStoredNumbers ? MarkBesideNumbers(table, numbered)
            : table.HeaderLine is null && !commas ? '.'
            : Stated(stated) ?? (table.Separator is ',' or null && !commas
                ? '.'
                : DetectMark(table, numbered, typed));
        return RowFaults.Map(cells.Count, row => Parse(table, row, column, mark, "number"));
    }

    /// <summary>The mark of cells among which a workbook stores fractions as numbers, which is the point.</summary>
    /// <exception cref="InputException">A cell of text could have a decimal comma.</exception>
    public static char MarkBesideNumbers(Table table, IEnumerable<(int Row, string Text)> cells) =>
        cells.FirstOrDefault(cell => cell.Text.Contains(',') && Notation.IsAmbiguous(cell.Text)) is (int row, { } text)
            ? throw table.Fault(
                row, $"{Wording.Quote(text)} could have three decimals or be in the thousands. Store it as a number.")
            : '.';

    public static char? Stated(DecimalMark mark) => mark switch
    {
        DecimalMark.Point => '.',
        DecimalMark.Comma => ',',
        _ => null,
    };

    /// <summary>
    /// An ambiguous cell is taken as a fraction if another cell proves its mark to be the decimal one, and as
    /// thousands only if another cell proves that the table groups digits with that mark.
    /// </summary>
    /// <exception cref="InputException">One of the cells stays ambiguous.</exception>
    public static char DetectMark(Table table, IEnumerable<(int Row, string Text)> cells, IEnumerable<string> witnesses)
    {
        IEnumerable<string> evidence = cells.Select(cell => cell.Text).Concat(witnesses);
        char? proved = evidence.Select(ProvedMark).FirstOrDefault(mark => mark is not null);
        char grouping = Notation.Other(proved ?? '.');
        bool groups = evidence.Any(text => text.Contains(grouping) && ProvedMark(text) == proved);
        foreach ((int row, string text) in cells.Where(cell => Notation.IsAmbiguous(cell.Text)))
        {
            if (proved is null || (text.Contains(grouping) && !groups))
            {
                throw table.Fault(
                    row, $"{Wording.Quote(text)} could have three decimals or be in the thousands. {Advice}");
            }
        }

        return proved ?? '.';
    }

    /// <exception cref="InputException">The cell is no number with this mark.</exception>
    public static EDecimal Parse(Table table, int row, int column, char mark, string noun = "coordinate")
    {
        string cell = table[column][row];
        string? fault;
        if (Notation.ToPlain(cell, mark) is not string plain)
        {
            fault = Notation.ToPlain(cell, Notation.Other(mark)) is null
                ? "is not a number"
                : $"does not fit the table's decimal {(mark == '.' ? "point" : "comma")}";
        }
        else if (DecimalText.TryParse(plain, out EDecimal? value, out fault, noun))
        {
            return value;
        }

        string content = cell.Length == 0 ? "is empty" : $"has {Wording.Quote(cell)}, which {fault}";
        throw table.Fault(row, $"Column {Wording.Quote(table.Names[column])} {content}.");
    }

    /// <summary>The only mark with which a cell is a number, or null.</summary>
    public static char? ProvedMark(string cell) => (Notation.ToPlain(cell, '.'), Notation.ToPlain(cell, ',')) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };
}
