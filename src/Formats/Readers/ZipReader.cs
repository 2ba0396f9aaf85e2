using System.IO.Compression;
using ExactVoronoi.Formats.Readers.Shapefiles;
using ExactVoronoi.Formats.Readers.Spreadsheets;

namespace ExactVoronoi.Formats.Readers;

/// <summary>Reads a ZIP archive, which is a workbook or holds Shapefiles.</summary>
internal static class ZipReader
{
    /// <exception cref="InputException">It is neither, or is damaged.</exception>
    public static Layer Read(string path, ArraySegment<byte> bytes, Content content, ReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(InputFile.StreamOf(bytes));
            if (archive.GetEntry("xl/workbook.xml") is null)
            {
                return ReadShapefile(path, archive, options);
            }

            return archive.Entries.Sum(entry => (double)entry.Length) <= TextFile.MaxBytes
                ? WorkbookReader.Read(path, bytes, content, options)
                : throw new InputException(path, null, "Unpacked, the workbook is above the limit of 500 MB.");
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException(
                path, null, $"This is a workbook or ZIP archive that is damaged: {Wording.Sentence(e.Message)}", e);
        }
    }

    private static Layer ReadShapefile(string path, ZipArchive archive, ReadOptions options)
    {
        // macOS adds a hidden twin of each file.
        string[] files = [.. archive.Entries.Where(entry => entry.Name is [not '.', ..]).Select(e => e.FullName)];
        string[] names =
            [.. files.Where(file => file.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)).Select(f => f[..^4])];
        if (names is [])
        {
            throw archive.GetEntry("xl/workbook.bin") is not null ? OtherFormats.Refusal(path, "a binary Excel sheet")
                : OtherFormats.OfArchive(files) is string format ? OtherFormats.Refusal(path, format)
                : new InputException(
                    path, null, $"This ZIP archive holds no Shapefile. Unpack it. It has: {Wording.List(files)}.");
        }

        string chosen = options.ChooseLayer(path, names, _ => true);
        return ShapefileParts.Read(path, Part(".shp")!.Value, Part, options);

        ArraySegment<byte>? Part(string extension)
        {
            ZipArchiveEntry? entry = archive.Entries.FirstOrDefault(
                entry => entry.FullName.Equals(chosen + extension, StringComparison.OrdinalIgnoreCase));
            using Stream? stream = entry?.Open();
            return stream is null ? (ArraySegment<byte>?)null : TextFile.Load(path, stream, entry!.Length);
        }
    }
}
