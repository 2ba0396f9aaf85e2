using System.Diagnostics.CodeAnalysis;
using NetTopologySuite.Geometries.Utilities;

namespace ExactVoronoi.Formats;

/// <summary>
/// Converts from and to NetTopologySuite's geometries. Coordinates are taken as planar and not rounded, whatever
/// their SRID. For longitudes and latitudes, use <see cref="MapPlane.Around(Geometry[])"/>.
/// </summary>
/// <remarks>A factory's precision model is not applied.</remarks>
public static class NtsAdapters
{
    /// <summary>The coordinates as sites, in order and with any repeats.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public static PointSet ToSites(this IEnumerable<Coordinate> coordinates)
    {
        ArgumentNullException.ThrowIfNull(coordinates);
        return PointSet.From(coordinates.Select(coordinate => new Point(coordinate.X, coordinate.Y)));
    }

    /// <summary>All of a geometry's coordinates as sites, in order and with any repeats.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public static PointSet ToSites(this Geometry geometry)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return geometry.Coordinates.ToSites();
    }

    /// <summary>Any geometry as one site. Empty parts are left out, and so are heights.</summary>
    /// <exception cref="ArgumentException">The geometry is empty, or a coordinate is out of range.</exception>
    public static Shape ToShape(this Geometry geometry)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return geometry switch
        {
            { IsEmpty: true } => throw new ArgumentException("An empty geometry is no site.", nameof(geometry)),
            GeometryCollection parts => Shape.Union(parts.Geometries.Where(part => !part.IsEmpty).Select(ToShape)),
            Polygon polygon =>
                Shape.Polygon(polygon.Shell.ToSites(), polygon.Holes.Where(hole => !hole.IsEmpty).Select(ToSites)),
            LineString line => Shape.Polyline(line.ToSites()),
            _ => Shape.FromPoints(geometry.ToSites()),
        };
    }

    /// <summary>The envelope as a window.</summary>
    /// <exception cref="ArgumentException">It has no area.</exception>
    public static Window ToWindow(this Envelope envelope)
    {
        ArgumentNullException.ThrowIfNull(envelope);
        return Window.Rectangle(envelope.MinX, envelope.MinY, envelope.MaxX, envelope.MaxY);
    }

    /// <summary>A polygon, or a collection of polygons that do not overlap, as a window.</summary>
    /// <exception cref="ArgumentException">A part is no polygon, or the polygons are not valid.</exception>
    public static Window ToWindow(this Geometry geometry)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return PolygonExtracter.GetPolygons(geometry).Sum(polygon => polygon.NumPoints) == geometry.NumPoints
            ? Window.FromPolygons(RingsOf(geometry))
            : throw new ArgumentException(
                $"A window needs polygons alone, not this {geometry.GeometryType}.", nameof(geometry));
    }

    /// <summary>The same point.</summary>
    public static Coordinate ToCoordinate(this Point point) => new(point.X, point.Y);

    /// <summary>
    /// The shape as the simplest geometry that holds its points, polylines and polygons, in the nearest doubles. A
    /// polyline of one point becomes a point.
    /// </summary>
    /// <exception cref="ArgumentException">A ring has fewer than three corners.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads extend different types.")]
    public static Geometry ToGeometry(this Shape shape, GeometryFactory? factory = null)
    {
        ArgumentNullException.ThrowIfNull(shape);
        factory ??= GeometryFactory.Default;
        IEnumerable<Point> points = shape.Points.Concat(shape.Polylines.Where(line => line.Count == 1).Select(First));
        return factory.BuildGeometry(
        [
            .. points.Select(point => factory.CreatePoint(point.ToCoordinate())),
            .. shape.Polylines.Where(line => line.Count > 1).Select(line => ToLine(line, factory)),
            .. shape.Polygons.Select(rings => ToPolygon(rings.Select(Open), factory)),
        ]);

        static Point First(PointSet line) => line[0];

        static Point[] Open(PointSet ring) =>
            (ring[0] == ring[^1] ? ring.SkipLast(1) : ring).ToArray() is { Length: >= 3 } corners
                ? corners
                : throw new ArgumentException("A ring has fewer than three corners.", nameof(shape));
    }

    /// <summary>A region as a Polygon or MultiPolygon, which is empty if the region is too thin for doubles.</summary>
    /// <exception cref="ArgumentException">The region belongs to another diagram.</exception>
    public static Geometry ToGeometry(this FlatDiagram flat, Region region, GeometryFactory? factory = null)
    {
        ArgumentNullException.ThrowIfNull(flat);
        factory ??= GeometryFactory.Default;
        Polygon[] polygons = [.. flat.PolygonsOf(region).Select(polygon => ToPolygon(polygon.Rings, factory))];
        return polygons switch
        {
            [] => factory.CreatePolygon(),
            [Polygon one] => one,
            _ => factory.CreateMultiPolygon(polygons),
        };
    }

    /// <summary>
    /// The regions as a valid coverage. Geometry i is region i, and its UserData is that <see cref="Region"/>.
    /// </summary>
    /// <param name="diagram">The diagram.</param>
    /// <param name="tolerance">
    /// How far a chord may stray from its curve. Default: 1e-5 of the window's diagonal.
    /// </param>
    /// <param name="factory">Makes the geometries, and so gives them their SRID.</param>
    /// <exception cref="ArgumentException">The window is unbounded, or the tolerance is too small.</exception>
    public static GeometryCollection ToPolygons(
        this Diagram diagram, double? tolerance = null, GeometryFactory? factory = null)
    {
        RequireBounded(diagram);
        factory ??= GeometryFactory.Default;
        FlatDiagram flat = diagram.Flatten(Chords.ToleranceFor(diagram, tolerance));
        return factory.CreateGeometryCollection(
            [.. diagram.Regions.Select(r => Tagged(flat.ToGeometry(r, factory), r))]);
    }

    /// <summary>
    /// The edges, the outline's included. Line i is edge i, and its UserData is that <see cref="Edge"/>.
    /// </summary>
    /// <inheritdoc cref="ToPolygons"/>
    public static MultiLineString ToLines(
        this Diagram diagram, double? tolerance = null, GeometryFactory? factory = null)
    {
        RequireBounded(diagram);
        factory ??= GeometryFactory.Default;
        double allowed = Chords.ToleranceFor(diagram, tolerance);
        return factory.CreateMultiLineString(
            [.. diagram.Edges.Select(e => Tagged(ToLine(Chords.Along(diagram, e, allowed), factory), e))]);
    }

    internal static LineString ToLine(IEnumerable<Point> points, GeometryFactory factory) =>
        factory.CreateLineString([.. points.Select(ToCoordinate)]);

    /// <summary>The polygon of rings that do not repeat their first corner.</summary>
    internal static Polygon ToPolygon(IEnumerable<IReadOnlyList<Point>> rings, GeometryFactory factory)
    {
        LinearRing[] closed = [.. rings.Select(
            ring => factory.CreateLinearRing([.. ring.Append(ring[0]).Select(ToCoordinate)]))];
        return factory.CreatePolygon(closed[0], closed[1..]);
    }

    /// <summary>The rings of each polygon in a geometry. None repeats its first corner.</summary>
    internal static Point[][][] RingsOf(Geometry geometry) =>
    [
        .. PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(polygon => !polygon.IsEmpty).Select(
            polygon => polygon.Holes.Prepend(polygon.Shell)
                .Select(ring => ring.Coordinates.SkipLast(1).Select(c => new Point(c.X, c.Y)).ToArray())
                .ToArray()),
    ];

    internal static void RequireBounded(Diagram diagram)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        if (!diagram.Window.IsBounded)
        {
            throw new ArgumentException("Only a diagram in a bounded window has geometries.", nameof(diagram));
        }
    }

    internal static T Tagged<T>(T geometry, object tag)
        where T : Geometry
    {
        geometry.UserData = tag;
        return geometry;
    }
}
