namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a parabola, with the s of <see cref="ParabolaSegment{T}"/>. A chord of width h in s, whose middle is at
/// m, is h^2 / (8 sqrt(p^2 + m^2)) from the curve.
/// </summary>
internal sealed class ParabolicArc(ParabolaSegment<Binary64> segment, EdgeEnds ends)
    : ConicArc(segment.Start.ToDouble(), segment.End.ToDouble(), segment.Step.ToDouble(), ends)
{
    private readonly double p = segment.P.ToDouble();
    private readonly RealPoint<Binary64> direction = segment.Direction;

    protected override double Extent { get; } = Math.Abs(segment.Step.ToDouble())
        * (1 + ((Math.Abs(segment.Start.ToDouble()) + Math.Abs(segment.End.ToDouble())) / Math.Abs(
            segment.P.ToDouble())));

    protected override Point Offset(double from, double change) =>
        direction.Compose(change, change * ((from + (0.5 * change)) / p)).ToPoint();

    protected override RealPoint<Binary64> Velocity(double s) => Math.Abs(s) <= Math.Abs(p)
        ? direction.Compose(1, s / p)
        : direction.Compose(Math.Abs(p / s), Math.Sign(s) * Math.Sign(p));

    protected override bool IsBlunt(double from, double to) => -from / p * (to / p) < 1;

    /// <summary>
    /// sqrt(p^2 + m^2) is at least its value at the chord's start, and at least m. Each gives a safe h, so the larger
    /// is taken.
    /// </summary>
    protected override double Stride(double from, double limit) => Math.Max(
        Math.Sqrt(8 * limit * Math.Sqrt((p * p) + (from * from))),
        2 * (limit + Math.Sqrt(limit * (limit + (2 * from)))));

    protected override double StrideOverApex(double from, double limit) => Math.Sqrt(8 * limit * Math.Abs(p));
}
