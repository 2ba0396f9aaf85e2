namespace ExactVoronoi.Curved;

/// <summary>
/// A first-order Taylor model of a function g over a <see cref="CenteredBox"/> with center c. For every point c + h of
/// the box, g(c + h) - g(c) - ∇g(c)·h lies between -Below and Above, and each slope differs from the center's by at
/// most its spread. The intervals' radii hold rounding errors alone. At a focus, the slopes bound the generalized
/// gradient.
/// </summary>
internal struct Jet
{
    public Interval Value;
    public Interval SlopeX;
    public Interval SlopeY;
    public double SpreadX;
    public double SpreadY;
    public double Below;
    public double Above;

    /// <summary>The slope along x, anywhere in the box.</summary>
    public readonly Interval RangeX => SlopeX.Widen(SpreadX);

    /// <summary>The slope along y, anywhere in the box.</summary>
    public readonly Interval RangeY => SlopeY.Widen(SpreadY);

    /// <summary>The width of the range in which the function differs from its tangent plane.</summary>
    public readonly double Remainder => Below + Above;

    public static Jet operator +(in Jet a, in Jet b) => new()
    {
        Value = a.Value + b.Value,
        SlopeX = a.SlopeX + b.SlopeX,
        SlopeY = a.SlopeY + b.SlopeY,
        SpreadX = (a.SpreadX + b.SpreadX) * Interval.Up,
        SpreadY = (a.SpreadY + b.SpreadY) * Interval.Up,
        Below = (a.Below + b.Below) * Interval.Up,
        Above = (a.Above + b.Above) * Interval.Up,
    };

    public static Jet operator *(Interval factor, in Jet a)
    {
        double size = factor.Magnitude;
        int sign = factor.Sign;
        return new Jet
        {
            Value = factor * a.Value,
            SlopeX = factor * a.SlopeX,
            SlopeY = factor * a.SlopeY,
            SpreadX = size * a.SpreadX,
            SpreadY = size * a.SpreadY,
            Below = size * (sign > 0 ? a.Below : sign < 0 ? a.Above : a.Remainder),
            Above = size * (sign > 0 ? a.Above : sign < 0 ? a.Below : a.Remainder),
        };
    }

    /// <summary>
    /// Whether two functions' gradients are nowhere parallel, so that they have one common zero at most.
    /// </summary>
    public static bool AreTransversal(in Jet a, in Jet b) => ((a.RangeX * b.RangeY) - (a.RangeY * b.RangeX)).Sign != 0;

    public readonly Interval Slope(Axis axis) => axis == Axis.X ? SlopeX : SlopeY;

    /// <summary>The sign of the slope along an axis if it is the same in the whole box, else 0.</summary>
    public readonly int Trend(Axis axis) => (axis == Axis.X ? RangeX : RangeY).Sign;

    /// <summary>The function's sign if it is the same in the whole box, else 0.</summary>
    public readonly int Sign(in CenteredBox box)
    {
        double reach = Value.Radius + box.MaxChange(SlopeX.Magnitude, SlopeY.Magnitude) + Interval.Underflow;
        return Value.Mid > (reach + Below) * Interval.Up ? 1 : -Value.Mid > (reach + Above) * Interval.Up ? -1 : 0;
    }

    /// <summary>Roughly how much the function can change over the box.</summary>
    public readonly double Variation(in CenteredBox box) =>
        box.MaxChange(Math.Abs(SlopeX.Mid), Math.Abs(SlopeY.Mid)) + Remainder;

    /// <summary>
    /// Whether rounding errors widen the bounds, so that more precision would help. It affects speed alone.
    /// </summary>
    public readonly bool IsLimitedByRounding(in CenteredBox box) =>
        64 * (Value.Radius + box.MaxChange(SlopeX.Radius, SlopeY.Radius)) > Variation(box);

    /// <summary>This function less the multiple of another that leaves no slope along an axis at the center.</summary>
    public readonly Jet Eliminate(in Jet other, Axis axis) =>
        this + ((-Slope(axis).Mid / other.Slope(axis).Mid) * other);

    /// <summary>The tighter of each bound, from two jets of one function over one box.</summary>
    public readonly Jet Intersect(in Jet other) => new()
    {
        Value = Value.OrNarrower(other.Value),
        SlopeX = SlopeX.OrNarrower(other.SlopeX),
        SlopeY = SlopeY.OrNarrower(other.SlopeY),
        SpreadX = Math.Min(SpreadX, other.SpreadX),
        SpreadY = Math.Min(SpreadY, other.SpreadY),
        Below = Math.Min(Below, other.Below),
        Above = Math.Min(Above, other.Above),
    };
}
