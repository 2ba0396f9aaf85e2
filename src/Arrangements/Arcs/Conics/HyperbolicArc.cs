namespace ExactVoronoi.Arcs;

/// <summary>An edge on a hyperbola, with the s of <see cref="HyperbolaSegment{T}"/>.</summary>
internal sealed class HyperbolicArc(HyperbolaSegment<Binary64> segment, EdgeEnds ends)
    : ConicArc(segment.Start.ToDouble(), segment.End.ToDouble(), segment.Step.ToDouble(), ends)
{
    private readonly double a = segment.A.ToDouble(), b = segment.B.ToDouble(), step = segment.Step.ToDouble();
    private readonly RealPoint<Binary64> axis = segment.Axis;

    protected override double Extent => Math.Abs(step) * (Math.Abs(a) + b);

    protected override Point Offset(double from, double change)
    {
        double s = from + change;
        return axis.Compose(a * change * ((s + from) / (Cosh(s) + Cosh(from))), b * change).ToPoint();
    }

    protected override RealPoint<Binary64> Velocity(double s) => axis.Compose(a * (s / Cosh(s)), b);

    protected override bool IsBlunt(double from, double to) => a * a * -from * to < b * b * Cosh(from) * Cosh(to);

    protected override double Stride(double from, double limit) => Stride(from, from, limit);

    protected override double StrideOverApex(double from, double limit) => Stride(from, 0, limit);

    private static double Cosh(double sinh) => Math.Sqrt(1 + (sinh * sinh));

    /// <summary>
    /// The chord over the angles m - h to m + h is at the distance (cosh h - 1) |a| b / speed(m) from the curve. The
    /// speed grows with |s|, so its value at the chord's least |s| gives a safe h.
    /// </summary>
    private double Stride(double from, double least, double limit)
    {
        double speed = Math.Sqrt((a * a * least * least) + (b * b * (1 + (least * least))));
        double rise = limit * speed / (Math.Abs(a) * b), sinh = Math.Sqrt(rise * (rise + 2));
        return 2 * sinh * ((from * sinh) + (Cosh(from) * (1 + rise)));
    }
}
