namespace ExactVoronoi.Curves;

/// <summary>The traits of a hyperbola's branch.</summary>
internal sealed class HyperbolaTraits(Hyperbola branch) : CurveTraits
{
    public override CurveKind Kind => CurveKind.Hyperbola;

    public override FocalForm Function => new([branch.Left, branch.Right], branch.Difference);

    /// <summary>Doubles describe any branch, but the ends of a thin one need more precise vertices.</summary>
    public override Arc ArcOf(IEdgeDefinition edge)
    {
        EdgeEnds ends = edge.Ends;
        for (ArcPrecision precision = ArcPrecision.First; ; precision = precision.Next ?? throw ends.Unresolved())
        {
            (VertexEnclosure source, VertexEnclosure target) = edge.EndsAt(precision);
            var segment = new HyperbolaSegment<Binary64>(branch, source, target);
            double a = Math.Abs(segment.A.ToDouble()), b = segment.B.ToDouble(), error = source.Error + target.Error;

            // Near the apex, the tangent turns by a / b^2 per unit of length. No precision resolves an end in a spot.
            if (ends.AreResolved(segment.EndError, error * a / (b * b)) || error == 0
                || (precision.Next is null && (source.MergedRadius ?? target.MergedRadius) is not null))
            {
                return new HyperbolicArc(segment, ends);
            }
        }
    }

    public override (int Degree, List<(Point Point, double Weight)> Controls) SplineOf(EdgePath edge, double tolerance)
        => (2, new ConicSpans(branch).Of(edge));

    public override Carrier NewCarrier() => new BranchCarrier(branch);

    protected override SegmentMoments Measure<T>(
        IEdgeDefinition edge, VertexEnclosure source, VertexEnclosure target, MeasureGoal goal) =>
        HyperbolaMeasure<T>.Of(new HyperbolaSegment<T>(branch, source, target));
}
