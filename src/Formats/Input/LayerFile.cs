using ExactVoronoi.Formats.GeoJson;
using ExactVoronoi.Formats.GeoPackages;
using ExactVoronoi.Formats.Shapefiles;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.Input;

/// <summary>Tells a file's format from its content, or else its extension, and reads it.</summary>
internal static class LayerFile
{
    /// <exception cref="InputException">The file cannot be read, or has no rows.</exception>
    public static Layer Read(string path, Content content, ReadOptions options)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (ShapefileParts.Extensions.Contains(extension))
        {
            throw new InputException(path, null, "This is one part of a Shapefile. Name its .shp file.");
        }

        // SQLite reads a GeoPackage piece by piece, so it may be above the limit of other files.
        ArraySegment<byte> bytes = extension == ".gpkg" && File.Exists(path) ? [] : TextFile.Load(path);
        bool isPackage = extension == ".gpkg" || bytes.AsSpan().StartsWith("SQLite format 3"u8);
        if (options.Layer is not null && !isPackage && extension != ".zip")
        {
            throw new InputException(path, null, $"{options.Flag("layer")} is only for a GeoPackage or a ZIP archive.");
        }

        Layer layer = isPackage ? GeoPackageReader.Read(path, content, options)
            : extension == ".zip" ? ShapefileParts.ReadArchive(path, bytes, options)
            : extension == ".shp" || bytes is [0, 0, 0x27, 0x0A, ..] ? ShapefileParts.Read(path, bytes, options)
            : ReadText(path, extension, TextFile.Decode(path, bytes, options), content, options);
        if (layer.GeometryColumns is [] && (options.XColumn ?? options.YColumn ?? options.WktColumn) is not null)
        {
            throw new InputException(path, null, "This file has its own geometry, so no column can be named for it.");
        }

        return layer.Table.RowCount > 0 ? layer : throw new InputException(path, null, "It has no features.");
    }

    /// <summary>Picks one of a file's layers: the one named, or the only one that could be meant.</summary>
    /// <exception cref="InputException">There is not exactly one.</exception>
    public static string Choose(string path, string[] names, Func<string, bool> fits, ReadOptions options)
    {
        string[] chosen = options.Layer is string wanted
            ? [.. names.Where(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase))]
            : names is [_] ? names : [.. names.Where(fits)];
        string cause = options.Layer is null
            ? "It has several layers"
            : $"It has no layer {Wording.Quote(options.Layer)}";
        return chosen is [string only] ? only : throw new InputException(
            path,
            null,
            names is [] ? "It has no layer of features."
                : $"{cause}. Give {options.Flag("layer")} with one of: {Wording.List(names)}.");
    }

    /// <exception cref="InputException">The text is no coordinate system, and one is needed.</exception>
    public static CoordinateSystem? ParseSystem(string path, string text, ReadOptions options)
    {
        try
        {
            return options.CoordinateSystem ?? CoordinateSystem.Parse(text);
        }
        catch (FormatException e)
        {
            return options.Planar ? null : throw new InputException(
                path,
                null,
                $"The coordinate system {Wording.Quote(text)} cannot be read. {e.Message} " +
                $"Name it with {options.Flag("crs")}.",
                e);
        }
    }

    private static Layer ReadText(string path, string extension, string text, Content content, ReadOptions options) =>
        extension is ".geojson" or ".json" || text.AsSpan().TrimStart() is ['{', ..]
            ? new FeatureReader(new JsonSource(path, text), options).Read()
            : WktText.StartsWithGeometry(text) ? WktText.ReadFile(path, text, options)
            : TableReader.Read(path, text, content, options);
}
