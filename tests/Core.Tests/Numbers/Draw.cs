using System.Numerics;
using ExactVoronoi.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Numbers;

/// <summary>Random numbers of awkward shapes, and their values in PeterO's types, which serve as the oracle.</summary>
internal static class Draw
{
    public static EInteger Big(BigInteger value) => EInteger.FromBytes(value.ToByteArray(), true);

    public static EFloat Exact(Dyadic value) => EFloat.Create(Big(value.Mantissa), EInteger.FromInt32(value.Exponent));

    public static EFloat Exact(double value) => EFloat.FromDouble(value);

    public static ERational Exact(Rational value) => ERational.Create(Big(value.Numerator), Big(value.Denominator));

    /// <summary>Whether a value is within 2^-bits of the truth, relatively.</summary>
    public static bool IsNear(EFloat value, EFloat truth, int bits) =>
        (value - truth).Abs().CompareToValue(truth.Abs() * EFloat.Create(1, -bits)) <= 0;

    /// <summary>Not zero, and often at or next to a power of two or a tie between doubles.</summary>
    public static BigInteger Integer(this Random random, int mostBits = 400)
    {
        int bits = random.Next(1, mostBits);
        byte[] bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        BigInteger size = random.Next(4) switch
        {
            0 => (BigInteger.One << bits) + random.Next(-1, 2),
            1 => ((BigInteger)(random.NextInt64(1L << 53, 1L << 54) | 1) << bits) + random.Next(-1, 2),
            _ => new BigInteger(bytes, isUnsigned: true) + 1,
        };
        return random.Next(2) == 0 ? size : -size;
    }

    public static Dyadic Dyadic(this Random random) => new(random.Integer(), random.Next(-500, 100));

    public static Rational Rational(this Random random) => new(random.Integer(150), random.Integer(150));

    public static double Double(this Random random, int mostExponent) =>
        Math.ScaleB((2 * random.NextDouble()) - 1, random.Next(-mostExponent, mostExponent + 1));
}
