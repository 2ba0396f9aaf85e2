namespace ExactVoronoi.Formats.Readers.Spreadsheets;

/// <summary>Reads delimited text.</summary>
internal static class CsvReader
{
    /// <summary>The file beside a table in which GDAL and QGIS list its columns' types.</summary>
    public const string TypesExtension = ".csvt";

    /// <exception cref="InputException">The text is no table with a geometry, is ambiguous, or has no rows.</exception>
    public static Layer Read(InputFile file, EncodedText text, Content content, ReadOptions options)
    {
        TableReader.RequireConsistent(file.Name, options);
        Header header = Header.Find(file.Name, text.FirstLines().Select(Header.ReadingsOf), content, options);
        var faults = new RowFaults();
        Table table = ReadRows(file.Name, text, header, faults);
        if (file.Part(TypesExtension) is { } types)
        {
            ApplyTypes(table, InputFile.TextOf(types));
        }

        return TableReader.LayerOf(table, faults, content, options);
    }

    private static Table ReadRows(string path, EncodedText text, Header header, RowFaults faults)
    {
        var rows = new CsvRows(path, text, header);
        Table? table = null;
        foreach ((int line, string?[] cells) in rows.Read(faults))
        {
            if (table is null)
            {
                table = new Table(path, [.. cells.Select(name => name ?? "")], line) { Separator = header.Separator };

                // Keeping rows until the limit is met would take gigabytes.
                table.RequireCapacity(text.MostLines() > table.Capacity ? rows.Count(table.Capacity) : 0);
                rows.Target = table;
            }
            else if (Array.FindLastIndex(cells, cell => cell is not null) is var last && last < table.Names.Length)
            {
                table.Add(line, 0, cells);
            }
            else if (!faults.IsFull)
            {
                faults.Add(new InputException(
                    path,
                    line,
                    $"The row has {last + 1} cells and the header has {table.Names.Length}. " +
                    $"A cell that contains {Wording.Quote($"{header.Separator}")} must be in quotes."));
            }
        }

        return table!;
    }

    /// <summary>A column gets its listed type if all its cells are written as that type is.</summary>
    private static void ApplyTypes(Table table, string list)
    {
        string[] types = list.Split(',', ';', '\t');
        for (int i = 0; i < types.Length && types.Length == table.Names.Length; i++)
        {
            FieldKind kind = types[i].Trim().Trim('"').Split('(')[0].ToUpperInvariant() switch
            {
                "INTEGER" or "INTEGER64" => FieldKind.Integer,
                "REAL" => FieldKind.Real,
                "DATE" => FieldKind.Date,
                "DATETIME" => FieldKind.DateTime,
                _ => FieldKind.Text,
            };
            bool fits = table[i].All(cell => cell.Length == 0 || FieldKinds.Widest(kind, FieldKinds.Of(cell)) == kind);
            table[i].Kind = fits ? kind : FieldKind.Text;
        }
    }
}
