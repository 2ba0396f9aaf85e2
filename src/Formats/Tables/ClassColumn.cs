namespace ExactVoronoi.Formats.Tables;

/// <summary>Reads a column of class names.</summary>
internal static class ClassColumn
{
    /// <exception cref="InputException">The column is missing, or a cell is empty.</exception>
    public static string[] Read(Table table, string column, Action<string>? warn)
    {
        Column cells = table[table.Require(column)];
        string[] classes = RowFaults.Map(cells.Count, row => cells[row] is [_, ..] cell
            ? cell
            : throw table.Fault(row, $"The class in column {Wording.Quote(column)} is empty."));
        Dictionary<string, string> nameOfCell = [];
        Dictionary<string, int> firstOfLook = [];
        for (int row = 0; row < classes.Length; row++)
        {
            if (nameOfCell.TryGetValue(cells[row], out string? known))
            {
                classes[row] = known;
                continue;
            }

            string name = classes[row] = nameOfCell[cells[row]] = Canonical(cells[row]);
            if (!firstOfLook.TryAdd(Look(name), row) && firstOfLook[Look(name)] is var first && classes[first] != name)
            {
                string reason = $"The class {Wording.Quote(name)} is spelled differently from " +
                    $"{Wording.Quote(classes[first])} {table.PlaceOf(first)}, so they are two classes.";
                warn?.Invoke(table.Fault(row, reason).Message);
            }
        }

        return classes;
    }

    /// <summary>The name with accents composed, since both ways to store them look the same.</summary>
    public static string Canonical(string name) => Normalize(name.Trim(), NormalizationForm.FormC);

    /// <summary>The same for names that differ only in letter case, character width or a final period.</summary>
    public static string Look(string name) => Normalize(name, NormalizationForm.FormKC).TrimEnd('.').ToUpperInvariant();

    // Normalization rejects this one noncharacter, which decoding lets through.
    private static string Normalize(string text, NormalizationForm form) =>
        text.Contains('\uFFFE', StringComparison.Ordinal) ? text : text.Normalize(form);
}
