namespace ExactVoronoi.Curves;

/// <summary>The traits of a four-focus curve. It has no parametrization, so its edges are traced numerically.</summary>
internal sealed class FourFocusTraits(FourFocusCurve curve) : CurveTraits
{
    public override CurveKind Kind => CurveKind.FourFocus;

    public override FocalForm Function => new([curve.A, curve.C, curve.B, curve.D], curve.Difference);

    public override Arc ArcOf(IEdgeDefinition edge)
    {
        IReadOnlyList<ArcEnclosure> enclosures = edge.Enclosures;
        return new FourFocusArc(
            precision => precision.Run(new Tracing(curve, edge.EndsAt(precision), enclosures, precision.Tolerance)),
            enclosures,
            edge.Ends);
    }

    public override (int Degree, List<(Point Point, double Weight)> Controls) SplineOf(EdgePath edge, double tolerance)
        => (3, new CubicFit(edge, tolerance).Fit().ConvertAll(point => (point, 1.0)));

    public override Carrier? NewCarrier() => null;

    protected override SegmentMoments Measure<T>(
        IEdgeDefinition edge, VertexEnclosure source, VertexEnclosure target, MeasureGoal goal) =>
        new TracedArc<T>(curve, source, target, edge.Enclosures, goal.Tolerance).Measure(goal.NeedsLength);

    private sealed class Tracing(
        FourFocusCurve curve, (VertexEnclosure Source, VertexEnclosure Target) ends,
        IReadOnlyList<ArcEnclosure> enclosures, double tolerance) : IInPrecision<TracedArc>
    {
        public TracedArc Run<T>()
            where T : struct, IReal<T> => new TracedArc<T>(curve, ends.Source, ends.Target, enclosures, tolerance);
    }
}
