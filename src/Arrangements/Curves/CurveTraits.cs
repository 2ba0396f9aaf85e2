namespace ExactVoronoi.Curves;

/// <summary>
/// All that evaluation, arrangements and output need to know of one curve. Each class of <see cref="Curve"/> has a
/// subclass, and every member is abstract, so a curve that lacks one does not compile.
/// </summary>
internal abstract class CurveTraits
{
    public abstract CurveKind Kind { get; }

    /// <summary>
    /// The curve's function, for vertices that are refined by Newton's method. Null if every vertex on such a curve is
    /// algebraic and encloses itself.
    /// </summary>
    public abstract FocalForm? Function { get; }

    public bool IsStraight => Kind == CurveKind.Line;

    public static CurveTraits Of(Curve curve) => curve.Accept(Factory.Instance);

    /// <exception cref="NotSupportedException">The curve has no <see cref="Function"/>.</exception>
    public static FocalForm FunctionOf(Curve curve) => Of(curve).Function
        ?? throw new NotSupportedException($"A point of a {curve.GetType().Name} cannot be refined numerically.");

    /// <summary>The points, tangents and chords of an edge.</summary>
    public abstract Arc ArcOf(IEdgeDefinition edge);

    /// <summary>An edge's length, and what it adds to its chord's area and moment, with their errors.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="precision">The arithmetic to use.</param>
    /// <param name="goal">What a quadrature aims at. The precision must be able to reach it.</param>
    public SegmentMoments Measure(IEdgeDefinition edge, ArcPrecision precision, MeasureGoal goal) =>
        precision.Run(new Measuring(this, edge, edge.EndsAt(precision), goal));

    /// <summary>The degree, control points and weights of a chain of Bezier spans along an edge.</summary>
    public abstract (int Degree, List<(Point Point, double Weight)> Controls) SplineOf(EdgePath edge, double tolerance);

    /// <summary>
    /// The curve as an exact arrangement takes it. Null if its intersections cannot be found by algebra.
    /// </summary>
    public abstract Carrier? NewCarrier();

    protected abstract SegmentMoments Measure<T>(
        IEdgeDefinition edge, VertexEnclosure source, VertexEnclosure target, MeasureGoal goal)
        where T : struct, IReal<T>;

    private sealed class Measuring(
        CurveTraits traits, IEdgeDefinition edge, (VertexEnclosure Source, VertexEnclosure Target) ends,
        MeasureGoal goal) : IInPrecision<SegmentMoments>
    {
        public SegmentMoments Run<T>()
            where T : struct, IReal<T> => traits.Measure<T>(edge, ends.Source, ends.Target, goal);
    }

    private sealed class Factory : ICurveVisitor<CurveTraits>
    {
        public static Factory Instance { get; } = new();

        public CurveTraits Visit(Line line) => new LineTraits(line, new FocalForm(line), () => new LineCarrier(line));

        public CurveTraits Visit(RootLine line) => new LineTraits(line, null, () => new RootLineCarrier(line));

        public CurveTraits Visit(Hyperbola branch) => new HyperbolaTraits(branch);

        public CurveTraits Visit(Parabola parabola) => new ParabolaTraits(parabola);

        public CurveTraits Visit(FourFocusCurve curve) => new FourFocusTraits(curve);
    }
}
