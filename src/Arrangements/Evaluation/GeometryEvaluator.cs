using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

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
    private readonly RingMeasure survey;
    private readonly RecentTable<Arc> arcs;
    private readonly LazyTable<Measures> faces, regions;

    public GeometryEvaluator(Dcel dcel, Embedding embedding, DecimalScale scale)
    {
        (this.dcel, this.embedding) = (dcel, embedding);
        Vertices = new VertexTable(dcel.VertexCount, embedding, scale);
        edges = new EdgeTable(dcel, embedding, Vertices);
        arcs = new(edge => CreateArc((int)edge));
        survey = new RingMeasure(dcel, Vertices, edges);
        faces = new(dcel.FaceCount, face => OfUnboundedFace(face) ?? survey.OfFaces(face, face + 1));
        regions = new(dcel.RegionCount, region => survey.OfFaces(dcel.FirstFace[region], dcel.FirstFace[region + 1]));
    }

    public VertexTable Vertices { get; }

    /// <summary>The nearest doubles of a vertex.</summary>
    public Point Position(int vertex) => Vertices[vertex].Position;

    public Arc ArcOf(int edge) => arcs[edge];

    public double Length(int edge) =>
        dcel.IsUnbounded(edge) ? double.PositiveInfinity : edges[edge].Length * Vertices.Unit.High;

    public Measures OfFace(int face) => faces[face];

    public Measures OfRegion(int region) =>
        dcel.FirstFace[region + 1] - dcel.FirstFace[region] == 1 ? faces[dcel.FirstFace[region]] : regions[region];

    /// <summary>A bounded region's area, if its edges are straight and its vertices are sums of roots.</summary>
    public RootSum? ExactArea(int region) => double.IsFinite(OfRegion(region).Area)
        ? survey.ExactArea(dcel.FirstFace[region], dcel.FirstFace[region + 1])
        : null;

    /// <summary>A face with no ring is the whole plane.</summary>
    private Measures? OfUnboundedFace(int face)
    {
        (int ring, Point nowhere) = (dcel.FirstRing[face], new Point(double.NaN, double.NaN));
        double Perimeter() => dcel.BoundaryOf(dcel.Region[face]).Sum(halfEdge => Length(halfEdge >> 1));
        return ring == dcel.FirstRing[face + 1] || face == dcel.Surrounding
                ? new Measures(double.PositiveInfinity, Perimeter(), nowhere)
            : dcel.Infinity >= 0 && dcel.Ring(dcel.RingEdge[ring]).Any(halfEdge => dcel.IsUnbounded(halfEdge >> 1))
                ? new Measures(double.PositiveInfinity, double.PositiveInfinity, nowhere)
            : null;
    }

    private Arc CreateArc(int edge)
    {
        if (dcel.IsUnbounded(edge))
        {
            return new UnboundedArc(embedding.DefineEdge(edge));
        }

        EdgeEnds placement =
            new(Vertices[dcel.Origin[2 * edge]], Vertices[dcel.Origin[(2 * edge) + 1]], Vertices.Unit);
        return embedding.DefineEdge(edge) switch
        {
            (Line or RootLine) and var line =>
                new StraightArc(line, placement.Source.Position, placement.Target.Position),
            Hyperbola branch => CreateArc(edge, branch, placement),
            Parabola parabola => CreateArc(edge, parabola, placement),
            FourFocusCurve curve => CreateArc(edge, curve, placement),
            var other => throw new NotSupportedException($"An edge on a {other.GetType().Name} cannot be traced."),
        };
    }

    /// <summary>Doubles describe any branch, but the ends of a thin one need more precise vertices.</summary>
    private HyperbolicArc CreateArc(int edge, Hyperbola curve, EdgeEnds placement)
    {
        for (ArcPrecision stage = ArcPrecision.First; ; stage = stage.Next)
        {
            (VertexEnclosure source, VertexEnclosure target) = edges.Ends(edge, stage);
            var branch = new HyperbolaSegment<Binary64>(curve, source, target);
            double a = Math.Abs(branch.A.ToDouble()), b = branch.B.ToDouble();

            // Near the apex, the tangent turns by a / b^2 per unit of length.
            double turn = (source.Error + target.Error) * a / (b * b);
            if ((branch.Drift <= Interval.Roundoff * placement.Magnitude && turn <= EdgeEnds.Accuracy)
                || source.Error + target.Error == 0 || stage.Next is null)
            {
                return new HyperbolicArc(branch, placement);
            }
        }
    }

    /// <summary>The same for a narrow parabola, whose tangent turns by 1 / p per unit of length at the apex.</summary>
    private ParabolicArc CreateArc(int edge, Parabola curve, EdgeEnds placement)
    {
        for (ArcPrecision stage = ArcPrecision.First; ; stage = stage.Next)
        {
            (VertexEnclosure source, VertexEnclosure target) = edges.Ends(edge, stage);
            var bow = new ParabolaSegment<Binary64>(curve, source, target);
            double turn = (source.Error + target.Error) / Math.Abs(bow.P.ToDouble());
            if ((bow.Drift <= Interval.Roundoff * placement.Magnitude && turn <= EdgeEnds.Accuracy)
                || stage.Next is null)
            {
                return new ParabolicArc(bow, placement);
            }
        }
    }

    private FourFocusArc CreateArc(int edge, FourFocusCurve curve, EdgeEnds placement)
    {
        IReadOnlyList<ArcEnclosure> guide = embedding.Guide(edge);
        return new FourFocusArc(Trace, guide, placement);

        TracedArc Trace(ArcPrecision stage)
        {
            (VertexEnclosure source, VertexEnclosure target) = edges.Ends(edge, stage);
            return stage.Trace(curve, source, target, guide, stage.Tolerance);
        }
    }
}
