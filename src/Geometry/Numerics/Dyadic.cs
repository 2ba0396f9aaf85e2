using System.Numerics;

namespace ExactVoronoi.Numerics;

/// <summary>
/// The number Mantissa * 2^Exponent. Sums, differences and products are exact. An operation that takes
/// <c>bits</c> has a relative error below 2^-bits. The default value is zero.
/// </summary>
internal readonly struct Dyadic(BigInteger mantissa, int exponent) : IExactNumber<Dyadic>
{
    public BigInteger Mantissa { get; } = mantissa;

    public int Exponent { get; } = exponent;

    public bool IsZero => Mantissa.IsZero;

    public int Sign => Mantissa.Sign;

    /// <summary>An n with 2^(n-1) &lt;= |value| &lt;= 2^n. Meaningless for zero.</summary>
    public int Log2 => Width + Exponent;

    private int Width => (int)Mantissa.GetBitLength();

    /// <summary>The exact value of a finite double.</summary>
    public static implicit operator Dyadic(double value)
    {
        if (value == 0)
        {
            return default;
        }

        long bits = BitConverter.DoubleToInt64Bits(value), fraction = bits & ((1L << 52) - 1);
        int biased = (int)((bits >> 52) & 0x7FF);
        long whole = biased == 0 ? fraction : fraction | (1L << 52);
        int zeros = BitOperations.TrailingZeroCount(whole);
        whole >>= zeros;
        return new Dyadic(bits < 0 ? -whole : whole, Math.Max(biased, 1) - 1075 + zeros);
    }

    public static Dyadic operator -(Dyadic a) => new(-a.Mantissa, a.Exponent);

    public static Dyadic operator +(Dyadic a, Dyadic b) =>
        a.Sign == 0 ? b
        : b.Sign == 0 ? a
        : a.Exponent >= b.Exponent ? new Dyadic((a.Mantissa << (a.Exponent - b.Exponent)) + b.Mantissa, b.Exponent)
        : new Dyadic(a.Mantissa + (b.Mantissa << (b.Exponent - a.Exponent)), a.Exponent);

    public static Dyadic operator -(Dyadic a, Dyadic b) => a + -b;

    public static Dyadic operator *(Dyadic a, Dyadic b) => new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent);

    public static Dyadic From(double exact) => exact;

    public static Dyadic Difference(double a, double b) => (Dyadic)a - b;

    public static Dyadic Divide(Dyadic a, Dyadic b, int bits)
    {
        b = b.Round(bits + 3);
        int shift = bits + 4 + b.Width - a.Width;
        return new Dyadic((a.Mantissa << shift) / b.Mantissa, a.Exponent - b.Exponent - shift);
    }

    /// <summary>The largest integer whose square is at most <paramref name="n"/>.</summary>
    public static BigInteger FloorSqrt(BigInteger n)
    {
        if (n.IsZero)
        {
            return n;
        }

        BigInteger root = SqrtFromAbove(n);
        while (root * root > n)
        {
            root--;
        }

        return root;
    }

    public bool TrySign(out int sign)
    {
        sign = Sign;
        return true;
    }

    public Dyadic Sqrt(int bits)
    {
        if (Sign == 0)
        {
            return default;
        }

        int shift = (2 * bits) + 8 - Width;
        shift += (Exponent - shift) & 1;
        return new Dyadic(SqrtFromAbove(Mantissa << shift), (Exponent - shift) / 2);
    }

    public Dyadic Round(int bits)
    {
        int excess = Width - bits - 1;
        return excess > 0 ? new Dyadic(Mantissa >> excess, Exponent + excess) : this;
    }

    Dyadic IExactNumber<Dyadic>.Approximate(int bits) => this;

    /// <summary>This number times 2^power.</summary>
    public Dyadic Shift(int power) => new(Mantissa, Exponent + power);

    public Dyadic Abs() => Sign < 0 ? -this : this;

    /// <summary>The nearest double, ties to even, within the range of normal doubles.</summary>
    public double ToDouble()
    {
        BigInteger size = BigInteger.Abs(Mantissa);
        int excess = Math.Max((int)size.GetBitLength() - 62, 0);
        long top = (long)(size >> excess);
        if (excess > 0 && BigInteger.TrailingZeroCount(size) < excess)
        {
            top |= 1;
        }

        return Sign * Math.ScaleB(top, Exponent + excess);
    }

    /// <summary>An interval around this number, which itself may be off by <paramref name="error"/>.</summary>
    public Interval ToInterval(double error = 0) => Interval.Rounded(ToDouble(), error + Interval.Underflow);

    public override string ToString() => FormattableString.Invariant($"{ToDouble():R}");

    /// <summary>
    /// The floor of the root, or one more. A Newton step never lands below the floor, and from a start
    /// with more than half the bits right it overshoots by less than one.
    /// </summary>
    private static BigInteger SqrtFromAbove(BigInteger n)
    {
        int width = (int)n.GetBitLength(), dropped = (width / 4) - 2;
        BigInteger start = width <= 180
            ? new BigInteger(Math.Sqrt((double)n))
            : SqrtFromAbove(n >> (2 * dropped)) << dropped;
        return (start + (n / start)) >> 1;
    }
}
