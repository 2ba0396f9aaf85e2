namespace ExactVoronoi.Formats.Sources;

/// <summary>Names the formats that are not read, with a way to convert them.</summary>
internal static class OtherFormats
{
    /// <exception cref="InputException">The bytes start as one of those formats does.</exception>
    public static void RefuseBinary(InputFile file, ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0x1F, 0x8B, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] or [0x52, 0x61, 0x72, 0x21, 0x1A, ..])
        {
            string kind = bytes[0] switch { 0x1F => "gzip", 0x37 => "7-Zip", _ => "RAR" };
            throw new InputException(file.Name, null, $"This is a {kind} archive. Unpack it first.");
        }

        string? format = bytes is [(byte)'f', (byte)'g', (byte)'b', < 32, ..] ? "FlatGeobuf"
            : bytes.StartsWith("PAR1"u8) && bytes.EndsWith("PAR1"u8) ? "Parquet"
            : bytes.StartsWith("ARROW1\0"u8) ? "Arrow"
            : file.Extension switch
            {
                ".pbf" => "OpenStreetMap's PBF",
                ".dxf" => "DXF",
                ".dgn" => "DGN",
                ".mif" => "MapInfo's MIF",
                ".tab" when bytes.StartsWith("!table"u8) => "MapInfo's TAB",
                _ => null,
            };
        if (format is not null)
        {
            throw Refusal(file.Name, format);
        }
    }

    /// <exception cref="InputException">The text starts as XML does.</exception>
    public static void RefuseXml(InputFile file, string start)
    {
        string? format = start[0] != '<' ? null
            : Has("<kml") || file.Extension == ".kml" ? "KML"
            : Has("<gpx") || file.Extension == ".gpx" ? "GPX"
            : Has("<osm") ? "OpenStreetMap's XML"
            : Has("opengis.net/gml") || Has("FeatureCollection") || file.Extension == ".gml" ? "GML"
            : Has("<?xml") ? "XML"
            : null;
        if (format is not null)
        {
            throw Refusal(file.Name, format);
        }

        if (start[0] == '<' && (Has("<!DOCTYPE html") || Has("<html")))
        {
            throw new InputException(file.Name, null, "This is a web page. Was it saved in place of the data?");
        }

        bool Has(string mark) => start.Contains(mark, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The format of a ZIP archive with these entries, if it is one of those.</summary>
    public static string? OfArchive(IEnumerable<string> entries) => entries
        .Select(entry => entry.ToLowerInvariant() switch
        {
            "content.xml" => "an OpenDocument sheet",
            string name when name.EndsWith(".kml", StringComparison.Ordinal) => "KMZ",
            string name when name.EndsWith(".gdbtable", StringComparison.Ordinal) => "a File Geodatabase",
            _ => null,
        })
        .FirstOrDefault(format => format is not null);

    public static InputException Refusal(string path, string format)
    {
        string advice = format.Contains("sheet", StringComparison.Ordinal)
            ? "Save it as .xlsx or CSV."
            : "Save it as a GeoPackage in QGIS, or convert it with GDAL: ogr2ogr converted.gpkg " +
                (path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path);
        return new InputException(path, null, $"This is {format}, which is not read. {advice}");
    }
}
