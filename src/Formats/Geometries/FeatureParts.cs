using ExactVoronoi.Formats.Input;

namespace ExactVoronoi.Formats.Geometries;

/// <summary>The parts of one feature's geometry, with collections opened.</summary>
internal sealed class FeatureParts
{
    public const int MaxDepth = 64;

    public List<FilePoint> Points { get; } = [];

    public List<FilePoint[]> Lines { get; } = [];

    /// <summary>Each is an outer ring and then its holes, and its line. No ring repeats its first corner.</summary>
    public List<(FilePoint[][] Rings, int? Line)> Polygons { get; } = [];

    /// <summary>The type of a part that is neither a point nor a polygon.</summary>
    public string? OtherType { get; set; }

    /// <summary>The same, if it is no line either.</summary>
    public string? UnknownType { get; set; }

    /// <summary>Of the points, then the lines, then the polygons.</summary>
    public IEnumerable<FilePoint> Corners => Points.Concat(Lines.SelectMany(line => line))
        .Concat(Polygons.SelectMany(polygon => polygon.Rings).SelectMany(ring => ring));

    public bool HasHeight { get; set; }

    public bool IsEmpty => Points is [] && Lines is [] && Polygons is [] && UnknownType is null;

    /// <summary>Adds what one of NetTopologySuite's readers gave.</summary>
    /// <param name="geometry">The geometry.</param>
    /// <param name="typed">Whether the coordinates were decimals.</param>
    /// <param name="depth">How many collections are around the geometry.</param>
    /// <exception cref="FormatException">It cannot be used. The message follows the feature's name.</exception>
    public FeatureParts Add(Geometry? geometry, bool typed, int depth = 0)
    {
        switch (geometry)
        {
            case GeometryCollection when depth == MaxDepth: throw TooDeep();
            case GeometryCollection collection:
                Array.ForEach(collection.Geometries, part => Add(part, typed, depth + 1));
                break;
            case null or { IsEmpty: true }: break;
            case NetTopologySuite.Geometries.Point point:
                HasHeight |= Math.Abs(point.Z) > 0;
                AddPoint(point.X, point.Y, typed);
                break;
            case LineString line:
                AddLine(PositionsOf(line, typed));
                break;
            case Polygon polygon:
                AddPolygon([.. polygon.Holes.Prepend(polygon.Shell).Select(ring => PositionsOf(ring, typed))]);
                break;
            default:
                OtherType = UnknownType = geometry.GeometryType;
                break;
        }

        return this;
    }

    /// <summary>Binary formats give an empty point the coordinates NaN, and Esri gives it the lowest double.</summary>
    /// <exception cref="FormatException">A coordinate is out of range.</exception>
    public void AddPoint(double x, double y, bool typed)
    {
        if (x is not (double.NaN or double.MinValue) || y is not (double.NaN or double.MinValue))
        {
            Points.Add(PositionOf(x, y, typed));
        }
    }

    /// <exception cref="FormatException">It is no line.</exception>
    public void AddLine(FilePoint[] line)
    {
        if (line is not [])
        {
            Lines.Add(line is [_] ? throw new FormatException("has a line with only one position.") : line);
            OtherType = nameof(LineString);
        }
    }

    /// <exception cref="FormatException">A ring is not closed.</exception>
    public void AddPolygon(FilePoint[][] rings)
    {
        if (rings is [not [], ..])
        {
            Polygons.Add(([.. rings.Where(ring => ring is not []).Select(Open)], null));
        }
    }

    /// <summary>Replaces each corner of the polygons.</summary>
    public void MovePolygons(Converter<FilePoint, FilePoint> move)
    {
        for (int i = 0; i < Polygons.Count; i++)
        {
            Polygons[i] = (Array.ConvertAll(Polygons[i].Rings, ring => Array.ConvertAll(ring, move)), Polygons[i].Line);
        }
    }

    /// <summary>A closed ring without its last position. <see cref="PolygonRepair"/> judges one with no area.</summary>
    /// <exception cref="FormatException">It is not closed.</exception>
    public static FilePoint[] Open(FilePoint[] ring) => ring[0].Nearest != ring[^1].Nearest
        ? throw new FormatException("has a ring that is not closed: its last position must repeat its first.")
        : ring[..Math.Max(1, ring.Length - 1)];

    public static FormatException TooDeep() => new($"is nested deeper than the limit of {MaxDepth} levels.");

    public static FormatException HasArc() =>
        new("has a circular arc. Turn arcs into lines first, as ogr2ogr -nlt CONVERT_TO_LINEAR does.");

    /// <exception cref="FormatException">A coordinate is out of range.</exception>
    public static FilePoint PositionOf(double x, double y, bool typed)
    {
        var point = new Point(x + 0.0, y + 0.0);
        return !PointSet.IsInRange(point.X) || !PointSet.IsInRange(point.Y)
            ? throw new FormatException($"has the point {point}. A coordinate is zero, or of magnitude 1e-50 to 1e30.")
            : new FilePoint(point, typed ? (FilePoint.Shortest(point.X), FilePoint.Shortest(point.Y)) : null);
    }

    private FilePoint[] PositionsOf(LineString line, bool typed)
    {
        Coordinate[] corners = line.Coordinates;
        HasHeight |= Array.Exists(corners, corner => Math.Abs(corner.Z) > 0);
        return Array.ConvertAll(corners, corner => PositionOf(corner.X, corner.Y, typed));
    }
}
