namespace ExactVoronoi.Formats.Planes;

/// <summary>A diagram's regions, edges and sites as geometries in the input's coordinate system.</summary>
internal sealed class Drawing
{
    private readonly Diagram diagram;
    private readonly MapPlane plane;
    private readonly double tolerance;
    private readonly Warp? warp;
    private readonly Seam? seam;

    /// <exception cref="ArgumentException">The window reaches a pole.</exception>
    public Drawing(Diagram diagram, MapPlane plane, double tolerance)
    {
        (this.diagram, this.plane, this.tolerance) = (diagram, plane, tolerance);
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

    public FlatDiagram Flatten(ProgressMeter progress, CancellationToken cancellation) =>
        warp?.Flatten(diagram, tolerance, progress, cancellation)
            ?? diagram.Flatten(tolerance, progress, cancellation);

    /// <summary>
    /// A Polygon or MultiPolygon directed as in RFC 7946, or null if the region is too thin for doubles.
    /// </summary>
    public Geometry? Of(FlatDiagram flat, Region region) =>
        flat.ToGeometry(region) is { IsEmpty: false } shape ? seam?.Cut(shape) ?? shape : null;

    /// <summary>A LineString or MultiLineString, or null if the edge is too short for doubles.</summary>
    public Geometry? Of(Edge edge) => NtsAdapters.ToLine(Trace(edge), GeometryFactory.Default) is { Length: > 0 } line
        ? seam?.Cut(line) ?? line
        : null;

    /// <summary>
    /// A site's geometry. Its point or shape as it was read is used if given, since a projection and its inverse round.
    /// </summary>
    public Geometry OfSite(int site, Point? sourcePoint, Shape? sourceShape)
    {
        if (diagram.Shapes.Count == 0)
        {
            return OfPoint(sourcePoint ?? plane.FromPlane(diagram.Sites[site]));
        }

        Shape shape = sourceShape ?? diagram.Shapes[site];
        Point[] InSystem(PointSet part) => sourceShape is null ? [.. part.Select(plane.FromPlane)] : [.. part];
        GeometryFactory factory = GeometryFactory.Default;
        IEnumerable<Geometry> lines = shape.Polylines.Select(InSystem)
            .Select(line => line is [var only] ? OfPoint(only) : Cut(NtsAdapters.ToLine(line, factory)));
        IEnumerable<Geometry> polygons = shape.Polygons.Select(rings =>
            Cut(Rings.Directed(NtsAdapters.ToPolygon(rings.Select(InSystem), factory), counterclockwise: true)));
        return factory.BuildGeometry([.. InSystem(shape.Points).Select(OfPoint), .. lines, .. polygons]);
    }

    private Point[] Trace(Edge edge) =>
        warp?.Trace(diagram, edge.Index, tolerance) ?? Chords.Along(diagram, edge, tolerance);

    private Geometry OfPoint(Point point) => Cut(new NetTopologySuite.Geometries.Point(point.X, point.Y));

    private Geometry Cut(Geometry shape) => seam?.Cut(shape) ?? shape;
}
