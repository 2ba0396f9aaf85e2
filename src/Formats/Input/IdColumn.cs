namespace ExactVoronoi.Formats.Input;

/// <summary>Finds the column that names the rows.</summary>
internal static class IdColumn
{
    /// <summary>The column, or null if the rows are to be numbered.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="options">The column that was named.</param>
    /// <param name="faults">Gets the rows whose id is empty or repeated.</param>
    /// <exception cref="InputException">The column is missing.</exception>
    public static int? Choose(Table table, ReadOptions options, RowFaults faults)
    {
        int? column = options.IdColumn is string name ? table.Require(name) : table.Find("id");
        if (column is null || FaultsOf(table, table[column.Value]).Take(RowFaults.MaxNamed + 1).ToList()
            is not [InputException first, ..] found)
        {
            return column;
        }

        // GIS programs add a column "Id" of zeros to a new layer, which nobody meant as ids.
        if (options.IdColumn is not null || table.HeaderLine is not null)
        {
            found.ForEach(faults.Add);
            return column;
        }

        options.Warn?.Invoke(
            $"{first.Message} The features are numbered from 1 instead. {options.Flag("id")} names a column.");
        return null;
    }

    private static IEnumerable<InputException> FaultsOf(Table table, Column ids)
    {
        Dictionary<string, int> rowOf = [];
        foreach (int row in Suspects(ids))
        {
            if (ids[row].Length == 0)
            {
                yield return table.Fault(row, "The id is empty.");
            }
            else if (!rowOf.TryAdd(ids[row], row))
            {
                yield return table.Fault(
                    row, $"The id {Wording.Quote(ids[row])} is already used {table.PlaceOf(rowOf[ids[row]])}.");
            }
        }
    }

    /// <summary>The rows whose id may be empty or repeated, in rising order.</summary>
    private static List<int> Suspects(Column ids)
    {
        // An extra row at the end has the hash code of an empty cell, so that even one such cell is a repeat.
        int[] hashes = new int[ids.Count + 1];
        for (int row = 0; row < ids.Count; row++)
        {
            hashes[row] = ids.HashAt(row);
        }

        List<int> suspects = Repeats.Suspects(hashes);
        suspects.Remove(ids.Count);
        return suspects;
    }
}
