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
    private readonly RecentTable<SegmentMoments> refined;

    public EdgeTable(Dcel dcel, Embedding embedding, VertexTable vertices)
    {
        (this.dcel, this.embedding, this.vertices) = (dcel, embedding, vertices);
        measures = new(dcel.EdgeCount, Measure);
        refined = new(key => Measure((int)(key >> KeyBits), ArcPrecision.WithBits((int)(key & ((1 << KeyBits) - 1)))));
    }

    /// <summary>The measures in the lowest precision that makes the length accurate.</summary>
    public EdgeMeasure this[int edge] => measures[edge];

    /// <summary>The measures to the full accuracy of a precision, for a face that is thin or tiny.</summary>
    public SegmentMoments At(int edge, ArcPrecision precision) =>
        measures[edge].IsStraight ? default : refined[((long)edge << KeyBits) + precision.Bits];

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
        for (ArcPrecision precision = ArcPrecision.First; ; precision = precision.Next)
        {
            SegmentMoments segment = curve.Measure(Define(edge), precision, ArcPrecision.First.Tolerance);
            if (segment.LengthError <= Accuracy * segment.Length || segment.IsFinal || precision.Next is null)
            {
                double area = segment.Area.ToDouble(), error = segment.AreaError + (Interval.Roundoff * Math.Abs(area));
                return new EdgeMeasure(area, segment.Moment.ToPoint(), error, segment.Length, curve.IsStraight);
            }
        }
    }

    private SegmentMoments Measure(int edge, ArcPrecision precision) =>
        CurveOf(edge).Measure(Define(edge), precision, precision.Tolerance);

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
