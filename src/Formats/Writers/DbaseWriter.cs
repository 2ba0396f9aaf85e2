using System.Text.Unicode;

namespace ExactVoronoi.Formats.Writers;

/// <summary>
/// Writes a layer's cells as a dBASE III table in UTF-8, and reports what does not fit. NetTopologySuite's writer
/// stamps the file with today's date, and cuts text without a word.
/// </summary>
internal static class DbaseWriter
{
    private const int MaxFields = 255;
    private const int MaxName = 10;
    private const int MaxText = 254;

    public static void Write(OutputLayer layer, Stream output, Action<string>? warn)
    {
        int[] widths = Measure(layer, warn);
        using var writer = new BinaryWriter(output, Encoding.UTF8, leaveOpen: true);

        // The version, and the date 2000-01-01.
        writer.Write([3, 100, 1, 1]);
        writer.Write(layer.Count);
        writer.Write((ushort)(33 + (32 * widths.Length)));
        writer.Write((ushort)(1 + widths.Sum()));
        writer.Write(new byte[20]);
        WriteFields(writer, layer, widths, warn);

        // The layer's progress is that of its shapes.
        (layer with { Progress = new ProgressMeter(null) }).Write(output, (row, block) =>
        {
            block.Bytes.Add(' ');
            ReadOnlySpan<Cell> cells = block.Describe(row);
            for (int i = 0; i < widths.Length; i++)
            {
                Fill(block.Bytes.Extend(widths[i]), cells[i], layer.Fields[i].Kind);
            }
        });
        writer.Write((byte)0x1A);
    }

    /// <summary>Numbers stand at the right of their field, and all else at the left.</summary>
    private static void Fill(Span<byte> field, Cell cell, FieldKind kind)
    {
        Span<byte> text = stackalloc byte[MaxText];
        int length = cell.Number is double number
            ? DoubleText.Write(number, text)
            : Encoding.UTF8.GetBytes(Cut(TextOf(cell.Text, kind), field.Length), text);
        field.Fill((byte)' ');
        text[..length].CopyTo(TypeOf(kind) == 'N' ? field[^length..] : field);
    }

    private static char TypeOf(FieldKind kind) => kind switch
    {
        FieldKind.Integer or FieldKind.Real => 'N',
        FieldKind.Boolean => 'L',
        FieldKind.Date => 'D',
        _ => 'C',
    };

    private static string TextOf(string? cell, FieldKind kind) => kind switch
    {
        FieldKind.Boolean => cell switch { "true" => "T", "false" => "F", _ => "?" },
        FieldKind.Date => cell?.Replace("-", "", StringComparison.Ordinal) ?? "00000000",
        _ when cell is null => "",
        FieldKind.Real when cell.Length > 24 => DoubleText.Of(double.Parse(cell, CultureInfo.InvariantCulture)),
        _ => cell.Replace('\0', ' '),
    };

    /// <summary>The whole characters that fit into some bytes.</summary>
    private static string Cut(string text, int bytes)
    {
        Utf8.FromUtf16(text, stackalloc byte[bytes], out int fitting, out _);
        return text[..fitting];
    }

    private static int[] Measure(OutputLayer layer, Action<string>? warn)
    {
        // 24 places hold any double in full.
        int[] widths = [.. layer.Fields.Take(MaxFields).Select(field => field.Kind == FieldKind.Real ? 24 : 1)];
        var cells = new Cell[layer.Fields.Length];
        for (int row = 0; row < layer.Count; row++)
        {
            layer.Work.CancellationToken.ThrowIfCancellationRequested();
            layer.Describe(row, cells);
            for (int i = 0; i < widths.Length; i++)
            {
                string text = TextOf(cells[i].Text, layer.Fields[i].Kind);
                widths[i] = Math.Max(widths[i], Encoding.UTF8.GetByteCount(text));
            }
        }

        Report(
            "has room for 255 fields, and leaves out", layer.Fields.Skip(MaxFields).Select(field => field.Name), warn);
        Report(
            "cuts text at 254 bytes, in",
            layer.Fields.Take(MaxFields).Where((_, i) => widths[i] > MaxText).Select(field => field.Name),
            warn);
        return Array.ConvertAll(widths, width => Math.Min(width, MaxText));
    }

    private static void WriteFields(BinaryWriter writer, OutputLayer layer, int[] widths, Action<string>? warn)
    {
        HashSet<string> taken = [];
        List<string> changed = [];
        foreach (((string name, FieldKind kind), int width) in layer.Fields.Zip(widths))
        {
            string brief = Layers.Unique(name, taken, (text, suffix) => Cut(text, MaxName - suffix).TrimEnd());
            changed.AddRange(brief == name ? [] : [$"{name} as {brief}"]);
            byte[] descriptor = new byte[32];
            Encoding.UTF8.GetBytes(brief, descriptor);
            (descriptor[11], descriptor[16], descriptor[17]) =
                ((byte)TypeOf(kind), (byte)width, (byte)(kind == FieldKind.Real ? 15 : 0));
            writer.Write(descriptor);
        }

        writer.Write("\r"u8);
        Report("cuts names at 10 bytes, and has", changed, warn);
    }

    private static void Report(string limit, IEnumerable<string> names, Action<string>? warn)
    {
        if (names.Any())
        {
            warn?.Invoke($"The Shapefile {limit} {Wording.List(names)}. A GeoPackage keeps everything.");
        }
    }
}
