using System.IO.Compression;
using System.Text;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Shapefiles;

/// <summary>Reads a Shapefile from its parts, which lie in a folder or a ZIP archive.</summary>
internal static class ShapefileParts
{
    public static readonly string[] Extensions = [".shx", ".dbf", ".prj", ".cpg"];

    /// <summary>The other parts that are beside a .shp file.</summary>
    public static IEnumerable<string> Beside(string path) =>
        Extensions.Select(extension => Find(path, extension)).OfType<string>();

    public static Layer Read(string path, ArraySegment<byte> shapes, ReadOptions options) => Read(
        path,
        shapes,
        extension => Find(path, extension) is string part ? TextFile.Load(part) : (ArraySegment<byte>?)null,
        options);

    public static Layer ReadArchive(string path, ArraySegment<byte> bytes, ReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes.Array!, 0, bytes.Count));

            // macOS adds a hidden twin of each file.
            string[] names = [.. archive.Entries
                .Where(entry => entry.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase) && entry.Name[0] != '.')
                .Select(entry => entry.FullName[..^4])];
            string chosen = LayerFile.Choose(path, names, _ => true, options);
            return Read(path, Part(".shp")!.Value, Part, options);

            ArraySegment<byte>? Part(string extension)
            {
                ZipArchiveEntry? entry = archive.Entries.FirstOrDefault(
                    entry => entry.FullName.Equals(chosen + extension, StringComparison.OrdinalIgnoreCase));
                using Stream? stream = entry?.Open();
                return stream is null ? (ArraySegment<byte>?)null : TextFile.Load(path, stream, entry!.Length);
            }
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException(path, null, $"The ZIP archive is damaged: {Wording.Sentence(e.Message)}", e);
        }
    }

    private static string? Find(string path, string extension) => Array.Find(
        [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists);

    private static Layer Read(
        string path, ArraySegment<byte> bytes, Func<string, ArraySegment<byte>?> part, ReadOptions options)
    {
        List<Func<FeatureParts>> shapes = ShapeRecords.Read(path, bytes);
        (Table table, List<int> records) = part(".dbf") is { } dbf
            ? new DbaseReader(path, dbf).Read(shapes.Count, Text(".cpg"), options)
            : WithoutAttributes(path, shapes.Count, options);
        string? prj = Text(".prj");
        if (prj is null && options is { CoordinateSystem: null, Planar: false })
        {
            options.Warn?.Invoke($"{path}: There is no .prj file. {options.Flag("crs")} names the coordinate system.");
        }

        return new Layer(table, row => shapes[records[row]]())
        {
            Stated = prj is null ? null : LayerFile.ParseSystem(path, prj, options),
        };

        string? Text(string extension) =>
            Encoding.UTF8.GetString(part(extension) ?? []).Trim('\uFEFF').Trim() is [_, ..] text ? text : null;
    }

    private static (Table, List<int>) WithoutAttributes(string path, int count, ReadOptions options)
    {
        options.Warn?.Invoke($"{path}: There is no .dbf file, so the features have no attributes.");
        var table = new Table(path, [], headerLine: null);
        List<int> records = [.. Enumerable.Range(0, count)];
        records.ForEach(record => table.Add(0, record + 1, []));
        return (table, records);
    }
}
