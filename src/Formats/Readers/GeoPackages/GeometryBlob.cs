using System.Buffers.Binary;

namespace ExactVoronoi.Formats.Readers.GeoPackages;

/// <summary>
/// Reads a GeoPackage's geometry: a header, and then ISO well-known binary. NetTopologySuite's reader lacks the curve
/// types, which public agencies use for polygons and lines that hold no arc.
/// </summary>
internal sealed class GeometryBlob
{
    private readonly FeatureParts shape = new();
    private readonly byte[] bytes;
    private int offset;

    // Of the geometry that is being read.
    private bool isLittleEndian, hasZ, hasM;

    private GeometryBlob(byte[] bytes, int offset) => (this.bytes, this.offset) = (bytes, offset);

    private enum Kind
    {
        Point = 1,
        LineString,
        Polygon,
        MultiPoint,
        MultiLineString,
        MultiPolygon,
        GeometryCollection,
        CircularString,
        CompoundCurve,
        CurvePolygon,
        MultiCurve,
        MultiSurface,
    }

    /// <exception cref="FormatException">It cannot be used. The message follows the feature's name.</exception>
    public static FeatureParts Read(object cell)
    {
        if (cell is DBNull or byte[] { Length: 0 })
        {
            return new FeatureParts();
        }

        if (cell is not byte[] blob || blob is not [(byte)'G', (byte)'P', _, byte flags, ..])
        {
            throw Damaged();
        }

        int envelope = ((flags >> 1) & 7) switch { 0 => 0, 1 => 32, 2 or 3 => 48, 4 => 64, _ => throw Damaged() };
        var reader = new GeometryBlob(blob, 8 + envelope);
        reader.AddGeometry(depth: 0);
        return reader.shape;
    }

    private static FormatException Damaged() => new("has a geometry that is damaged.");

    private void AddGeometry(int depth)
    {
        Kind kind = depth <= FeatureParts.MaxDepth ? ReadKind() : throw FeatureParts.TooDeep();
        switch (kind)
        {
            case Kind.Point:
                (double x, double y) = ReadCoordinates();
                shape.AddPoint(x, y, typed: false);
                break;
            case Kind.LineString or Kind.CircularString or Kind.CompoundCurve:
                shape.AddLine(ReadCurve(kind));
                break;
            case Kind.Polygon:
                shape.AddPolygon(ReadList(ReadPositions));
                break;
            case Kind.CurvePolygon:
                shape.AddPolygon(ReadList(() => ReadCurve(ReadKind())));
                break;
            case >= Kind.MultiPoint and <= Kind.MultiSurface:
                for (int left = ReadCount(); left > 0; left--)
                {
                    AddGeometry(depth + 1);
                }

                break;
            default:
                throw new FormatException($"has the geometry type {(int)kind}, which is no point, line or polygon.");
        }
    }

    private FilePoint[] ReadCurve(Kind kind)
    {
        if (kind != Kind.CompoundCurve)
        {
            return ReadPiece(kind);
        }

        // Each piece starts where the one before it ends.
        List<FilePoint> line = [];
        foreach (FilePoint[] piece in ReadList(() => ReadPiece(ReadKind())))
        {
            line.AddRange(line is [.., var end] && piece is [var start, ..] && end == start ? piece[1..] : piece);
        }

        return [.. line];
    }

    private FilePoint[] ReadPiece(Kind kind) => kind switch
    {
        Kind.LineString => ReadPositions(),
        Kind.CircularString => ReadCount() == 0 ? [] : throw FeatureParts.HasArc(),
        _ => throw Damaged(),
    };

    private FilePoint[] ReadPositions() => ReadList(() =>
    {
        (double x, double y) = ReadCoordinates();
        return FeatureParts.PositionOf(x, y, typed: false);
    });

    private (double X, double Y) ReadCoordinates()
    {
        (double, double) point = (ReadDouble(), ReadDouble());
        shape.HasHeight |= hasZ && Math.Abs(ReadDouble()) > 0;
        Take(hasM ? sizeof(double) : 0);
        return point;
    }

    /// <summary>ISO adds 1000 to the type for heights and 2000 for measures. Older writers set its top bits.</summary>
    private Kind ReadKind()
    {
        isLittleEndian = Take(1)[0] != 0;
        uint code = ReadWord();
        uint iso = code & 0x3FFF_FFFF;
        hasZ = iso / 1000 is 1 or 3 || (code & 0x8000_0000) != 0;
        hasM = iso / 1000 is 2 or 3 || (code & 0x4000_0000) != 0;
        return iso < 4000 ? (Kind)(iso % 1000) : throw Damaged();
    }

    private T[] ReadList<T>(Func<T> read)
    {
        var items = new T[ReadCount()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    // Any item takes four bytes at least.
    private int ReadCount() => ReadWord() is var count && count <= (bytes.Length - offset) / 4
        ? (int)count
        : throw Damaged();

    private uint ReadWord() => isLittleEndian
        ? BinaryPrimitives.ReadUInt32LittleEndian(Take(4))
        : BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    private double ReadDouble() => isLittleEndian
        ? BinaryPrimitives.ReadDoubleLittleEndian(Take(8))
        : BinaryPrimitives.ReadDoubleBigEndian(Take(8));

    private ReadOnlySpan<byte> Take(int count)
    {
        offset += count;
        return offset <= bytes.Length ? bytes.AsSpan(offset - count, count) : throw Damaged();
    }
}
