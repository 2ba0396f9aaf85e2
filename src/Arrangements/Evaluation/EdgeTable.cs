using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Evaluation;

/// <summary>The measures of a diagram's edges, in the sites' units. Thread-safe.</summary>
internal sealed class EdgeTable
{
    /// <summary>The relative error that is accepted for a length or an area: a quarter of what is promised.</summary>
    public const double Accuracy = 2.5e-10;

    private const int KeyBits = 16;

    private readonly Dcel dcel;
    private readonly Embedding embedding;
    private readonly VertexTable vertices;
    private readonly LazyTable<EdgeMeasure> measures;
    private readonly RecentTable<SegmentMoments> precise;

    public EdgeTable(Dcel dcel, Embedding embedding, VertexTable vertices)
    {
        (this.dcel, this.embedding, this.vertices) = (dcel, embedding, vertices);
        measures = new(dcel.EdgeCount, Measure);
        precise = new(key => Measure((int)(key >> KeyBits), ArcPrecision.WithBits((int)(key & ((1 << KeyBits) - 1)))));
    }

    /// <summary>The measures from the first stage that gets the length right.</summary>
    public EdgeMeasure this[int edge] => measures[edge];

    /// <summary>The measures as precisely as a stage can give them, for a face that is thin or tiny.</summary>
    public SegmentMoments At(int edge, ArcPrecision stage) =>
        measures[edge].IsStraight ? default : precise[((long)edge << KeyBits) + stage.Bits];

    public (VertexEnclosure Source, VertexEnclosure Target) Ends(int edge, ArcPrecision stage) =>
        (vertices.At(dcel.Origin[2 * edge], stage), vertices.At(dcel.Origin[(2 * edge) + 1], stage));

    private EdgeMeasure Measure(int edge)
    {
        Curve? curve = embedding.IsStraight ? null : embedding.DefineEdge(edge);
        if (curve is null or Line or RootLine)
        {
            VertexEstimate source = vertices[dcel.Origin[2 * edge]], target = vertices[dcel.Origin[(2 * edge) + 1]];
            double length = (target.Units - source.Units).Length.High;
            if (source.Error + target.Error <= Interval.Roundoff * length)
            {
                return new EdgeMeasure(0, default, 0, length, IsStraight: true);
            }
        }

        curve ??= embedding.DefineEdge(edge);
        for (ArcPrecision stage = ArcPrecision.First; ; stage = stage.Next)
        {
            SegmentMoments bulge = Measure(edge, curve, stage, ArcPrecision.First.Tolerance);
            if (bulge.LengthError <= Accuracy * bulge.Length || bulge.IsFinal || stage.Next is null)
            {
                double area = bulge.Area.ToDouble(), error = bulge.AreaError + (Interval.Roundoff * Math.Abs(area));
                return new EdgeMeasure(area, bulge.Moment.ToPoint(), error, bulge.Length, curve is Line or RootLine);
            }
        }
    }

    private SegmentMoments Measure(int edge, ArcPrecision stage) =>
        Measure(edge, embedding.DefineEdge(edge), stage, stage.Tolerance);

    private SegmentMoments Measure(int edge, Curve curve, ArcPrecision stage, double tolerance)
    {
        (VertexEnclosure source, VertexEnclosure target) = Ends(edge, stage);
        return curve switch
        {
            Line or RootLine => new SegmentMoments(
                default, default, 0, (target.Point - source.Point).Length(64).ToDouble(), source.Error + target.Error),
            Hyperbola branch => stage.Measure(branch, source, target),
            Parabola parabola => stage.Measure(parabola, source, target),
            FourFocusCurve four => stage.Trace(four, source, target, embedding.Guide(edge), tolerance).Measure(),
            _ => throw new NotSupportedException($"An edge on a {curve.GetType().Name} cannot be measured."),
        };
    }
}
