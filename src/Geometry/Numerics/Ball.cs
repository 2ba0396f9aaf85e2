namespace ExactVoronoi.Numerics;

/// <summary>
/// An interval of any precision and range, as midpoint and radius. The result of each operation contains the true
/// result for every choice of operands. The default value is exactly zero.
/// </summary>
internal readonly struct Ball(Dyadic mid, Dyadic radius)
{
    private const int RadiusBits = 30;

    public Dyadic Mid { get; } = mid;

    public Dyadic Radius { get; } = RoundUp(radius);

    public Dyadic Low => Mid - Radius;

    public Dyadic High => Mid + Radius;

    /// <summary>An upper bound of the absolute value.</summary>
    public Dyadic Magnitude => RoundUp(Mid.Abs()) + Radius;

    /// <summary>The sign that all members share, or 0.</summary>
    public int Sign => (Mid.Abs() - Radius).Sign > 0 ? Mid.Sign : 0;

    public static Ball operator +(Ball a, Ball b) => new(a.Mid + b.Mid, a.Radius + b.Radius);

    public static Ball operator -(Ball a, Ball b) => new(a.Mid - b.Mid, a.Radius + b.Radius);

    public static Ball operator *(Ball a, Ball b) =>
        new(a.Mid * b.Mid, (RoundUp(a.Mid.Abs()) * b.Radius) + (a.Radius * b.Magnitude));

    public static Ball Of(Rational value, int bits)
    {
        Dyadic approx = value.ToDyadic(bits);
        return new Ball(approx, value.Denominator.IsPowerOfTwo ? default : approx.Abs().Shift(1 - bits));
    }

    public static Ball Of(RootSum value, int bits) =>
        new Ball(value.Evaluate(bits, out Dyadic size), size.Shift(1 - bits)).Round(bits);

    public static Ball Between(Dyadic low, Dyadic high) => new((low + high).Shift(-1), (high - low).Shift(-1));

    /// <summary>
    /// The quotient by a ball that has a sign. For any q, a / b - q = (a - q b) / b, and doubling covers the rounding
    /// of that bound.
    /// </summary>
    public static Ball Divide(Ball a, Ball b, int bits)
    {
        Dyadic quotient = Dyadic.Divide(a.Mid, b.Mid, bits);
        Dyadic residual = (a - (new Ball(quotient, default) * b)).Magnitude;
        return new Ball(quotient, Dyadic.Divide(residual, b.Mid.Abs() - b.Radius, RadiusBits).Shift(1));
    }

    /// <summary>
    /// The root of a member that is not negative. With a midpoint m > 0, |√x - √m| is at most |x - m| / √m. Doubling
    /// covers the rounding of the bounds.
    /// </summary>
    public Ball Sqrt(int bits)
    {
        if (Mid.Sign <= 0)
        {
            return new Ball(default, Radius.Sqrt(RadiusBits).Shift(1));
        }

        Dyadic root = Mid.Sqrt(bits);
        return new Ball(root, (Dyadic.Divide(Radius, root, RadiusBits) + root.Shift(-bits)).Shift(1));
    }

    public Ball Round(int bits)
    {
        Dyadic rounded = Mid.Round(bits);
        return rounded.Exponent == Mid.Exponent ? this : new Ball(rounded, Radius + new Dyadic(1, rounded.Exponent));
    }

    public bool IsWithin(int exponent) => Radius.Sign == 0 || Radius.Log2 <= exponent;

    public Interval ToInterval() => Mid.ToInterval(Radius.ToDouble() * Interval.Up);

    private static Dyadic RoundUp(Dyadic size) =>
        size.Mantissa.GetBitLength() > RadiusBits + 1 ? -(-size).Round(RadiusBits) : size;
}
