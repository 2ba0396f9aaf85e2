namespace ExactVoronoi.Curves;

/// <summary>The traits of a <see cref="Line"/> or a <see cref="RootLine"/>.</summary>
internal sealed class LineTraits(Curve line, FocalForm? function, Func<Carrier> newCarrier) : CurveTraits
{
    public override CurveKind Kind => CurveKind.Line;

    public override FocalForm? Function => function;

    public override Arc ArcOf(IEdgeDefinition edge) =>
        new StraightArc(line, edge.Ends.Source.Position, edge.Ends.Target.Position);

    public override (int Degree, List<(Point Point, double Weight)> Controls) SplineOf(EdgePath edge, double tolerance)
        => (1, [(edge.Source, 1), (edge.Target, 1)]);

    public override Carrier NewCarrier() => newCarrier();

    protected override SegmentMoments Measure<T>(
        IEdgeDefinition edge, VertexEnclosure source, VertexEnclosure target, MeasureGoal goal) =>
        new(default, default, 0, (target.Point - source.Point).Length(64).ToDouble(), source.Error + target.Error);
}
