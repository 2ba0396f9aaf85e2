using System.Numerics;
using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Numbers.Draw;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 300, Replay = "1,3")]
public class RationalTests
{
    [Property]
    public Property ArithmeticIsExactAndInLowestTerms() => Input
        .Of(random => (random.Rational(), random.Rational()))
        .ForAll((a, b) =>
        {
            (ERational x, ERational y) = (Exact(a), Exact(b));
            (Rational, ERational)[] results = [(a + b, x + y), (a - b, x - y), (a * b, x * y), (a / b, x / y)];
            foreach ((Rational result, ERational truth) in results)
            {
                Assert.Equal(0, result.ToERational().CompareToValue(truth));
                Assert.Equal(BigInteger.One, BigInteger.GreatestCommonDivisor(result.Numerator, result.Denominator));
                Assert.Equal(result, Rational.From(truth));
            }

            Assert.Equal(x.CompareToValue(y), Math.Sign(a.CompareTo(b)));
            Assert.Equal(default, a - (a * b / b));
        });

    [Property]
    public Property NoDoubleIsNearerThanTheRoundedOne() => Input
        .Of(random => random.Next(2) == 0 ? random.Rational() : (Rational)random.Dyadic())
        .ForAll(value =>
        {
            double rounded = value.ToDouble();
            ERational Gap(double other) => (ERational.FromDouble(other) - Exact(value)).Abs();
            int worst = Math.Max(
                Gap(rounded).CompareToValue(Gap(Math.BitIncrement(rounded))),
                Gap(rounded).CompareToValue(Gap(Math.BitDecrement(rounded))));
            Assert.True(worst < 0 || (worst == 0 && BitConverter.DoubleToInt64Bits(rounded) % 2 == 0));
        });

    [Property]
    public Property OnlySquaresHaveRationalRoots() => Input.Of(random => random.Rational()).ForAll(value =>
    {
        Assert.True((value * value).TrySqrt(out Rational root));
        Assert.Equal(value.Abs(), root);
        Assert.False((value * value * 3).TrySqrt(out _));
    });
}
