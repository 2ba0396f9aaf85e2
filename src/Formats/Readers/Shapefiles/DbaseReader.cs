using System.Buffers.Binary;

namespace ExactVoronoi.Formats.Readers.Shapefiles;

/// <summary>
/// Reads a .dbf file's cells, which are all text. NetTopologySuite's reader refuses every version but dBASE III, and
/// turns text in an unstated code page into U+FFFD without a word.
/// </summary>
internal sealed class DbaseReader(string path, ArraySegment<byte> bytes)
{
    private const int BlockSize = 32;

    /// <summary>The table, and the record of each row. Records that are marked as deleted are left out.</summary>
    /// <exception cref="InputException">The file is damaged, or does not belong to the shapes.</exception>
    public (Table Table, List<int> Records) Read(int shapes, string? codePage, ReadOptions options)
    {
        int start = bytes.Count > BlockSize ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]) : throw Damaged();
        int size = BinaryPrimitives.ReadUInt16LittleEndian(bytes[10..]);
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]);
        List<Field> columns = start + (count * size) <= bytes.Count ? ReadColumns(start, size) : throw Damaged();
        if (count != shapes)
        {
            throw new InputException(path, null, $"It has {shapes} shapes, but its .dbf file has {count} rows.");
        }

        if (count > Table.CapacityOf(columns.Count))
        {
            throw Table.TooLong(path);
        }

        Encoding encoding = CodePages.Strict(options.Encoding
            ?? DbaseEncoding.Choose(path, codePage, bytes[29], () => AllText(columns, start, count * size), options));
        try
        {
            var table = new Table(path, [.. columns.Select(column => Decode(column.Name, encoding))], headerLine: null);
            List<int> records = [.. Enumerable.Range(0, shapes).Where(record => bytes[start + (record * size)] != '*')];
            records.ForEach(record => table.Add(0, record + 1, [.. columns.Select(
                column => Decode(bytes.Slice(start + (record * size) + column.Offset, column.Length), encoding))]));
            for (int i = 0; i < columns.Count; i++)
            {
                Interpret(table[i], columns[i]);
            }

            return (table, records);
        }
        catch (DecoderFallbackException e)
        {
            throw CodePages.Fault(path, null, encoding, e);
        }
    }

    private static string Decode(ReadOnlySpan<byte> cell, Encoding encoding)
    {
        ReadOnlySpan<byte> used = (cell.IndexOf((byte)0) is >= 0 and var end ? cell[..end] : cell).TrimEnd((byte)' ');

        // Without a flush, a last character that the column's width cut in half is left out.
        char[] text = new char[encoding.GetMaxCharCount(used.Length)];
        int length = encoding.GetDecoder().GetChars(used, text, flush: used.Length < cell.Length - 1);
        return text.AsSpan(0, length).Trim().ToString();
    }

    /// <summary>Rewrites a column's cells in the form of its kind, if they all have one. A blank is null.</summary>
    private static void Interpret(Column cells, Field column)
    {
        (FieldKind kind, Func<string, string?> rewrite) = column switch
        {
            { Type: 'N', Decimals: 0 } => (FieldKind.Integer, Integer),
            { Type: 'N' or 'F' } => (FieldKind.Real, Real),
            { Type: 'L' } =>
                (FieldKind.Boolean, cell => "TtYy".Contains(cell[0]) ? "true" : cell == "?" ? "" : "false"),
            { Type: 'D' } => (FieldKind.Date, Date),
            _ => (FieldKind.Text, (Func<string, string?>)(_ => null)),
        };
        string?[] values = [.. cells.Select(cell => cell.All(c => c == '*') ? "" : rewrite(cell))];
        bool fits = column.Type != 'C' && !values.Contains(null);
        cells.Kind = fits ? kind : FieldKind.Text;
        for (int row = 0; row < values.Length; row++)
        {
            cells.Store(row, (fits ? values[row] : cells[row]) is [_, ..] value ? value : null);
        }

        static string? Integer(string cell) =>
            long.TryParse(cell, CultureInfo.InvariantCulture, out long n)
                ? n.ToString(CultureInfo.InvariantCulture)
                : null;

        static string? Real(string cell) =>
            double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) && double.IsFinite(x)
                ? DoubleText.Of(x)
                : null;

        static string? Date(string cell) => cell.All(c => c == '0') ? ""
            : DateOnly.TryParseExact(cell, "yyyyMMdd", CultureInfo.InvariantCulture, default, out DateOnly date)
                ? date.ToString("O", CultureInfo.InvariantCulture)
                : null;
    }

    private InputException Damaged() => new(path, null, "Its .dbf file is damaged or cut short.");

    private List<Field> ReadColumns(int start, int size)
    {
        List<Field> columns = [];
        int offset = 1;
        for (int at = BlockSize; at + BlockSize <= start && bytes[at] != '\r'; at += BlockSize)
        {
            columns.Add(new Field(bytes.Slice(at, 11), (char)bytes[at + 11], offset, bytes[at + 16], bytes[at + 17]));
            offset += columns[^1].Length;
        }

        // The other types of dBASE's successors are binary, and no Shapefile may have them.
        return offset <= size && columns.TrueForAll(column => "CNFLDM".Contains(column.Type))
            ? columns
            : throw Damaged();
    }

    private byte[] AllText(List<Field> columns, int start, long length)
    {
        byte[] names = [.. columns.SelectMany(column => column.Name.TakeWhile(b => b != 0).Append((byte)' '))];
        return [.. names, .. bytes.AsSpan(start, (int)length)];
    }

    private sealed record Field(ArraySegment<byte> Name, char Type, int Offset, int Length, int Decimals);
}
