using ExactVoronoi.Numerics;

namespace ExactVoronoi.Predicates;

/// <summary>
/// The middle stage of a polynomial: the sum of two doubles, within a radius of the true value. The radius stays zero
/// while no bit is lost, so this stage proves the zeros of small integers too. Valid up to degree four in coordinates
/// in the range of a site: those are multiples of 2^-219, so nothing underflows. An overflow leaves no sign.
/// </summary>
internal readonly struct DoubleDouble : IEnclosure<DoubleDouble>
{
    private readonly double high;
    private readonly double low;
    private readonly double radius;

    private DoubleDouble((double High, double Low) sum, double radius) =>
        (high, low, this.radius) = (sum.High, sum.Low, radius);

    /// <summary>An upper bound of the distance from <see cref="high"/> to the true value.</summary>
    private double Doubt => (Math.Abs(low) + radius) * Interval.Up;

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        (double sum, double carry) = Expansion.TwoSum(a.high, b.high);
        (double lows, double firstLoss) = Expansion.TwoSum(a.low, b.low);
        (double rest, double secondLoss) = Expansion.TwoSum(carry, lows);
        double radius = a.radius + b.radius + Math.Abs(firstLoss) + Math.Abs(secondLoss);
        return new DoubleDouble(Expansion.TwoSum(sum, rest), radius * Interval.Up);
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) =>
        a + new DoubleDouble((-b.high, -b.low), b.radius);

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        (double product, double carry) = Expansion.TwoProduct(a.high, b.high);
        double first = a.high * b.low, second = a.low * b.high;
        (double rest, double loss) = Expansion.TwoSum(carry, first + second);

        // The two mixed products are rounded, and then their sum. The product of the low parts is left out.
        double rounding = (2 * Interval.Roundoff * (Math.Abs(first) + Math.Abs(second))) + Math.Abs(a.low * b.low);
        double inherited = ((Math.Abs(a.high) + Math.Abs(a.low)) * b.radius)
            + (a.radius * (Math.Abs(b.high) + Math.Abs(b.low) + b.radius));
        return new DoubleDouble(Expansion.TwoSum(product, rest), (rounding + Math.Abs(loss) + inherited) * Interval.Up);
    }

    public static DoubleDouble From(double exact) => new((exact, 0), 0);

    public static DoubleDouble Difference(double a, double b) => new(Expansion.TwoSum(a, -b), 0);

    /// <summary>The double nearest to the true quotient, if this precision proves it.</summary>
    public static bool TryDivide(DoubleDouble dividend, DoubleDouble divisor, out double quotient)
    {
        double least = (Math.Abs(divisor.high) - divisor.Doubt) / Interval.Up;
        if (dividend.high == 0)
        {
            quotient = 0;
            return dividend.radius == 0 && least > 0;
        }

        quotient = dividend.high / divisor.high;
        quotient += (dividend - (From(quotient) * divisor)).high / divisor.high;

        // The quotient is the nearest if it is off by less than half the smaller gap to its neighbors.
        DoubleDouble remainder = dividend - (From(quotient) * divisor);
        double size = Math.Abs(quotient), gap = size - Math.BitDecrement(size);
        return size > 1e-200 && (Math.Abs(remainder.high) + remainder.Doubt) * Interval.Up < 0.5 * gap * least;
    }

    public bool TrySign(out int sign)
    {
        double doubt = Doubt;
        sign = high > doubt ? 1 : high < -doubt ? -1 : 0;
        return sign != 0 || (high == 0 && doubt == 0);
    }
}
