using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Numbers;

/// <summary>A number with 640 binary places, for oracles that share no arithmetic with the library.</summary>
internal readonly record struct Fixed(BigInteger Scaled)
{
    private const int Places = 640;

    public int Sign => Scaled.Sign;

    public static implicit operator Fixed(double value) => value == 0
        ? default
        : new(new BigInteger(Math.ScaleB(value, 52 - Math.ILogB(value))) << (Places - 52 + Math.ILogB(value)));

    public static Fixed operator -(Fixed a) => new(-a.Scaled);

    public static Fixed operator +(Fixed a, Fixed b) => new(a.Scaled + b.Scaled);

    public static Fixed operator -(Fixed a, Fixed b) => new(a.Scaled - b.Scaled);

    public static Fixed operator *(Fixed a, Fixed b) => new((a.Scaled * b.Scaled) >> Places);

    public static Fixed operator /(Fixed a, Fixed b) => new((a.Scaled << Places) / b.Scaled);

    public static Fixed Of(ERational value) =>
        new((new BigInteger(value.Numerator.ToBytes(true)) << Places) / new BigInteger(
            value.Denominator.ToBytes(true)));

    public static Fixed Of(EDecimal value) => Of(ERational.FromEDecimal(value));

    public static Fixed Of(RootSum sum) =>
        sum.Terms.Aggregate(default(Fixed), (total, term) => total + (Of(term.Coefficient) * Of(term.Radicand).Sqrt()));

    public static Fixed Hypot(Fixed x, Fixed y) => ((x * x) + (y * y)).Sqrt();

    public Fixed Sqrt()
    {
        Fixed root = Math.Sqrt(ToDouble());
        for (int i = 0; i < 4 && root.Sign != 0; i++)
        {
            root = new((root + (this / root)).Scaled >> 1);
        }

        return root;
    }

    /// <summary>The logarithm, as 2^13 atanh((r - 1) / (r + 1)) for the 2^12-th root r.</summary>
    public Fixed Log()
    {
        Fixed root = Enumerable.Range(0, 12).Aggregate(this, (value, _) => value.Sqrt());
        Fixed power = (root - 1) / (root + 1), square = power * power, sum = 0;
        for (int k = 1; BigInteger.Abs(power.Scaled) > 1; k += 2, power *= square)
        {
            sum += power / k;
        }

        return sum * 8192;
    }

    public double ToDouble() => EFloat.Create(Draw.Big(Scaled), EInteger.FromInt32(-Places)).ToDouble();
}
