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

    /// <summary>The same region as <see cref="Of(FlatDiagram, Region)"/> gives.</summary>
    public void Draw(FlatDiagram flat, Region region, FlatShape shape)
    {
        shape.Set(flat, region);
        if (NeedsCut(shape))
        {
            shape.Set(Of(flat, region));
        }
    }

    /// <summary>The same edge as <see cref="Of(Edge)"/> gives.</summary>
    public void Draw(Edge edge, FlatShape shape)
    {
        shape.Clear();
        if (warp is null && diagram.Embedding.IsStraight)
        {
            shape.Points.Add(edge.Source.Position);
            shape.Points.Add(edge.Target.Position);
        }
        else
        {
            shape.Points.AddRange(Trace(edge));
        }

        if (shape.Bounds() is { Width: 0, Height: 0 })
        {
            shape.Clear();
        }
        else if (NeedsCut(shape))
        {
            shape.Set(Of(edge));
        }
    }

    /// <summary>
    /// A site's geometry. Its point or shape as it was read is used if given, since a projection and its inverse round.
    /// </summary>
    public void DrawSite(int site, Point? sourcePoint, Shape? sourceShape, FlatShape shape)
    {
        if (diagram.Shapes.Count > 0)
        {
            shape.Set(OfShape(site, sourceShape));
            return;
        }

        shape.Clear();
        shape.Points.Add(sourcePoint ?? plane.FromPlane(diagram.Sites[site]));
        if (NeedsCut(shape))
        {
            shape.Set(OfPoint(shape.Points[0]));
        }
    }

    private bool NeedsCut(FlatShape shape) => seam is not null && !shape.IsEmpty && seam.Affects(shape.Bounds());

    private Geometry OfShape(int site, Shape? sourceShape)
    {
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
