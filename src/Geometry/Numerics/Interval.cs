namespace ExactVoronoi.Numerics;

/// <summary>
/// An outward-rounded interval, held as midpoint and radius. The result of each operation contains the
/// true result for every choice of operands. An undefined result has an infinite or NaN radius and no sign.
/// </summary>
internal readonly struct Interval(double mid, double radius) : IRootEnclosure<Interval>
{
    /// <summary>2^-53, the largest relative error of one rounding.</summary>
    public const double Roundoff = 1.0 / (1L << 53);

    /// <summary>Makes up for as many as 64 roundings in a sum or product of non-negative terms.</summary>
    public const double Up = 1 + (128 * Roundoff);

    /// <summary>Exceeds the error of an underflow, and is no subnormal itself, which would be slow.</summary>
    public const double Underflow = 1e-300;

    public double Mid { get; } = mid;

    public double Radius { get; } = radius;

    /// <summary>A lower bound.</summary>
    public double Low => Mid - Reach;

    /// <summary>An upper bound.</summary>
    public double High => Mid + Reach;

    /// <summary>An upper bound of the absolute value.</summary>
    public double Magnitude => (Math.Abs(Mid) + Radius) * Up;

    /// <summary>The sign that all members share, or 0.</summary>
    public int Sign => Mid > Radius ? 1 : Mid < -Radius ? -1 : 0;

    private double Reach => Radius == 0 ? 0 : (Radius + (Math.Abs(Mid) * (2 * Roundoff))) * Up;

    public static implicit operator Interval(double exact) => new(exact, 0);

    public static Interval operator -(Interval a) => new(-a.Mid, a.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval a, Interval b) => Rounded(a.Mid + b.Mid, a.Radius + b.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval a, Interval b) => Rounded(a.Mid - b.Mid, a.Radius + b.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval a, Interval b) => Rounded(
        a.Mid * b.Mid, (Math.Abs(a.Mid) * b.Radius) + (a.Radius * (Math.Abs(b.Mid) + b.Radius)) + Underflow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator /(Interval a, Interval b)
    {
        double least = Math.Abs(b.Mid) - b.Radius, quotient = a.Mid / b.Mid;
        return least > 0
            ? Rounded(quotient, ((a.Radius + (Math.Abs(quotient) * b.Radius) + Underflow) / least) + Underflow)
            : new Interval(0, double.PositiveInfinity);
    }

    public static Interval From(double exact) => exact;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Difference(double a, double b) => Rounded(a - b);

    /// <summary>The interval around a result that was rounded once and had the given error before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Rounded(double value, double error = 0) =>
        new(value, (error + (Math.Abs(value) * Roundoff)) * Up);

    /// <summary>An interval that contains both bounds.</summary>
    public static Interval Between(double low, double high)
    {
        double mid = 0.5 * (low + high);
        return new Interval(mid, Math.Max(high - mid, mid - low) * Up);
    }

    /// <summary>The length of a vector. It moves no further than the vector does, and takes three roundings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Length(Interval x, Interval y)
    {
        const double RootOfUnderflow = 1e-150;
        double length = Math.Sqrt((x.Mid * x.Mid) + (y.Mid * y.Mid));
        return new Interval(length, (x.Radius + y.Radius + (3 * Roundoff * length) + RootOfUnderflow) * Up);
    }

    /// <summary>The root of a positive interval. With the midpoint m, |√x - √m| is at most |x - m| / √m.</summary>
    public Interval Sqrt()
    {
        double root = Math.Sqrt(Mid);
        return Rounded(root, (Radius / root) + Underflow);
    }

    /// <summary>An interval of doubles never proves a zero.</summary>
    public bool TrySign(out int sign) => (sign = Sign) != 0;

    /// <summary>This interval, extended by an error bound on both sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Widen(double error) => new(Mid, (Radius + error) * Up);

    /// <summary>Whichever of two enclosures of one value is narrower.</summary>
    public Interval OrNarrower(Interval other) => Radius <= other.Radius ? this : other;

    public override string ToString() => FormattableString.Invariant($"{Mid:R}±{Radius:G3}");
}
