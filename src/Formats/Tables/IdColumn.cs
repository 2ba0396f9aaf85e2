using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Finds the column that names the rows.</summary>
internal static class IdColumn
{
    /// <summary>The column, or null if the rows are to be numbered.</summary>
    /// <exception cref="InputException">An id is empty or repeated.</exception>
    public static int? Choose(Table table, ReadOptions options)
    {
        int? column = options.IdColumn is string name ? table.Require(name) : table.Find("id");
        if (column is null || FirstFault(table, table[column.Value]) is not InputException fault)
        {
            return column;
        }

        // GIS programs add a column "Id" of zeros to a new layer, which nobody meant as ids.
        if (options.IdColumn is not null || table.HeaderLine is not null)
        {
            throw fault;
        }

        options.Warn?.Invoke(
            $"{fault.Message} The features are numbered from 1 instead. {options.Flag("id")} names a column.");
        return null;
    }

    private static InputException? FirstFault(Table table, List<string> ids)
    {
        var rowOf = new Dictionary<string, int>(ids.Count);
        for (int row = 0; row < ids.Count; row++)
        {
            if (ids[row].Length == 0)
            {
                return table.Fault(row, "The id is empty.");
            }

            if (!rowOf.TryAdd(ids[row], row))
            {
                return table.Fault(
                    row, $"The id {Wording.Quote(ids[row])} is already used {table.PlaceOf(rowOf[ids[row]])}.");
            }
        }

        return null;
    }
}
