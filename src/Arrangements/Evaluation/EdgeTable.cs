namespace ExactVoronoi.Evaluation;

/// <summary>The measures of a diagram's edges, in the sites' units. Thread-safe.</summary>
internal sealed class EdgeTable
{
    /// <summary>The relative error that is accepted for a length or an area: a quarter of what is promised.</summary>
    public const double Accuracy = 2.5e-10;

    /// <summary>
    /// In how many precisions a quadrature may meet its limits before the best result so far is taken.
    /// </summary>
    public const int MostExhausted = 2;

    // Lengths are summed in doubles in every precision, and a hyperbola's fixed quadrature gives 12 digits.
    private const double LengthRounding = 1e-11;

    private const int KeyBits = 10, KeyMask = (1 << KeyBits) - 1;

    // The square of a shorter length may underflow.
    private const double LeastLength = 1e-140;

    private readonly bool isStraight;
    private readonly Dcel dcel;
    private readonly Embedding embedding;
    private readonly VertexTable vertices;
    private readonly LazyTable<EdgeMeasure> measures;
    private readonly RecentTable<SegmentMoments> refined;

    public EdgeTable(Dcel dcel, Embedding embedding, VertexTable vertices)
    {
        (this.dcel, this.embedding, this.vertices) = (dcel, embedding, vertices);
        isStraight = embedding.IsStraight;
        measures = new(dcel.EdgeCount, Measure);
        refined = new(Refine);
    }

    /// <summary>The measures in the lowest precision that makes the length accurate.</summary>
    public EdgeMeasure this[int edge] => measures[edge];

    /// <summary>
    /// The same for the sum around a ring, which has the chord at hand. In a straight diagram its length is cheaper to
    /// compute again than to store and fetch. Rounding the chord and taking its length are 4 roundings.
    /// </summary>
    /// <param name="edge">The edge.</param>
    /// <param name="chord">The vector between its ends.</param>
    /// <param name="error">How far that may be off.</param>
    public EdgeMeasure InRing(int edge, Point chord, double error)
    {
        double length = Math.Sqrt((chord.X * chord.X) + (chord.Y * chord.Y));
        return isStraight && error <= Interval.Roundoff * length && length > LeastLength
            ? new EdgeMeasure(0, default, 0, length, 6 * Interval.Roundoff * length, IsStraight: true)
            : measures[edge];
    }

    /// <summary>An edge's area and moment to more bits, for a face that is thin or tiny.</summary>
    public SegmentMoments At(int edge, ArcPrecision precision, int areaBits) => measures[edge].IsStraight
        ? default
        : refined[((((long)edge << KeyBits) + precision.Bits) << KeyBits) + areaBits];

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
                return new EdgeMeasure(0, default, 0, length, 4 * Interval.Roundoff * length, IsStraight: true);
            }
        }

        curve ??= CurveOf(edge);
        SegmentMoments best = SegmentMoments.Unknown;
        int exhausted = 0;
        for (ArcPrecision? precision = ArcPrecision.First; precision is not null; precision = precision.Next)
        {
            SegmentMoments segment = curve.Measure(Define(edge), precision, MeasureGoal.First);
            best = segment.LengthError <= best.LengthError ? segment : best;
            exhausted += segment.IsExhausted ? 1 : 0;
            if (best.LengthError <= Accuracy * best.Length || exhausted == MostExhausted)
            {
                break;
            }
        }

        double area = best.Area.ToDouble(), error = best.AreaError + (Interval.Roundoff * Math.Abs(area));
        double lengthError = best.LengthError + (LengthRounding * best.Length);
        return new EdgeMeasure(area, best.Moment.ToPoint(), error, best.Length, lengthError, curve.IsStraight);
    }

    private SegmentMoments Refine(long key)
    {
        int edge = (int)(key >> (2 * KeyBits));
        var precision = ArcPrecision.WithBits((int)((key >> KeyBits) & KeyMask));
        return CurveOf(edge).Measure(
            Define(edge), precision, new MeasureGoal((int)(key & KeyMask), NeedsLength: false));
    }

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
