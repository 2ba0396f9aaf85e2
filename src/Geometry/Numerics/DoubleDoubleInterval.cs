namespace ExactVoronoi.Numerics;

/// <summary>
/// The extended stage of a predicate: the sum of two doubles, within a radius of the true value. The radius stays zero
/// while no bit is lost, so this stage proves the zeros of small integers too. Valid up to degree four in coordinates
/// in the range of a site: those are multiples of 2^-219, so nothing underflows. An overflow leaves no sign.
/// </summary>
internal readonly struct DoubleDoubleInterval : IEnclosure<DoubleDoubleInterval>
{
    private readonly double high;
    private readonly double low;
    private readonly double radius;

    private DoubleDoubleInterval((double High, double Low) sum, double radius) =>
        (high, low, this.radius) = (sum.High, sum.Low, radius);

    /// <summary>Whether no bit was lost, so that <see cref="Value"/> is the true one.</summary>
    public bool IsExact => radius == 0 && double.IsFinite(high + low);

    public Dyadic Value => (Dyadic)high + low;

    /// <summary>An upper bound of the distance from <see cref="high"/> to the true value.</summary>
    private double HighError => (Math.Abs(low) + radius) * Interval.Up;

    private bool HasTinyPart => IsTiny(high) || IsTiny(low) || IsTiny(radius);

    public static DoubleDoubleInterval operator +(DoubleDoubleInterval a, DoubleDoubleInterval b)
    {
        (double sum, double carry) = Expansion.TwoSum(a.high, b.high);
        (double lows, double firstLoss) = Expansion.TwoSum(a.low, b.low);
        (double rest, double secondLoss) = Expansion.TwoSum(carry, lows);
        double radius = a.radius + b.radius + Math.Abs(firstLoss) + Math.Abs(secondLoss);
        return new DoubleDoubleInterval(Expansion.TwoSum(sum, rest), radius * Interval.Up);
    }

    public static DoubleDoubleInterval operator -(DoubleDoubleInterval a) => new((-a.high, -a.low), a.radius);

    public static DoubleDoubleInterval operator -(DoubleDoubleInterval a, DoubleDoubleInterval b) => a + -b;

    public static DoubleDoubleInterval operator *(DoubleDoubleInterval a, DoubleDoubleInterval b)
    {
        (double product, double carry) = Expansion.TwoProduct(a.high, b.high);
        double first = a.high * b.low, second = a.low * b.high;
        (double rest, double loss) = Expansion.TwoSum(carry, first + second);

        // The two mixed products are rounded, and then their sum. The product of the low parts is left out.
        double rounding = (2 * Interval.Roundoff * (Math.Abs(first) + Math.Abs(second))) + Math.Abs(a.low * b.low);
        double inherited = ((Math.Abs(a.high) + Math.Abs(a.low)) * b.radius)
            + (a.radius * (Math.Abs(b.high) + Math.Abs(b.low) + b.radius));
        return new DoubleDoubleInterval(
            Expansion.TwoSum(product, rest), (rounding + Math.Abs(loss) + inherited) * Interval.Up);
    }

    public static DoubleDoubleInterval From(double exact) => new((exact, 0), 0);

    /// <summary>An enclosure, of radius zero if the value is the sum of two doubles.</summary>
    public static DoubleDoubleInterval From(Surd value)
    {
        const int Bits = 120;
        DoubleDoubleInterval approx = From(value.Approximate(Bits));
        bool isDyadic = value.IsRational && value.RationalPart.Denominator.IsPowerOfTwo;
        double error = isDyadic ? 0 : Math.ScaleB(Math.Abs(approx.high), 1 - Bits);
        return new(Expansion.TwoSum(approx.high, approx.low), (approx.radius + error) * Interval.Up);
    }

    /// <summary>An enclosure of a number of any size.</summary>
    public static DoubleDoubleInterval From(Dyadic value)
    {
        if (value.Sign != 0 && Math.Abs(value.Log2) > 800)
        {
            return new DoubleDoubleInterval((0, 0), double.PositiveInfinity);
        }

        double high = value.ToDouble(), low = (value - high).ToDouble();
        Dyadic rest = value - high - low;
        double error = (Math.Abs(low) * Interval.Roundoff) + Interval.Underflow;
        return new DoubleDoubleInterval((high, low), rest.Sign == 0 ? 0 : error);
    }

    /// <summary>A product that holds at any degree, since it allows for underflow.</summary>
    public static DoubleDoubleInterval Product(DoubleDoubleInterval a, DoubleDoubleInterval b)
    {
        DoubleDoubleInterval product = a * b;
        return a.HasTinyPart || b.HasTinyPart
            ? new DoubleDoubleInterval((product.high, product.low), (product.radius + Interval.Underflow) * Interval.Up)
            : product;
    }

    public static DoubleDoubleInterval Difference(double a, double b) => new(Expansion.TwoSum(a, -b), 0);

    /// <summary>Any number within a radius of a value.</summary>
    public static DoubleDoubleInterval Around(DoubleDouble value, double radius) =>
        new((value.High, value.Low), radius);

    /// <summary>The quotient and a bound of its error, which is infinite or NaN if the divisor may be zero.</summary>
    public static (DoubleDouble Value, double Error) Divide(DoubleDoubleInterval dividend, DoubleDoubleInterval divisor)
    {
        DoubleDouble quotient =
            ((DoubleDouble)dividend.high + dividend.low) / ((DoubleDouble)divisor.high + divisor.low);
        double size = Math.Abs(quotient.High), least = Math.Max(Math.Abs(divisor.high) - divisor.HighError, 0);
        double inherited = (dividend.radius + (size * divisor.radius)) / least;
        return (quotient, (inherited + (3 * DoubleDouble.Roundoff * size)) * Interval.Up);
    }

    public Interval ToInterval() => new(high, HighError);

    /// <summary>A double, and whether its error is proved to be at most a share of its size.</summary>
    public bool TryRound(double share, out double value) => HighError <= share * Math.Abs(value = high);

    /// <summary>The root of a number that is not negative. For any y > 0, |√x - y| is at most |x - y²| / y.</summary>
    public DoubleDoubleInterval Sqrt()
    {
        if (!(high > 1e-250))
        {
            return new DoubleDoubleInterval((0, 0), double.PositiveInfinity);
        }

        double first = Math.Sqrt(high), step = (Math.FusedMultiplyAdd(-first, first, high) + low) / (2 * first);
        var root = new DoubleDoubleInterval(Expansion.TwoSum(first, step), 0);
        DoubleDoubleInterval residual = this - Product(root, root);
        double error = (Math.Abs(residual.high) + residual.HighError) * Interval.Up;
        return new DoubleDoubleInterval(
            (root.high, root.low), error == 0 ? 0 : (error / root.high) + Interval.Underflow);
    }

    public bool TrySign(out int sign)
    {
        double error = HighError;
        sign = high > error ? 1 : high < -error ? -1 : 0;
        return sign != 0 || (high == 0 && error == 0);
    }

    // Products of parts that are not tiny, and their rounding errors, are within the range of doubles.
    private static bool IsTiny(double part) => part != 0 && Math.Abs(part) < 1e-140;
}
