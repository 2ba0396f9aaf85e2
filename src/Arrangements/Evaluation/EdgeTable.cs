using ExactVoronoi.Arcs;
using ExactVoronoi.Curves;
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

    public IEdgeDefinition Define(int edge) => new Definition(this, edge);

    private EdgeMeasure Measure(int edge)
    {
        CurveTraits? curve = embedding.IsStraight ? null : CurveOf(edge);
        if (curve is null or { IsStraight: true })
        {
            VertexEstimate source = vertices[dcel.Origin[2 * edge]], target = vertices[dcel.Origin[(2 * edge) + 1]];
            double length = (target.Units - source.Units).Length.High;
            if (source.Error + target.Error <= Interval.Roundoff * length)
            {
                return new EdgeMeasure(0, default, 0, length, IsStraight: true);
            }
        }

        curve ??= CurveOf(edge);
        for (ArcPrecision stage = ArcPrecision.First; ; stage = stage.Next)
        {
            SegmentMoments bulge = curve.Measure(Define(edge), stage, ArcPrecision.First.Tolerance);
            if (bulge.LengthError <= Accuracy * bulge.Length || bulge.IsFinal || stage.Next is null)
            {
                double area = bulge.Area.ToDouble(), error = bulge.AreaError + (Interval.Roundoff * Math.Abs(area));
                return new EdgeMeasure(area, bulge.Moment.ToPoint(), error, bulge.Length, curve.IsStraight);
            }
        }
    }

    private SegmentMoments Measure(int edge, ArcPrecision stage) =>
        CurveOf(edge).Measure(Define(edge), stage, stage.Tolerance);

    private CurveTraits CurveOf(int edge) => CurveTraits.Of(embedding.DefineEdge(edge));

    private sealed class Definition(EdgeTable table, int edge) : IEdgeDefinition
    {
        private readonly int source = table.dcel.Origin[2 * edge], target = table.dcel.Origin[(2 * edge) + 1];

        public EdgeEnds Ends => new(table.vertices[source], table.vertices[target], table.vertices.Unit);

        public IReadOnlyList<ArcEnclosure> Enclosures => table.embedding.Enclosures(edge);

        public (VertexEnclosure Source, VertexEnclosure Target) EndsAt(ArcPrecision precision) =>
            (table.vertices.At(source, precision), table.vertices.At(target, precision));
    }
}
