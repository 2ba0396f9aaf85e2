using System.Globalization;
using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// Turns an angle in degrees into a point of the unit circle. Angles that are perpendicular, or mirror images in an
/// axis or a diagonal, stay exactly so. No library function takes part, so the point is the same on every machine.
/// </summary>
internal static class UnitVector
{
    private const int Bits = 52;

    private static readonly Rational Pi = Rational.From(EDecimal.FromString("3.14159265358979323846264338328"));

    /// <summary>The angle's shortest decimal, modulo 180.</summary>
    public static Rational Reduce(double degrees)
    {
        var angle = Rational.From(EDecimal.FromString(degrees.ToString("R", CultureInfo.InvariantCulture)));
        BigInteger turn = 180 * angle.Denominator;
        return new Rational(((angle.Numerator % turn) + turn) % turn, angle.Denominator);
    }

    public static bool IsExact(Rational degrees) => (degrees / 15).Denominator.IsOne;

    /// <summary>The point of an angle from 0 to 180.</summary>
    public static SurdPoint Of(Rational degrees)
    {
        if (degrees > 45)
        {
            SurdPoint image = Of(degrees > 90 ? 180 - degrees : 90 - degrees);
            return degrees > 90 ? new SurdPoint(-image.X, image.Y) : new SurdPoint(image.Y, image.X);
        }

        (Surd two, Surd six) = (new Surd(1, 2, 4), new Surd(1, 6, 4));
        return degrees == 15 ? new SurdPoint(six + two, six - two)
            : degrees == 30 ? new SurdPoint(new Surd(1, 3, 2), 0.5)
            : degrees == 45 ? new SurdPoint(two + two, two + two)
            : FromHalfTangent(Tangent(degrees * Pi / 360));
    }

    /// <summary>The point moves at most twice as far as t, so its error is below 2^(2 - Bits) &lt; 1e-15.</summary>
    private static SurdPoint FromHalfTangent(Rational t) =>
        new RationalPoint((1 - (t * t)) / (1 + (t * t)), 2 * t / (1 + (t * t)));

    /// <summary>
    /// The nearest multiple of 2^-Bits to Lambert's continued fraction, whose twelve levels are good to 1e-30 up to
    /// π/8.
    /// </summary>
    private static Rational Tangent(Rational radians)
    {
        Rational x = radians.ToDyadic(2 * Bits), tail = 25;
        for (int odd = 23; odd > 0; odd -= 2)
        {
            tail = odd - (x * x / tail);
        }

        Rational tangent = x / tail;
        return new Dyadic((((tangent.Numerator << (Bits + 1)) / tangent.Denominator) + 1) >> 1, -Bits);
    }
}
