namespace ExactVoronoi.Formats.Writers;

/// <summary>Streams a layer of polygons as a Shapefile's main file and its index. Both must be seekable.</summary>
internal static class ShpWriter
{
    private const int FileCode = 9994, Version = 1000;
    private const int NullType = 0, PolygonType = 5;
    private const int FileHeaderSize = 100, RecordHeaderSize = 8;

    /// <exception cref="IOException">The main file would be above the format's 2 GB.</exception>
    public static void Write(OutputLayer layer, Stream shp, Stream shx)
    {
        // The headers state the lengths and the box, so they are written again at the end.
        shp.Write(new byte[FileHeaderSize]);
        shx.Write(new byte[FileHeaderSize]);
        var index = new ByteBuffer();
        long length = FileHeaderSize;
        Box? bounds = null;
        layer.Write(AddRecord, block =>
        {
            if (length + block.Bytes.Length > int.MaxValue)
            {
                throw new IOException("A Shapefile cannot be larger than 2 GB. A GeoPackage has no such limit.");
            }

            for (int i = 0; i < block.Count; i++)
            {
                index.AddBigEndian(Words(length));
                index.AddBigEndian(Words(block.BytesAt(i).Length - RecordHeaderSize));
                length += block.BytesAt(i).Length;
            }

            bounds = block.Bounds is Box box ? FlatShape.Union(bounds, box) : bounds;
            block.Bytes.MoveTo(shp);
            index.MoveTo(shx);
        });
        WriteHeader(shp, length, bounds ?? default);
        WriteHeader(shx, FileHeaderSize + (8L * layer.Count), bounds ?? default);
    }

    /// <summary>The format counts lengths and offsets in 16-bit words.</summary>
    private static int Words(long bytes) => (int)(bytes / 2);

    private static void AddRecord(int row, RowBlock block)
    {
        (ByteBuffer record, FlatShape shape) = (block.Bytes, block.Draw(row));
        record.AddBigEndian(row + 1);
        if (shape.PolygonCount == 0)
        {
            record.AddBigEndian(Words(4));
            record.AddInt32(NullType);
            return;
        }

        record.AddBigEndian(Words(44 + (4L * shape.RingCount) + (16L * shape.Points.Count)));
        record.AddInt32(PolygonType);
        AddBox(record, block.Enclose(shape));
        record.AddInt32(shape.RingCount);
        record.AddInt32(shape.Points.Count);
        for (int ring = 0; ring < shape.RingCount; ring++)
        {
            record.AddInt32(shape.FirstPointOf(ring));
        }

        // Outer rings are clockwise here, and holes counterclockwise.
        for (int ring = 0; ring < shape.RingCount; ring++)
        {
            ReadOnlySpan<Point> points = shape.Ring(ring);
            for (int i = points.Length - 1; i >= 0; i--)
            {
                record.AddDoubles(points[i].X, points[i].Y);
            }
        }
    }

    private static void AddBox(ByteBuffer output, Box box)
    {
        output.AddDoubles(box.MinX, box.MinY);
        output.AddDoubles(box.MaxX, box.MaxY);
    }

    private static void WriteHeader(Stream output, long length, Box bounds)
    {
        var header = new ByteBuffer();
        header.AddBigEndian(FileCode);
        header.Extend(20).Clear();
        header.AddBigEndian(Words(length));
        header.AddInt32(Version);
        header.AddInt32(PolygonType);
        AddBox(header, bounds);

        // The ranges of heights and measures.
        header.Extend(32).Clear();
        output.Position = 0;
        header.MoveTo(output);
    }
}
