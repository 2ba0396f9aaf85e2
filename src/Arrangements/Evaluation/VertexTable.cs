namespace ExactVoronoi.Evaluation;

/// <summary>A diagram's vertices in every precision. No result depends on earlier calls. Thread-safe.</summary>
internal sealed class VertexTable
{
    // No precision shows that a coordinate is exactly zero, or exactly between two doubles. One that is within
    // 2^-LastBits of its box's coordinates of such a value is taken to be that value.
    private const int FirstBits = 128, LastBits = 512;

    private const int KeyBits = 16;

    private readonly Embedding embedding;
    private readonly DecimalScale scale;
    private readonly LazyTable<VertexEstimate> estimates;
    private readonly RecentTable<VertexEnclosure> enclosures;

    public VertexTable(int count, Embedding embedding, DecimalScale scale)
    {
        (this.embedding, this.scale, Unit) = (embedding, scale, DoubleDouble.From(scale.Unit));
        estimates = new(count, Estimate);
        enclosures = new(key => Refine((int)(key >> KeyBits), (int)(key & ((1 << KeyBits) - 1))));
    }

    /// <summary>The length of one unit in the world.</summary>
    public DoubleDouble Unit { get; }

    public VertexEstimate this[int vertex] => estimates[vertex];

    /// <summary>The vertex as an edge needs it in a precision. The lowest precision needs no refinement.</summary>
    public VertexEnclosure At(int vertex, ArcPrecision precision) =>
        precision == ArcPrecision.First && estimates[vertex] is { IsMerged: false } estimate
            ? new VertexEnclosure(estimate.Units.ToDyadic(), estimate.Error, null)
            : enclosures[((long)vertex << KeyBits) + precision.Bits + 32];

    /// <summary>The point in world coordinates, if it is known to be rational.</summary>
    public RationalPoint? Exactly(int vertex) =>
        RationalVertex.Find(embedding.DefineVertex(vertex)) is { } point ? scale.ToWorld(point) : null;

    /// <summary>The point in world coordinates, if they are known to be sums of roots.</summary>
    public RootPoint? InRoots(int vertex) => embedding.DefineVertex(vertex) switch
    {
        VertexDefinition.Enclosed { Roots: { } roots } => roots().Times(scale.Unit),
        var other => RationalVertex.Find(other) is { } point ? RootPoint.From(scale.ToWorld(point)) : null,
    };

    /// <summary>A point in world coordinates within 2^exponent of the vertex, or null if none can be proved.</summary>
    public RationalPoint? Within(int vertex, int exponent)
    {
        // A unit is no longer than 1.
        VertexDefinition definition = embedding.DefineVertex(vertex);
        if (definition is VertexDefinition.Enclosed enclosed)
        {
            BallPoint approx = enclosed.Until((box, _) => box.X.IsWithin(exponent - 1) && box.Y.IsWithin(exponent - 1));
            return scale.ToWorld((RationalPoint)approx.Mid);
        }

        if (Given(definition) is { } point)
        {
            return scale.ToWorld(point);
        }

        var refiner = new VertexRefiner((VertexDefinition.Isolated)definition);
        return refiner.Refine(exponent) ? scale.ToWorld((RationalPoint)refiner.Point) : null;
    }

    private static RationalPoint? Given(VertexDefinition definition) =>
        definition is VertexDefinition.Merged merged ? merged.Center : RationalVertex.Find(definition);

    private VertexEnclosure Refine(int vertex, int bits)
    {
        VertexDefinition definition = embedding.DefineVertex(vertex);
        if (definition is VertexDefinition.Merged merged)
        {
            return new VertexEnclosure(merged.Center, 0, merged.Radius);
        }

        if (definition is VertexDefinition.Enclosed enclosed)
        {
            BallPoint box = enclosed.Until((_, used) => used >= bits);
            return new VertexEnclosure(box.Mid, box.Error.ToDouble(), null);
        }

        if (RationalVertex.Find(definition) is { } exact)
        {
            DyadicPoint point = exact.ToDyadic(bits);
            return new VertexEnclosure(
                point, exact == point ? 0 : MultiprecisionFunction.Size(point).Shift(1 - bits).ToDouble(), null);
        }

        var refiner = new VertexRefiner((VertexDefinition.Isolated)definition);
        refiner.Refine(refiner.Magnitude - bits);
        return new VertexEnclosure(refiner.Point, refiner.Error.ToDouble(), null);
    }

