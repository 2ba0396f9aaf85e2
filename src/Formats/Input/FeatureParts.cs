using NetTopologySuite.Geometries;

namespace ExactVoronoi.Formats.Input;

/// <summary>The parts of one feature's geometry, with collections opened.</summary>
internal sealed class FeatureParts
{
    public const int MaxDepth = 64;

    public List<Position> Points { get; } = [];

    public List<Position[]> Lines { get; } = [];

    /// <summary>Each is an outer ring and then its holes, and its line. No ring repeats its first corner.</summary>
    public List<(Position[][] Rings, int? Line)> Polygons { get; } = [];

    /// <summary>The type of a part that is neither a point nor a polygon.</summary>
    public string? OtherType { get; set; }

    /// <summary>The same, if it is no line either.</summary>
    public string? UnknownType { get; set; }

    /// <summary>Of the points, then the lines, then the polygons.</summary>
    public IEnumerable<Position> Corners => Points.Concat(Lines.SelectMany(line => line))
        .Concat(Polygons.SelectMany(polygon => polygon.Rings).SelectMany(ring => ring));

    public bool HasHeight { get; set; }

    public bool IsEmpty => Points is [] && Polygons is [] && OtherType is null;

    /// <summary>Adds what one of NetTopologySuite's readers gave.</summary>
    /// <param name="geometry">The geometry.</param>
    /// <param name="typed">Whether the coordinates were decimals.</param>
    /// <param name="depth">How many collections are around the geometry.</param>
    /// <exception cref="FormatException">It cannot be used. The message follows the feature's name.</exception>
    public FeatureParts Add(Geometry? geometry, bool typed, int depth = 0)
    {
        switch (geometry)
        {
            case GeometryCollection when depth == MaxDepth:
                throw TooDeep();
            case GeometryCollection collection:
                Array.ForEach(collection.Geometries, part => Add(part, typed, depth + 1));
                break;
            case null or { IsEmpty: true }:
                break;
            case NetTopologySuite.Geometries.Point point:
                Points.Add(PositionOf(point.Coordinate, typed));
                break;
            case LineString line:
                Lines.Add(Array.ConvertAll(line.Coordinates, corner => PositionOf(corner, typed)));
                OtherType = line.GeometryType;
                break;
            case Polygon polygon:
                IEnumerable<LinearRing> rings = polygon.Holes.Where(hole => !hole.IsEmpty).Prepend(polygon.Shell);
                Polygons.Add(
                    ([.. rings.Select(ring => Open([.. ring.Coordinates.Select(c => PositionOf(c, typed))]))], null));
                break;
            default:
                OtherType = UnknownType = geometry.GeometryType;
                break;
        }

        return this;
    }

    /// <summary>A closed ring without its last position.</summary>
    /// <exception cref="FormatException">It is no ring.</exception>
    public static Position[] Open(Position[] ring) => ring[0].Nearest != ring[^1].Nearest
        ? throw new FormatException("has a ring that is not closed: its last position must repeat its first.")
        : ring.Length < 4 ? throw new FormatException("has a ring with fewer than three corners.") : ring[..^1];

    public static FormatException TooDeep() => new($"is nested deeper than the limit of {MaxDepth} levels.");

    private Position PositionOf(Coordinate coordinate, bool typed)
    {
        HasHeight |= Math.Abs(coordinate.Z) > 0;
        var point = new Point(coordinate.X + 0.0, coordinate.Y + 0.0);
        return !PointSet.IsInRange(point.X) || !PointSet.IsInRange(point.Y)
            ? throw new FormatException($"has the point {point}. A coordinate is zero, or of magnitude 1e-50 to 1e30.")
            : new Position(point, typed ? (Position.Shortest(point.X), Position.Shortest(point.Y)) : null);
    }
}
