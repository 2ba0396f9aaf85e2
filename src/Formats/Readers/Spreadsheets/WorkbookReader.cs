using ExcelDataReader;

namespace ExactVoronoi.Formats.Readers.Spreadsheets;

/// <summary>Reads one sheet of an Excel workbook, .xlsx or .xls, as a table whose lines are the sheet's rows.</summary>
internal sealed class WorkbookReader(string path, IExcelDataReader book, Content content, ReadOptions options)
{
    private const string Midnight = "T00:00:00";

    /// <exception cref="InputException">The workbook is damaged, or no one sheet has a geometry.</exception>
    public static Layer Read(string path, ArraySegment<byte> bytes, Content content, ReadOptions options)
    {
        TableReader.RequireConsistent(path, options);

        // ExcelDataReader asks for Windows-1252 whatever the file has.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Table table;
        try
        {
            using IExcelDataReader book = ExcelReaderFactory.CreateReader(InputFile.StreamOf(bytes));
            var reader = new WorkbookReader(path, book, content, options);
            reader.MoveToSheet();
            table = reader.ReadSheet();
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            throw new InputException(
                path, null, $"This cannot be read as an Excel workbook: {Wording.Sentence(e.Message)}", e);
        }

        return TableReader.LayerOf(table, new RowFaults(), content, options);
    }

    /// <summary>A workbook stores every date with a time. A column that has only midnights is one of dates.</summary>
    private static void DropMidnights(Column column)
    {
        if (column.Kind == FieldKind.DateTime
            && column.All(cell => cell.Length == 0 || cell.EndsWith(Midnight, StringComparison.Ordinal)))
        {
            column.Kind = FieldKind.Date;
            for (int row = 0; row < column.Count; row++)
            {
                column.Store(row, column.Stored(row)?[..^Midnight.Length]);
            }
        }
    }

    /// <summary>Goes to the sheet that is named, or else to the only visible one that has a geometry.</summary>
    private void MoveToSheet()
    {
        List<string> names = [], fitting = [];
        do
        {
            names.Add(book.Name);
            if (book.VisibleState == "visible"
                && Rows().Take(Header.MaxLine).Any(row => ColumnNames.HoldGeometry(row, content, options)))
            {
                fitting.Add(book.Name);
            }
        }
        while (book.NextResult());

        // If none has one, the first sheet's header tells what is missing.
        string chosen = options.ChooseLayer(
            path, [.. names], name => fitting is [] ? name == names[0] : fitting.Contains(name), "sheet");
        book.Reset();
        for (int skipped = 0; skipped < names.IndexOf(chosen); skipped++)
        {
            book.NextResult();
        }
    }

    private Table ReadSheet()
    {
        Header header = Header.Find(path, Rows().Select(Header.ReadingsOf), content, options);

        // Formatting can make a sheet far wider than its content. Cells to the right of the last name are notes.
        string[] names = CurrentRow();
        var table = new Table(path, names[..(Array.FindLastIndex(names, name => name.Length > 0) + 1)], header.Line);
        var kinds = new FieldKind?[table.Names.Length];
        string?[] cells = new string?[table.Names.Length];
        for (int line = header.Line + 1; book.Read(); line++)
        {
            for (int i = 0; i < cells.Length; i++)
            {
                (cells[i], FieldKind kind) = CellAt(i);
                if (cells[i] is not null)
                {
                    kinds[i] = table[i].Kind = FieldKinds.Widest(kinds[i] ?? kind, kind);
                    table[i].HasStoredNumbers |= kind == FieldKind.Real;
                }
            }

            if (Array.Exists(cells, cell => cell is not null))
            {
                table.Add(line, 0, cells);
            }
        }

        Array.ForEach(table.Columns, DropMidnights);
        return table;
    }

    private IEnumerable<string[]> Rows()
    {
        while (book.Read())
        {
            yield return CurrentRow();
        }
    }

    private string[] CurrentRow() => [.. Enumerable.Range(0, book.FieldCount).Select(i => CellAt(i).Text ?? "")];

    private (string? Text, FieldKind Kind) CellAt(int column) => book.GetValue(column) switch
    {
        bool flag => (flag ? "true" : "false", FieldKind.Boolean),
        DateTime time => (
            time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF", CultureInfo.InvariantCulture), FieldKind.DateTime),
        double number => NumberAt(column, number),
        int number => NumberAt(column, number),
        var other => (
            Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() is [_, ..] text ? text : null,
            FieldKind.Text),
    };

    private (string, FieldKind) NumberAt(int column, double number)
    {
        // A postal code is often stored as a number, with a format that shows its leading zeros.
        if (double.IsInteger(number) && book.GetNumberFormatString(column) is ['0', '0', ..] zeros
            && zeros.All(c => c == '0'))
        {
            return (number.ToString(zeros, CultureInfo.InvariantCulture), FieldKind.Text);
        }

        string text = JsonText.Number(number);
        return (text, FieldKinds.OfNumber(text));
    }
}