    private VertexEstimate Estimate(int vertex)
    {
        if (embedding.EstimateVertex(vertex) is var (approx, error)
            && Round(approx.X, error) is { } x && Round(approx.Y, error) is { } y)
        {
            return new VertexEstimate(approx, error, new Point(x, y), IsExact: true);
        }

        VertexDefinition definition = embedding.DefineVertex(vertex);
        if (definition is VertexDefinition.Isolated isolated and not { First: Line, Second: Line }
            && EstimateExtended(isolated) is { } extended)
        {
            return extended;
        }

        if (definition is VertexDefinition.Enclosed enclosed)
        {
            return Estimate(enclosed);
        }

        if (Given(definition) is not { } exact)
        {
            return EstimateMultiprecision((VertexDefinition.Isolated)definition);
        }

        RealPoint<DoubleDouble> units = ExtendedFunction.Convert(exact);
        bool merged = definition is VertexDefinition.Merged;
        Point position = new(Round(units.X, 0) ?? Round(exact.X), Round(units.Y, 0) ?? Round(exact.Y));
        return new VertexEstimate(units, DoubleDouble.Roundoff * units.Size, position, !merged, merged);
    }

    private VertexEstimate Estimate(VertexDefinition.Enclosed vertex)
    {
        if (vertex.Estimate is var (extended, bound)
            && Round(extended.X, bound) is { } atX && Round(extended.Y, bound) is { } atY)
        {
            return new VertexEstimate(extended, bound, new Point(atX, atY));
        }

        Point? Rounded(BallPoint box, bool force) =>
            Round(box.X.Mid, box.X.Radius, force) is { } x && Round(box.Y.Mid, box.Y.Radius, force) is { } y
                ? new Point(x, y)
                : null;
        BallPoint approx = vertex.Until((box, bits) => bits > LastBits || Rounded(box, force: false) is not null);
        var units = RealPoint<DoubleDouble>.From(approx.Mid);
        double error = approx.Error.ToDouble() + (DoubleDouble.Roundoff * units.Size);
        return new VertexEstimate(units, error, Rounded(approx, force: true)!.Value, vertex.Roots is not null);
    }

    private VertexEstimate? EstimateExtended(VertexDefinition.Isolated vertex)
    {
        (Rational? pinnedX, Rational? pinnedY) = RationalVertex.Pinned(vertex);
        return ExtendedRefiner.TryRefine(vertex, out RealPoint<DoubleDouble> units, out double error)
            && (pinnedX is { } exactX ? Round(exactX) : Round(units.X, error)) is { } x
            && (pinnedY is { } exactY ? Round(exactY) : Round(units.Y, error)) is { } y
            ? new VertexEstimate(units, error, new Point(x, y))
            : null;
    }

    private VertexEstimate EstimateMultiprecision(VertexDefinition.Isolated vertex)
    {
        (Rational? pinnedX, Rational? pinnedY) = RationalVertex.Pinned(vertex);
        var refiner = new VertexRefiner(vertex);
        for (int bits = FirstBits; ; bits *= 2)
        {
            bool isRefined = refiner.Refine(refiner.Magnitude - bits), last = isRefined && bits >= LastBits;
            Dyadic bound = refiner.Error;
            if ((pinnedX is { } exactX ? Round(exactX) : Round(refiner.Point.X, bound, last)) is { } x
                && (pinnedY is { } exactY ? Round(exactY) : Round(refiner.Point.Y, bound, last)) is { } y)
            {
                var units = RealPoint<DoubleDouble>.From(refiner.Point);
                return new(units, refiner.Error.ToDouble() + (DoubleDouble.Roundoff * units.Size), new Point(x, y));
            }

            if (!isRefined)
            {
                throw new ArithmeticException(
                    $"The vertex near {scale.ToWorld(refiner.Point.ToPoint())} cannot be refined.");
            }
        }
    }

    private double Round(Rational units) => (scale.Places == 0 ? units : units * scale.Unit).ToDouble();

    /// <summary>
    /// The nearest double in world coordinates, or null if the error leaves two possible. The conversions take 3
    /// roundings.
    /// </summary>
    private double? Round(DoubleDouble units, double error)
    {
        DoubleDouble world = units * Unit;
        double worldError = (error * Unit.High) + (3 * DoubleDouble.Roundoff * Math.Abs(world.High));
        return world.RoundsSurely(worldError) ? world.High + 0.0 : null;
    }

    private double? Round(Dyadic units, Dyadic error, bool force)
    {
        double low = Round((Rational)(units - error)), high = Round((Rational)(units + error));
        return low == high ? low + 0.0
            : !force ? null
            : low <= 0 && high >= 0 ? 0
            : ((Dyadic)low + high).Shift(-1).ToDouble();
    }
}
