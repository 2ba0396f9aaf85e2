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
            byte[] quoted = Encoding.UTF8.GetBytes(JsonText.Quote(name));
            output.Write([.. "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":"u8, .. quoted, .. "}},"u8]);
        }

        output.Write("\"features\":["u8);
        byte[][] keys = [.. layer.Fields.Select(
            (field, i) => Encoding.UTF8.GetBytes($"{(i == 0 ? "" : ",")}{JsonText.Quote(field.Name)}:"))];
        layer.Write(output, (row, block) =>
        {
            ByteBuffer json = block.Bytes;
            json.Add(row == 0 ? "\n"u8 : ",\n"u8);
            json.Add("""{"type":"Feature","properties":{"""u8);
            ReadOnlySpan<Cell> cells = block.Describe(row);
            for (int i = 0; i < cells.Length; i++)
            {
                json.Add(keys[i]);
                AddValue(json, cells[i], layer.Fields[i].Kind);
            }

            json.Add("""},"geometry":"""u8);
            AddGeometry(json, block.Draw(row));
            json.Add('}');
        });
        output.Write("\n]}\n"u8);
    }

    private static void AddValue(ByteBuffer json, Cell cell, FieldKind kind)
    {
        if (cell is (null, null))
        {
            json.Add("null"u8);
        }
        else if (kind is FieldKind.Integer or FieldKind.Real or FieldKind.Boolean or FieldKind.List)
        {
            cell.AddTo(json);
        }
        else
        {
            json.Add('"');
            json.Add(JsonText.Escape(cell.Text!));
            json.Add('"');
        }
    }

    private static void AddGeometry(ByteBuffer json, FlatShape shape)
    {
        if (shape.PolygonCount == 0)
        {
            json.Add("null"u8);
            return;
        }

        bool isMulti = shape.PolygonCount > 1;
        json.Add(isMulti ? """{"type":"MultiPolygon","coordinates":["""u8 : """{"type":"Polygon","coordinates":"""u8);
        for (int polygon = 0; polygon < shape.PolygonCount; polygon++)
        {
            json.Add(polygon == 0 ? "["u8 : ",["u8);
            for (int ring = shape.FirstRingOf(polygon); ring < shape.FirstRingOf(polygon + 1); ring++)
            {
                AddRing(json, shape.Ring(ring));
                json.Add(ring + 1 < shape.FirstRingOf(polygon + 1) ? ',' : ']');
            }
        }

        json.Add(isMulti ? "]}"u8 : "}"u8);
    }

    private static void AddRing(ByteBuffer json, ReadOnlySpan<Point> ring)
    {
        json.Add('[');
        int start = json.Length, length = 0;
        foreach (Point point in ring[..^1])
        {
            json.Add('[');
            json.AddText(point.X);
            json.Add(',');
            json.AddText(point.Y);
            json.Add("],"u8);
            length = length == 0 ? json.Length - start - 1 : length;
        }

        // The last position repeats the first.
        json.Add(json.Written.Slice(start, length));
        json.Add(']');
    }
}
