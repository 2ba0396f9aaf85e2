using ExactVoronoi.Arcs;
using ExactVoronoi.Formats.Systems;
using NetTopologySuite.Geometries;

namespace ExactVoronoi.Formats.Output;

/// <summary>A diagram's regions, edges and sites as geometries in the input's coordinate system.</summary>
internal sealed class Drawing
{
    private readonly Diagram diagram;
    private readonly WriteOptions options;
    private readonly MapPlane plane;
    private readonly double tolerance;
    private readonly Warp? warp;
    private readonly Seam? seam;

    /// <exception cref="ArgumentException">The window reaches a pole.</exception>
    public Drawing(Diagram diagram, WriteOptions options)
    {
        (this.diagram, this.options, plane, tolerance) =
            (diagram, options, options.PlaneOfDiagram, options.ToleranceFor(diagram));
        if (plane.Local is LocalPlane local)
        {
            Box bounds = diagram.Window.Bounds;
            Definition system = plane.CoordinateSystem!.Definition!;
            double latitude = local.HighestLatitude(bounds);
            warp = local.ReachesPole(bounds)
                ? throw new ArgumentException(MapPlane.PoleFault, nameof(diagram))
                : new Warp(local.ToSystem, local.UnitsPerMeter(latitude), LocalPlane.Bend(system, latitude));
            seam = local.RunsPastSeam ? null : new Seam(system);
        }
    }

    public FlatDiagram Flatten(ProgressMeter progress) =>
        warp?.Flatten(diagram, tolerance, progress, options.CancellationToken)
            ?? diagram.Flatten(tolerance, progress, options.CancellationToken);

    /// <summary>
    /// A Polygon or MultiPolygon directed as in RFC 7946, or null if the region is too thin for doubles.
    /// </summary>
    public Geometry? Of(FlatDiagram flat, Region region) =>
        flat.ToGeometry(region) is { IsEmpty: false } shape ? seam?.Cut(shape) ?? shape : null;

    /// <summary>A LineString or MultiLineString, or null if the edge is too short for doubles.</summary>
    public Geometry? Of(Edge edge) => NtsAdapters.ToLine(Trace(edge), GeometryFactory.Default) is { Length: > 0 } line
        ? seam?.Cut(line) ?? line
        : null;

    public Geometry OfSite(int site)
    {
        // A table's own coordinates are not worn by a projection and its inverse.
        SiteTable? own = options.Sites is SiteTable table && table.Plane == plane
            && table.Origin == plane.CoordinateSystem ? table : null;
        if (diagram.Shapes.Count == 0)
        {
            return OfPoint(own?.Source[site] ?? plane.FromPlane(diagram.Sites[site]));
        }

        Shape shape = own?.SourceShapes?[site] ?? diagram.Shapes[site];
        Point[] InSystem(PointSet part) => own?.SourceShapes is null ? [.. part.Select(plane.FromPlane)] : [.. part];
        GeometryFactory factory = GeometryFactory.Default;
        IEnumerable<Geometry> lines = shape.Polylines.Select(InSystem)
            .Select(line => line is [var only] ? OfPoint(only) : Cut(NtsAdapters.ToLine(line, factory)));
        IEnumerable<Geometry> polygons = shape.Polygons.Select(rings =>
            Cut(Rings.Directed(NtsAdapters.ToPolygon(rings.Select(InSystem), factory), counterclockwise: true)));
        return factory.BuildGeometry([.. InSystem(shape.Points).Select(OfPoint), .. lines, .. polygons]);
    }

    /// <summary>Points along one of <see cref="Diagram.Edges"/>.</summary>
    public Point[] Trace(Edge edge)
    {
        Arc arc = diagram.Evaluator.ArcOf(edge.Index);
        return warp?.Trace(diagram, edge.Index, tolerance) ?? [.. arc.Sample(tolerance).Select(arc.At)];
    }

    private Geometry OfPoint(Point point) => Cut(new NetTopologySuite.Geometries.Point(point.X, point.Y));

    private Geometry Cut(Geometry shape) => seam?.Cut(shape) ?? shape;
}
