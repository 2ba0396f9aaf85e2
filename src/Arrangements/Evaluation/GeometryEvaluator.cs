namespace ExactVoronoi.Evaluation;

/// <summary>
/// Turns a diagram's exact definitions into world coordinates and measures, on demand. Thread-safe, and no result
/// depends on what was asked before.
/// </summary>
internal sealed class GeometryEvaluator
{
    private readonly Dcel dcel;
    private readonly Embedding embedding;
    private readonly EdgeTable edges;
    private readonly RingMeasure rings;
    private readonly RecentTable<Arc> arcs;
    private readonly LazyTable<Measures> faces, regions;

    public GeometryEvaluator(Dcel dcel, Embedding embedding, DecimalScale scale)
    {
        (this.dcel, this.embedding) = (dcel, embedding);
        Vertices = new VertexTable(dcel.VertexCount, embedding, scale);
        edges = new EdgeTable(dcel, embedding, Vertices);
        arcs = new(edge => CreateArc((int)edge));
        rings = new RingMeasure(dcel, Vertices, edges);
        faces = new(dcel.FaceCount, face => OfUnboundedFace(face) ?? rings.OfFaces(face, face + 1));
        regions = new(dcel.RegionCount, region => rings.OfFaces(dcel.FirstFace[region], dcel.FirstFace[region + 1]));
    }

    public VertexTable Vertices { get; }

    /// <summary>The nearest doubles of a vertex.</summary>
    public Point Position(int vertex) => Vertices[vertex].Position;

    public Arc ArcOf(int edge) => arcs[edge];

    public double Length(int edge) =>
        dcel.IsUnbounded(edge) ? double.PositiveInfinity : edges[edge].Length * Vertices.Unit.High;

    public double LengthError(int edge) => dcel.IsUnbounded(edge) ? 0 : edges[edge].LengthError * Vertices.Unit.High;

    public Measures OfFace(int face) => faces[face];

    public Measures OfRegion(int region) =>
        dcel.FirstFace[region + 1] - dcel.FirstFace[region] == 1 ? faces[dcel.FirstFace[region]] : regions[region];

    /// <summary>A bounded region's area, if its edges are straight and its vertices are sums of roots.</summary>
    public RootSum? ExactArea(int region) => double.IsFinite(OfRegion(region).Area)
        ? rings.ExactArea(dcel.FirstFace[region], dcel.FirstFace[region + 1])
        : null;

    /// <summary>A face with no ring is the whole plane.</summary>
    private Measures? OfUnboundedFace(int face)
    {
        (int ring, Point nowhere) = (dcel.FirstRing[face], new Point(double.NaN, double.NaN));
        double Perimeter() => dcel.BoundaryOf(dcel.Region[face]).Sum(halfEdge => Length(halfEdge >> 1));
        double PerimeterError() => dcel.BoundaryOf(dcel.Region[face]).Sum(halfEdge => LengthError(halfEdge >> 1));
        return ring == dcel.FirstRing[face + 1] || face == dcel.Surrounding
                ? new Measures(double.PositiveInfinity, Perimeter(), nowhere) { PerimeterError = PerimeterError() }
            : dcel.Infinity >= 0 && dcel.Ring(dcel.RingEdge[ring]).Any(halfEdge => dcel.IsUnbounded(halfEdge >> 1))
                ? new Measures(double.PositiveInfinity, double.PositiveInfinity, nowhere)
            : null;
    }

    private Arc CreateArc(int edge) => dcel.IsUnbounded(edge)
        ? new UnboundedArc(embedding.DefineEdge(edge))
        : CurveTraits.Of(embedding.DefineEdge(edge)).ArcOf(edges.Define(edge));
}
