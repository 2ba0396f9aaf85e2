namespace ExactVoronoi.Numerics;

/// <summary>
/// The number High + Low, where High is the double nearest to it. With u = 2^-53, each operation has a relative
/// error below 16 u^2 = 2^-102: what it drops or rounds is a few terms of at most 3 u^2 of the result each.
/// The fused multiply-add is correctly rounded with or without hardware support, so results are the same everywhere.
/// </summary>
internal readonly struct DoubleDouble : IReal<DoubleDouble>
{
    /// <summary>2^-102, the largest relative error of one operation.</summary>
    public const double Roundoff = 16 * Interval.Roundoff * Interval.Roundoff;

    private DoubleDouble(double high, double low) => (High, Low) = (high, low);

    public static int Bits => 102;

    public double High { get; }

    public double Low { get; }

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        // The low parts are added exactly too, which keeps the error relative when the high parts cancel.
        DoubleDouble high = ExactSum(a.High, b.High), low = ExactSum(a.Low, b.Low);
        DoubleDouble sum = Normalize(high.High, high.Low + low.High);
        return Normalize(sum.High, sum.Low + low.Low);
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double high = a.High * b.High;
        return Normalize(high, Math.FusedMultiplyAdd(a.High, b.High, -high) + ((a.High * b.Low) + (a.Low * b.High)));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double high = a.High / b.High;
        double remainder = Math.FusedMultiplyAdd(-high, b.High, a.High) + Math.FusedMultiplyAdd(-high, b.Low, a.Low);
        return Normalize(high, remainder / b.High);
    }

    public static DoubleDouble From(Dyadic value)
    {
        double high = value.ToDouble();
        bool exact = value.Mantissa.GetBitLength() <= 53 || !double.IsFinite(high);
        return exact ? high : Normalize(high, (value - high).ToDouble());
    }

    public static DoubleDouble From(Rational value) => From(value.ToDyadic(110));

    public DoubleDouble Sqrt()
    {
        double root = Math.Sqrt(High);
        return root == 0 ? default : Normalize(root, (Math.FusedMultiplyAdd(-root, root, High) + Low) / (2 * root));
    }

    /// <summary>
    /// Whether every number within <paramref name="error"/> of this one rounds to <see cref="High"/>.
    /// </summary>
    public bool RoundsSurely(double error)
    {
        // The added term exceeds the rounding of Low + bound.
        double bound = (error + (Math.Abs(High) * Roundoff)) * Interval.Up;
        return High + (Low + bound) == High && High + (Low - bound) == High;
    }

    public double ToDouble() => High;

    public Dyadic ToDyadic() => (Dyadic)High + Low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble ExactSum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return new DoubleDouble(sum, (a - (sum - fromB)) + (b - fromB));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalize(double large, double small)
    {
        double sum = large + small;
        return new DoubleDouble(sum, small - (sum - large));
    }
}
