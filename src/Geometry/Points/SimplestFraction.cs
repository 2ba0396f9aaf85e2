using System.Numerics;

namespace ExactVoronoi;

/// <summary>Recovers a fraction from an approximation, by its continued fraction.</summary>
internal static class SimplestFraction
{
    /// <summary>For each coordinate, the first convergent that is within a distance of it.</summary>
    public static RationalPoint Near(DyadicPoint point, double distance) =>
        new(Near(point.X, distance), Near(point.Y, distance));

    private static Rational Near(Dyadic value, Dyadic distance)
    {
        Rational exact = value.Abs();
        (BigInteger dividend, BigInteger divisor) = (exact.Numerator, exact.Denominator);
        (BigInteger numerator, BigInteger lastNumerator) = (1, 0);
        (BigInteger denominator, BigInteger lastDenominator) = (0, 1);
        do
        {
            BigInteger quotient = BigInteger.DivRem(dividend, divisor, out BigInteger remainder);
            (dividend, divisor) = (divisor, remainder);
            (numerator, lastNumerator) = ((quotient * numerator) + lastNumerator, numerator);
            (denominator, lastDenominator) = ((quotient * denominator) + lastDenominator, denominator);
        }
        while ((new Dyadic(divisor, 0) - (distance * new Dyadic(denominator * exact.Denominator, 0))).Sign > 0);

        // The convergent is off by the remainder over the product of the two denominators.
        return new Rational(value.Sign * numerator, denominator);
    }
}
