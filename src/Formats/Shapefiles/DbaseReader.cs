using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Shapefiles;

/// <summary>
/// Reads a .dbf file's cells, which are all text. NetTopologySuite's reader refuses every version but dBASE III, and
/// turns text in an unstated code page into U+FFFD without a word.
/// </summary>
internal sealed class DbaseReader(string path, ArraySegment<byte> bytes)
{
    private const int BlockSize = 32;

    // The code pages of the language drivers that mean what they say. Esri writes 0x57 for any computer's own.
    private static readonly Dictionary<byte, int> Drivers = new()
    {
        [0x01] = 437,
        [0x02] = 850,
        [0x03] = 1252,
        [0x13] = 932,
        [0x26] = 866,
        [0x4D] = 936,
        [0x4E] = 949,
        [0x4F] = 950,
        [0x50] = 874,
        [0x58] = 1252,
        [0x59] = 1252,
        [0x64] = 852,
        [0x65] = 866,
        [0x78] = 950,
        [0x79] = 949,
        [0x7A] = 936,
        [0x7B] = 932,
        [0x7C] = 874,
        [0x7D] = 1255,
        [0x7E] = 1256,
        [0xC8] = 1250,
        [0xC9] = 1251,
        [0xCA] = 1254,
        [0xCB] = 1253,
        [0xCC] = 1257,
    };

    /// <summary>The table, and the record of each row. Records that are marked as deleted are left out.</summary>
    /// <exception cref="InputException">The file is damaged, or does not belong to the shapes.</exception>
    public (Table Table, List<int> Records) Read(int shapes, string? codePage, ReadOptions options)
    {
        int start = bytes.Count > BlockSize ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]) : throw Damaged();
        int size = BinaryPrimitives.ReadUInt16LittleEndian(bytes[10..]);
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]);
        List<Column> columns = start + (count * size) <= bytes.Count ? ReadColumns(start, size) : throw Damaged();
        if (count != shapes)
        {
            throw new InputException(path, null, $"It has {shapes} shapes, but its .dbf file has {count} rows.");
        }

        Encoding encoding =
            CodePages.Strict(options.Encoding ?? Stated(codePage) ?? Guess(columns, start, count * size, options));
        try
        {
            var table = new Table(path, [.. columns.Select(column => Decode(column.Name, encoding))], headerLine: null);
            table.RequireRoom(count);
            List<int> records = [.. Enumerable.Range(0, shapes).Where(record => bytes[start + (record * size)] != '*')];
            records.ForEach(record => table.Add(0, record + 1, [.. columns.Select(
                column => Decode(bytes.Slice(start + (record * size) + column.Offset, column.Length), encoding))]));
            for (int i = 0; i < columns.Count; i++)
            {
                table.Kinds[i] = Interpret(table[i], columns[i]);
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

    /// <summary>Rewrites a column's cells in the form of its kind, if they all have one.</summary>
    private static FieldKind Interpret(List<string> cells, Column column)
    {
        (FieldKind kind, Func<string, string?> rewrite) = column switch
        {
            { Type: 'N', Decimals: 0 } => (FieldKind.Integer, Integer),
            { Type: 'N' or 'F' } => (FieldKind.Real, Real),
            { Type: 'L' } =>
                (FieldKind.Boolean, cell => "TtYy".Contains(cell[0]) ? "true" : cell == "?" ? "" : "false"),
            { Type: 'D' } => (FieldKind.Text, Date),
            _ => (FieldKind.Text, (Func<string, string?>)(_ => null)),
        };
        string?[] values = [.. cells.Select(cell => cell.All(c => c == '*') ? "" : rewrite(cell))];
        if (column.Type == 'C' || values.Contains(null))
        {
            return FieldKind.Text;
        }

        cells.Clear();
        cells.AddRange(values!);
        return kind;

        static string? Integer(string cell) =>
            long.TryParse(cell, CultureInfo.InvariantCulture, out long n)
                ? n.ToString(CultureInfo.InvariantCulture)
                : null;

        static string? Real(string cell) =>
            double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) && double.IsFinite(x)
                ? x.ToString("R", CultureInfo.InvariantCulture)
                : null;

        static string? Date(string cell) =>
            cell == "00000000" ? "" : cell.Length == 8 ? $"{cell[..4]}-{cell[4..6]}-{cell[6..]}" : null;
    }

    private InputException Damaged() => new(path, null, "Its .dbf file is damaged or cut short.");

    private List<Column> ReadColumns(int start, int size)
    {
        List<Column> columns = [];
        int offset = 1;
        for (int at = BlockSize; at + BlockSize <= start && bytes[at] != '\r'; at += BlockSize)
        {
            columns.Add(new Column(bytes.Slice(at, 11), (char)bytes[at + 11], offset, bytes[at + 16], bytes[at + 17]));
            offset += columns[^1].Length;
        }

        // The other types of dBASE's successors are binary, and no Shapefile may have them.
        return offset <= size && columns.TrueForAll(column => "CNFLDM".Contains(column.Type))
            ? columns
            : throw Damaged();
    }

    private Encoding? Stated(string? codePage) => codePage is null
        ? Drivers.TryGetValue(bytes[29], out int page) ? CodePages.Named($"{page}") : null
        : CodePages.Named(codePage) ?? throw new InputException(
            path, null, $"Its .cpg file names the unknown code page {Wording.Quote(codePage)}. Give --encoding.");

    private Encoding Guess(List<Column> columns, int start, long length, ReadOptions options)
    {
        IEnumerable<byte> names = columns.SelectMany(column => column.Name.TakeWhile(b => b != 0).Append((byte)' '));
        return CodePages.Guess(path, [.. names, .. bytes.Slice(start, (int)length)], options);
    }

    private sealed record Column(ArraySegment<byte> Name, char Type, int Offset, int Length, int Decimals);
}
