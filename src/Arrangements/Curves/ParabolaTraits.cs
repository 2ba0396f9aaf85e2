namespace ExactVoronoi.Curves;

/// <summary>The traits of a parabola.</summary>
internal sealed class ParabolaTraits(Parabola parabola) : CurveTraits
{
    public override CurveKind Kind => CurveKind.Parabola;

    public override FocalForm? Function => null;

    /// <summary>Doubles describe any parabola, but the ends of a narrow one need more precise vertices.</summary>
    public override Arc ArcOf(IEdgeDefinition edge)
    {
        EdgeEnds ends = edge.Ends;
        for (ArcPrecision precision = ArcPrecision.First; ; precision = precision.Next ?? throw ends.Unresolved())
        {
            (VertexEnclosure source, VertexEnclosure target) = edge.EndsAt(precision);
            var segment = new ParabolaSegment<Binary64>(parabola, source, target);

            // At the apex, the tangent turns by 1 / p per unit of length. No precision resolves an end in a spot.
            double turn = (source.Error + target.Error) / Math.Abs(segment.P.ToDouble());
            if (ends.AreResolved(segment.EndError, turn)
                || (precision.Next is null && (source.MergedRadius ?? target.MergedRadius) is not null))
            {
                return new ParabolicArc(segment, ends);
            }
        }
    }

    /// <summary>
    /// One span, whose middle control point is where the tangents at the ends meet. The edge's parameter is that of
    /// its Bezier form, so its middle is halfway from that point to the middle of the chord.
    /// </summary>
    public override (int Degree, List<(Point Point, double Weight)> Controls) SplineOf(EdgePath edge, double tolerance)
    {
        RealPoint<Binary64> chordMiddle = 0.5 * (ConicSpans.VectorOf(edge.Source) + ConicSpans.VectorOf(edge.Target));
        Point peak = ((2 * ConicSpans.VectorOf(edge.PointAt(0.5))) - chordMiddle).ToPoint();
        return (2, [(edge.Source, 1), (peak, 1), (edge.Target, 1)]);
    }

    public override Carrier NewCarrier() => new ParabolaCarrier(parabola);

    protected override SegmentMoments Measure<T>(
        IEdgeDefinition edge, VertexEnclosure source, VertexEnclosure target, MeasureGoal goal) =>
        ParabolaMeasure.Of(new ParabolaSegment<T>(parabola, source, target));
}
