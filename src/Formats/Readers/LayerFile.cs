using ExactVoronoi.Formats.Readers.GeoJson;
using ExactVoronoi.Formats.Readers.GeoPackages;
using ExactVoronoi.Formats.Readers.Shapefiles;
using ExactVoronoi.Formats.Readers.Spreadsheets;
using ExactVoronoi.Formats.Readers.Wkt;

namespace ExactVoronoi.Formats.Readers;

/// <summary>Tells a file's format from its content, or else its extension, and reads it.</summary>
internal static class LayerFile
{
    private static readonly string[] JsonExtensions =
        [".geojson", ".json", ".geojsonl", ".geojsons", ".jsonl", ".ndjson"];

    /// <exception cref="InputException">The file cannot be read, or has no rows.</exception>
    public static Layer Read(InputFile file, Content content, ReadOptions options)
    {
        string path = file.Name;
        if (ShapefileParts.Extensions.Contains(file.Extension))
        {
            throw new InputException(path, null, "This is one part of a Shapefile. Name its .shp file.");
        }

        if (Path.TrimEndingDirectorySeparator(path).EndsWith(".gdb", StringComparison.OrdinalIgnoreCase))
        {
            throw OtherFormats.Refusal(path, "a File Geodatabase");
        }

        // SQLite reads a GeoPackage piece by piece, so it may be above the limit of other files.
        Layer layer = file.Extension == ".gpkg" && file.IsOnDisk
            ? GeoPackageReader.Read(path, null, content, options)
            : Read(file, file.Load(), content, options);
        if (layer.GeometryColumns is [] && (options.XColumn ?? options.YColumn ?? options.WktColumn) is not null)
        {
            throw new InputException(path, null, "This file has its own geometry, so no column can be named for it.");
        }

        return layer.Table.RowCount > 0
            ? WithProjection(layer, file, options)
            : throw new InputException(path, null, "It has no features.");
    }

    /// <summary>The files beside an input that belong to it.</summary>
    public static IEnumerable<string> PartsOf(string path)
    {
        string[] extensions = path.EndsWith(".shp", StringComparison.OrdinalIgnoreCase) ? ShapefileParts.Extensions
            : MayHaveProjection(path) ? [".prj", CsvReader.TypesExtension]
            : [];
        return extensions.Select(extension => InputFile.Beside(path, extension)).OfType<string>();
    }

    /// <summary>Whether a .prj file of its name would tell an input's coordinate system.</summary>
    public static bool MayHaveProjection(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is not (".gpkg" or ".zip") and var other
        && !JsonExtensions.Contains(other);

    /// <summary>A table that names no system has that of the .prj file of its name, as in GDAL.</summary>
    private static Layer WithProjection(Layer layer, InputFile file, ReadOptions options)
    {
        bool isOpen = layer is { Stated: null, DefaultsToDegrees: false } && options.CoordinateSystem is null
            && file.Extension != ".shp" && MayHaveProjection(file.Name);
        return isOpen && file.Part(".prj") is ArraySegment<byte> bytes
            && InputFile.TextOf(bytes) is [_, ..] text
                ? layer with { Stated = options.ParseSystem(InputFile.Beside(file.Name, ".prj")!, text) }
                : layer;
    }

    private static Layer Read(InputFile file, ArraySegment<byte> bytes, Content content, ReadOptions options)
    {
        string path = file.Name;
        if (bytes.AsSpan().StartsWith("SQLite format 3"u8))
        {
            return GeoPackageReader.Read(path, file.IsOnDisk ? null : bytes.ToArray(), content, options);
        }

        if (bytes is [0x50, 0x4B, 3, 4, ..] || file.Extension == ".zip")
        {
            return ZipReader.Read(path, bytes, content, options);
        }

        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookReader.Read(path, bytes, content, options);
        }

        OtherFormats.RefuseBinary(file, bytes);
        if (options.Layer is not null)
        {
            throw new InputException(
                path, null, $"{options.Flag("layer")} is only for a GeoPackage, a workbook or a ZIP archive.");
        }

        return file.Extension == ".shp" || bytes is [0, 0, 0x27, 0x0A, ..]
            ? ShapefileParts.Read(path, bytes, file.Part, options)
            : ReadText(file, new EncodedText(path, bytes, options), content, options);
    }

    private static Layer ReadText(InputFile file, EncodedText text, Content content, ReadOptions options)
    {
        OtherFormats.RefuseXml(file, text.Start);
        return JsonExtensions.Contains(file.Extension)
            || text.Start.TrimStart('[').TrimStart() is ['{' or JsonSource.RecordSeparator, ..]
            ? new FeatureReader(new JsonSource(file.Name, text.ReadAll()), options).Read()
            : WktText.StartsWithGeometry(text.Start) ? WktText.ReadFile(file.Name, text.ReadAll(), options)
            : CsvReader.Read(file, text, content, options);
    }
}
