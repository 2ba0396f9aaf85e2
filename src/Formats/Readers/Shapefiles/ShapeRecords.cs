using System.Buffers.Binary;

namespace ExactVoronoi.Formats.Readers.Shapefiles;

/// <summary>
/// The geometries of a .shp file. NetTopologySuite's reader trusts the counts in it, and moves a ring that has too few
/// corners to (0, 0).
/// </summary>
internal sealed class ShapeRecords
{
    private const int HeaderSize = 100;

    private readonly ArraySegment<byte> bytes;
    private readonly List<Range> records = [];

    /// <exception cref="InputException">The file is damaged, or has too many records.</exception>
    public ShapeRecords(string path, ArraySegment<byte> bytes)
    {
        if (bytes is not [0, 0, 0x27, 0x0A, ..] || bytes.Count < HeaderSize)
        {
            throw new InputException(path, null, "This is not a Shapefile.");
        }

        this.bytes = bytes;
        long end = 2L * BinaryPrimitives.ReadUInt32BigEndian(bytes[24..]);
        for (int offset = HeaderSize; offset != end; offset = records[^1].End.Value)
        {
            ReadOnlySpan<byte> rest = bytes[offset..];
            long size = rest.Length < 12 ? -1 : 2L * BinaryPrimitives.ReadUInt32BigEndian(rest[4..]);
            if (offset > end || size < 4 || size > rest.Length - 8 || size < NeededSize(rest.Slice(8, (int)size)))
            {
                throw new InputException(path, null, $"The file is damaged or cut short at feature {Count + 1}.");
            }

            records.Add(Count < Table.MaxRows ? (offset + 8)..(offset + 8 + (int)size) : throw Table.TooLong(path));
        }
    }

    private enum Kind
    {
        Null = 0,
        Point = 1,
        Lines = 3,
        Polygons = 5,
        Points = 8,
        Patches = 31,
    }

    public int Count => records.Count;

    /// <exception cref="FormatException">It cannot be used. The message follows the feature's name.</exception>
    public FeatureParts ShapeOf(int index)
    {
        ArraySegment<byte> record = bytes[records[index]];
        Kind kind = KindOf(record);
        var shape = new FeatureParts { HasHeight = record[0] / 10 == 1 && HasHeight(record) };
        switch (kind)
        {
            case Kind.Point:
                shape.AddPoint(DoubleAt(record, 4), DoubleAt(record, 12), typed: false);
                break;
            case Kind.Points:
                shape.Points.AddRange(PositionsAt(record, 40, (int)WordAt(record, 36)));
                break;
            case Kind.Lines:
                Array.ForEach(PartsOf(record), line => shape.AddLine(line is [var only] ? [only, only] : line));
                break;
            case Kind.Polygons:
                RingNesting.Nest(PartsOf(record)).ForEach(shape.AddPolygon);
                break;
            case Kind.Patches:
                shape.OtherType = shape.UnknownType = "MultiPatch";
                break;
        }

        return shape;
    }

    // 10 more is the same type with heights, and 20 more with measures.
    private static Kind KindOf(ReadOnlySpan<byte> record) =>
        WordAt(record, 0) is < 30 and var type ? (Kind)(type % 10) : (Kind)WordAt(record, 0);

    /// <summary>Where the planar coordinates end.</summary>
    private static long NeededSize(ReadOnlySpan<byte> record) => (KindOf(record), record.Length) switch
    {
        (Kind.Null or Kind.Patches, _) => 4,
        (Kind.Point, _) => 20,
        (Kind.Points, >= 40) => 40 + (16 * WordAt(record, 36)),
        (Kind.Lines or Kind.Polygons, >= 44) => 44 + (4 * WordAt(record, 36)) + (16 * WordAt(record, 40)),
        _ => long.MaxValue,
    };

    /// <summary>After the planar coordinates comes a point's height, or the least and the greatest of many.</summary>
    private static bool HasHeight(ReadOnlySpan<byte> record)
    {
        int at = (int)NeededSize(record);
        int last = KindOf(record) == Kind.Point ? at : at + 8;
        return last + 8 <= record.Length && Math.Abs(DoubleAt(record, at)) + Math.Abs(DoubleAt(record, last)) > 0;
    }

    /// <summary>The lines or rings that are not empty. The record lists the first point of each.</summary>
    private static FilePoint[][] PartsOf(ArraySegment<byte> record)
    {
        int parts = (int)WordAt(record, 36);
        FilePoint[] all = PositionsAt(record, 44 + (4 * parts), (int)WordAt(record, 40));
        long[] starts = [.. Enumerable.Range(0, parts).Select(part => WordAt(record, 44 + (4 * part))), all.Length];
        return starts[0] == 0 && starts.SequenceEqual(starts.Order())
            ? [.. starts.Zip(starts.Skip(1), (from, to) => all[(int)from..(int)to]).Where(part => part is not [])]
            : throw new FormatException("has a geometry that is damaged.");
    }

    private static FilePoint[] PositionsAt(ArraySegment<byte> record, int offset, int count) =>
    [
        .. Enumerable.Range(0, count).Select(i => offset + (16 * i))
            .Select(at => FeatureParts.PositionOf(DoubleAt(record, at), DoubleAt(record, at + 8), typed: false)),
    ];

    private static long WordAt(ReadOnlySpan<byte> record, int offset) =>
        BinaryPrimitives.ReadUInt32LittleEndian(record[offset..]);

    private static double DoubleAt(ReadOnlySpan<byte> record, int offset) =>
        BinaryPrimitives.ReadDoubleLittleEndian(record[offset..]);
}
