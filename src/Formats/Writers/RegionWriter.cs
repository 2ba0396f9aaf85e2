using System.Buffers;
using System.Text.Json;

namespace ExactVoronoi.Formats.Writers;

/// <summary>Streams regions as a FeatureCollection, one feature to a line.</summary>
internal static class RegionWriter
{
    public static void Write(OutputLayer layer, CoordinateSystem? system, Stream output)
    {
        output.Write("""{"type":"FeatureCollection","""u8);
        if (system is { Epsg: not Catalog.Wgs84 })
        {
            // The member is from GeoJSON's first edition. GDAL reads it, and takes well-known text for a name too.
            string name = system.Epsg is int code
                ? FormattableString.Invariant($"urn:ogc:def:crs:EPSG::{code}")
                : system.Wkt!;
            ReadOnlySpan<byte> escaped = JsonEncodedText.Encode(name, JsonText.Encoder).EncodedUtf8Bytes;
            output.Write([.. "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\""u8, .. escaped, .. "\"}},"u8]);
        }

        output.Write("\"features\":["u8);
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = JsonText.Encoder });
        ReadOnlySpan<byte> separator = "\n"u8;
        foreach ((string?[] cells, Func<Geometry?> shape) in layer.Rows)
        {
            line.Write(separator);
            separator = ",\n"u8;
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            WriteProperties(json, layer, cells);
            WriteGeometry(json, shape());
            json.WriteEndObject();
            json.Flush();
            output.Write(line.WrittenSpan);
            line.ResetWrittenCount();
            json.Reset();
        }

        output.Write("\n]}\n"u8);
    }

    private static void WriteProperties(Utf8JsonWriter json, OutputLayer layer, string?[] cells)
    {
        json.WriteStartObject("properties");
        foreach (((string name, FieldKind kind), string? cell) in layer.Fields.Zip(cells))
        {
            json.WritePropertyName(name);
            if (kind is FieldKind.Integer or FieldKind.Real or FieldKind.Boolean or FieldKind.List)
            {
                json.WriteRawValue(cell ?? "null");
            }
            else
            {
                json.WriteStringValue(cell);
            }
        }

        json.WriteEndObject();
    }

    private static void WriteGeometry(Utf8JsonWriter json, Geometry? shape)
    {
        if (shape is null)
        {
            json.WriteNull("geometry");
            return;
        }

        json.WriteStartObject("geometry");
        json.WriteString("type", shape.GeometryType);
        json.WritePropertyName("coordinates");
        WriteCoordinates(json, shape);
        json.WriteEndObject();
    }

    private static void WriteCoordinates(Utf8JsonWriter json, Geometry shape)
    {
        json.WriteStartArray();
        Array.ForEach(Rings.PartsOf(shape), part => WriteCoordinates(json, part));
        foreach (Coordinate point in (shape as LineString)?.Coordinates ?? [])
        {
            json.WriteStartArray();
            json.WriteNumberValue(point.X);
            json.WriteNumberValue(point.Y);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
