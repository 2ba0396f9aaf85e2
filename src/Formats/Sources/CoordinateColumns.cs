using PeterO.Numbers;

namespace ExactVoronoi.Formats.Sources;

/// <summary>Reads a table's coordinates as decimals, with one decimal mark for the whole table.</summary>
internal sealed class CoordinateColumns(Table table, int xColumn, int yColumn, int? zColumn = null)
{
    private static readonly string[] TotalWords = ["total", "totals", "grand total", "sum"];

    private readonly int[] columns = zColumn is int z ? [xColumn, yColumn, z] : [xColumn, yColumn];

    /// <summary>Whether the columns are named as longitude and latitude.</summary>
    public bool AreDegrees => ColumnNames.Degrees.IsIn([table.Names[xColumn], table.Names[yColumn]]);

    private IEnumerable<(int Row, string Text)> Cells =>
        Enumerable.Range(0, columns.Length * table.RowCount)
            .Select(i => (i / columns.Length, table[columns[i % columns.Length]][i / columns.Length]));

    /// <summary>Whether a row has neither coordinate.</summary>
    public bool AreMissingIn(int row) => table[xColumn].AsciiAt(row) is not [.., >= (byte)'0' and <= (byte)'9']
        && MissingValue.Is(table[xColumn][row]) && MissingValue.Is(table[yColumn][row]);

    /// <summary>The points of some of the table's rows.</summary>
    /// <exception cref="InputException">There are faults already, or a cell is bad or ambiguous.</exception>
    public PointSet Read(Table rows, ReadOptions options, RowFaults faults) =>
        new CoordinateColumns(rows, xColumn, yColumn).Read(options, faults);

    /// <summary>The same with a third coordinate, and all three as they were typed.</summary>
    /// <exception cref="InputException">There are faults already, or a cell is bad or ambiguous.</exception>
    public PointSet3 Read(Table rows, int z, ReadOptions options, RowFaults faults)
    {
        var all = new CoordinateColumns(rows, xColumn, yColumn, z);
        char mark = all.ChooseMark(options, degrees: false);
        var points = new (EDecimal X, EDecimal Y, EDecimal Z)[rows.RowCount];
        faults.Check(points.Length, row =>
            points[row] = (all.Parse(row, xColumn, mark), all.Parse(row, yColumn, mark), all.Parse(row, z, mark)));
        faults.ThrowIfAny();
        PointSet3 set = PointSet3.FromDecimals(points);
        all.RefuseTotals(PointSet.From(set.Select(point => new Point(point.X, point.Y))));
        return set;
    }

    private PointSet Read(ReadOptions options, RowFaults faults)
    {
        if (ColumnNames.Degrees.IsIn([table.Names[xColumn], "lon"]))
        {
            throw table.HeaderFault(
                $"{options.Flag("x")} must name the longitude, and {options.Flag("y")} the latitude.");
        }

        char mark = ChooseMark(options, options.CoordinateSystem?.IsGeographic ?? AreDegrees);
        PointSet set = PlainPoints.TryRead(table[xColumn], table[yColumn], mark) ?? ReadDecimals(mark, faults);
        faults.ThrowIfAny();
        RefuseTotals(set);
        return set;
    }

    private PointSet ReadDecimals(char mark, RowFaults faults)
    {
        var points = new (EDecimal X, EDecimal Y)[table.RowCount];
        faults.Check(points.Length, row => points[row] = (Parse(row, xColumn, mark), Parse(row, yColumn, mark)));
        faults.ThrowIfAny();
        return PointSet.FromDecimals(points);
    }

    private char ChooseMark(ReadOptions options, bool degrees)
    {
        if (Array.Exists(columns, column => table[column].HasStoredNumbers))
        {
            return NumberColumn.MarkBesideNumbers(table, Cells);
        }

        if (NumberColumn.Stated(options.DecimalMark) is char stated)
        {
            return stated;
        }

        // Degrees are never in the thousands.
        bool commas = AnyCellHas(',');
        char likely = commas ? ',' : '.';
        return degrees || (table.Separator is ',' or null && !commas) || IsOnlyMark(likely)
            ? likely
            : NumberColumn.DetectMark(table, Cells, []);
    }

    /// <summary>Whether no cell has the other mark, and this one is either absent too or proved.</summary>
    private bool IsOnlyMark(char mark) =>
        Array.TrueForAll(columns, column => table[column].IsPacked)
        && !AnyCellHas(Notation.Other(mark))
        && (!AnyCellHas(mark) || Cells.Any(cell => NumberColumn.ProvedMark(cell.Text) == mark));

    private bool AnyCellHas(char mark) => Array.Exists(columns, column => table[column].AnyCellHas(mark));

    private EDecimal Parse(int row, int column, char mark) => NumberColumn.Parse(table, row, column, mark);

    // A spreadsheet's totals would pass for a distant site. A shop may be named Total, so the sum must match too.
    private void RefuseTotals(PointSet points)
    {
        int last = points.Count - 1;
        if (last >= 2
            && table.Row(last).Any(cell => TotalWords.Contains(cell.TrimEnd(':'), StringComparer.OrdinalIgnoreCase))
            && IsSum(point => point.X)
            && IsSum(point => point.Y))
        {
            throw table.Fault(last, "This row holds the totals of the rows above it. Remove it.");
        }

        // Totals are shown rounded.
        bool IsSum(Func<Point, double> axis) =>
            Math.Abs(points.Take(last).Sum(axis) - axis(points[last])) <= 1e-3 * points.Sum(p => Math.Abs(axis(p)));
    }
}
