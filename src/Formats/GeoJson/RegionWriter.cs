using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ExactVoronoi.Formats.GeoJson;

/// <summary>Streams a diagram as a FeatureCollection, one feature to a line.</summary>
internal static class RegionWriter
{
    private static readonly JsonWriterOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(Diagram diagram, Stream output, WriteOptions options)
    {
        FlatDiagram flat = diagram.Flatten(options.ToleranceFor(diagram), options.CancellationToken);
        output.Write("""{"type":"FeatureCollection","""u8);
        if (options.Area?.Crs is byte[] crs)
        {
            output.Write([.. "\"crs\":"u8, .. crs, .. ","u8]);
        }

        output.Write("\"features\":["u8);
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, Readable);
        foreach (Region region in diagram.Regions)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            line.Write(region.Index == 0 ? "\n"u8 : ",\n"u8);
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            WriteProperties(json, region, options);
            WriteGeometry(json, flat.PolygonsOf(region));
            json.WriteEndObject();
            json.Flush();
            output.Write(line.WrittenSpan);
            line.ResetWrittenCount();
            json.Reset();
        }

        output.Write("\n]}\n"u8);
    }

    private static void WriteProperties(Utf8JsonWriter json, Region region, WriteOptions options)
    {
        string[] ids = [.. region.Sites.Select(options.IdOf)];
        json.WriteStartObject("properties");
        json.WriteStartArray("sites");
        Array.ForEach(ids, json.WriteStringValue);
        json.WriteEndArray();
        json.WriteString("label", string.Join('|', ids));
        json.WriteNumber("area", region.Area);
        json.WriteEndObject();
    }

    private static void WriteGeometry(Utf8JsonWriter json, IReadOnlyList<FlatPolygon> polygons)
    {
        if (polygons.Count == 0)
        {
            json.WriteNull("geometry");
            return;
        }

        json.WriteStartObject("geometry");
        json.WriteString("type", polygons.Count == 1 ? "Polygon" : "MultiPolygon");
        json.WritePropertyName("coordinates");
        if (polygons.Count == 1)
        {
            WritePolygon(json, polygons[0]);
        }
        else
        {
            json.WriteStartArray();
            foreach (FlatPolygon polygon in polygons)
            {
                WritePolygon(json, polygon);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WritePolygon(Utf8JsonWriter json, FlatPolygon polygon)
    {
        json.WriteStartArray();
        foreach (IReadOnlyList<Point> ring in polygon.Rings)
        {
            json.WriteStartArray();
            foreach (Point point in ring.Append(ring[0]))
            {
                json.WriteStartArray();
                json.WriteNumberValue(point.X);
                json.WriteNumberValue(point.Y);
                json.WriteEndArray();
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
