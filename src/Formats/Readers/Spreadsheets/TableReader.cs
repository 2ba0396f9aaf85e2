using ExactVoronoi.Formats.Readers.Wkt;

namespace ExactVoronoi.Formats.Readers.Spreadsheets;

/// <summary>Finds the columns that hold a table's geometry.</summary>
internal static class TableReader
{
    /// <exception cref="InputException">The options name half a geometry, or two.</exception>
    public static void RequireConsistent(string path, ReadOptions options)
    {
        if ((options.XColumn is null) != (options.YColumn is null)
            || (options.XColumn, options.WktColumn) is ({ }, { }))
        {
            throw new InputException(
                path, null, $"Give both {options.Flag("x")} and {options.Flag("y")}, or else {options.Flag("wkt")}.");
        }
    }

    /// <exception cref="InputException">The table has no geometry, is ambiguous, or has no rows.</exception>
    public static Layer LayerOf(Table table, RowFaults faults, Content content, ReadOptions options)
    {
        if (table.RowCount == 0)
        {
            faults.ThrowIfAny();
            throw table.HeaderFault("There are no rows below the header.");
        }

        if (content == Content.Points && options.WktColumn is null && FindPair(table, options) is (int x, int y))
        {
            return new Layer(table, _ => new FeatureParts())
            {
                Columns = new CoordinateColumns(table, x, y),
                GeometryColumns = [x, y],
                Faults = faults,
            };
        }

        int wkt = options.WktColumn is string name
            ? table.Require(name)
            : Only(table, ColumnNames.Wkt, options.Flag("wkt"));
        return WktText.LayerOf(table, table[wkt], options) with { GeometryColumns = [wkt], Faults = faults };
    }

    private static (int X, int Y)? FindPair(Table table, ReadOptions options)
    {
        if ((options.XColumn, options.YColumn) is (string xName, string yName))
        {
            return table.Require(xName) != table.Require(yName)
                ? (table.Require(xName), table.Require(yName))
                : throw table.HeaderFault("The two coordinates cannot be in one column.");
        }

        string flags = $"{options.Flag("x")} and {options.Flag("y")}";
        (int X, int Y)[] pairs = [.. ColumnNames.Pairs
            .Where(pair => pair.IsIn(table.Names))
            .Select(pair => (Only(table, pair.X, flags), Only(table, pair.Y, flags)))];
        if (pairs.Length > 1)
        {
            throw table.HeaderFault(
                $"Both {Both(pairs[0])} and {Both(pairs[1])} could be the coordinates. Settle it with {flags}.");
        }

        if (!options.IsSpatial && pairs is [_] && ColumnNames.Pairs[0].IsIn(table.Names) && table.Find("z") is not null)
        {
            string reason = $"Only planar points are supported here. To leave out the column 'z', give {flags}. "
                + "Cells in space are written by 'diagram', as .json or .obj.";
            throw new InputException(table.Path, table.HeaderLine, reason) { IsOtherDimension = true };
        }

        if (pairs is [var used] && ColumnNames.Find(table.Names, ColumnNames.Wkt) is [int wkt, ..])
        {
            options.Warn?.Invoke(
                $"{table.Path}: The points are taken from {Both(used)}. " +
                $"For {Wording.Quote(table.Names[wkt])}, give {options.Flag("wkt")}.");
        }

        return pairs is [var only] ? only : null;

        string Both((int X, int Y) columns) => Wording.Quote($"{table.Names[columns.X]}, {table.Names[columns.Y]}");
    }

    /// <exception cref="InputException">There is not exactly one column with one of the usual names.</exception>
    public static int Only(Table table, string[] usual, string flags)
    {
        string[] names = [.. ColumnNames.Find(table.Names, usual).Select(column => table.Names[column])];
        int first = table.Require(names.FirstOrDefault(usual[0]));
        return names.Length == 1 ? first : throw table.HeaderFault(
            $"Both {Wording.Quote(names[0])} and {Wording.Quote(names[1])} could be meant. Settle it with {flags}.");
    }
}
