using System.Runtime.InteropServices;
using NetTopologySuite.IO;

namespace ExactVoronoi.Formats.Writers;

/// <summary>
/// Encodes a shape as a GeoPackage stores it: a header with its box, and then well-known binary. A lone line or polygon
/// becomes a collection of one.
/// </summary>
internal static class GeoPackageBlob
{
    private const int PointType = 1, LineType = 2, PolygonType = 3, MultiLineType = 5, MultiPolygonType = 6;

    /// <summary>Adds a shape that is not empty.</summary>
    public static void Add(ByteBuffer blob, FlatShape shape, Box box, int systemId)
    {
        if (shape.Other is Geometry other)
        {
            other = Rings.AsMulti(other);
            other.SRID = systemId;
            blob.Add(new GeoPackageGeoWriter { HandleOrdinates = Ordinates.XY }.Write(other));
            return;
        }

        // The version, and the flags for little-endian numbers and a box in x and y.
        blob.Add([(byte)'G', (byte)'P', 0, 0b11]);
        blob.AddInt32(systemId);
        blob.AddDoubles(box.MinX, box.MaxX);
        blob.AddDoubles(box.MinY, box.MaxY);
        if (shape.PolygonCount > 0)
        {
            AddPolygons(blob, shape);
        }
        else if (shape.Points is [Point point])
        {
            Start(blob, PointType);
            blob.AddDoubles(point.X, point.Y);
        }
        else
        {
            Start(blob, MultiLineType);
            blob.AddInt32(1);
            Start(blob, LineType);
            AddPath(blob, CollectionsMarshal.AsSpan(shape.Points));
        }
    }

    private static void AddPolygons(ByteBuffer blob, FlatShape shape)
    {
        Start(blob, MultiPolygonType);
        blob.AddInt32(shape.PolygonCount);
        for (int polygon = 0; polygon < shape.PolygonCount; polygon++)
        {
            (int first, int end) = (shape.FirstRingOf(polygon), shape.FirstRingOf(polygon + 1));
            Start(blob, PolygonType);
            blob.AddInt32(end - first);
            for (int ring = first; ring < end; ring++)
            {
                AddPath(blob, shape.Ring(ring));
            }
        }
    }

    private static void Start(ByteBuffer blob, int type)
    {
        const byte LittleEndian = 1;
        blob.Add([LittleEndian]);
        blob.AddInt32(type);
    }

    private static void AddPath(ByteBuffer blob, ReadOnlySpan<Point> points)
    {
        blob.AddInt32(points.Length);
        foreach (Point point in points)
        {
            blob.AddDoubles(point.X, point.Y);
        }
    }
}
