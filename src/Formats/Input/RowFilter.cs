namespace ExactVoronoi.Formats.Input;

/// <summary>Picks the rows that have, in each column that is named, one of the values given for it.</summary>
internal static class RowFilter
{
    /// <exception cref="InputException">A column is missing, or no row passes.</exception>
    public static int[] Apply(Table table, ReadOptions options)
    {
        IEnumerable<(string Column, string Value)> filters =
            options.Where is { } where ? options.Filters.Prepend(where) : options.Filters;
        int[] rows = [.. Enumerable.Range(0, table.RowCount)];
        foreach (IGrouping<int, string> values in filters.GroupBy(f => table.Require(f.Column), f => f.Value))
        {
            HashSet<string> wanted = Wanted(table, values.Key, values, options);
            rows = Array.FindAll(rows, row => wanted.Contains(ClassColumn.Canonical(table[values.Key][row])));
        }

        return rows is not [] ? rows : throw new InputException(
            table.Path,
            null,
            $"No row has all of these: {Wording.List(filters.Select(f => $"{f.Column}={f.Value}"))}.");
    }

    private static HashSet<string> Wanted(Table table, int column, IEnumerable<string> values, ReadOptions options)
    {
        HashSet<string> present = [.. table[column].Distinct().Select(ClassColumn.Canonical)];
        string[] wanted = [.. values.SelectMany(Listed).Select(ClassColumn.Canonical).Distinct()];
        string[] absent = Array.FindAll(wanted, value => !present.Contains(value));
        if (absent is not [])
        {
            var fault = new InputException(
                table.Path,
                null,
                $"No row has {string.Join(" or ", absent.Select(Wording.Quote))} in the column " +
                $"{Wording.Quote(table.Names[column])}. It has: {Wording.List(table[column].Distinct())}.");
            if (absent.Length == wanted.Length)
            {
                throw fault;
            }

            options.Warn?.Invoke(fault.Message);
        }

        HashSet<string> looks = [.. wanted.Select(ClassColumn.Look)];
        if (present.Except(wanted).Where(cell => looks.Contains(ClassColumn.Look(cell))).ToArray() is [_, ..] alike)
        {
            options.Warn?.Invoke(
                $"{table.Path}: Rows with {Wording.List(alike)} in the column {Wording.Quote(table.Names[column])} " +
                "were left out, since they are spelled differently from what was asked for.");
        }

        return [.. wanted];

        // "Washington, D.C." is one value if a row has it.
        string[] Listed(string value) => options.FiltersAreLists && !present.Contains(ClassColumn.Canonical(value))
            && value.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [_, ..] list
                ? list
                : [value];
    }
}
