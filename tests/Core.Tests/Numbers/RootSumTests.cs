using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 200, Replay = "1,3")]
public class RootSumTests
{
    [Property]
    public Property ASumInDisguiseIsZeroAndAnyNudgeShows() => Input
        .Of(random => (
            Repeat(random.Next(1, 5), () => (
                new Rational(random.Next(1, 1000), random.Next(1, 1000)),
                random.Next(1, 1_000_000),
                random.Next(1, 1_000_000))),
            random.Next(600)))
        .ForAll((terms, places) =>
        {
            RootSum sum = RootSum.Zero;
            foreach ((Rational radicand, int p, int q) in terms)
            {
                // The roots of p^2 r and q^2 r add up to that of (p + q)^2 r.
                RootSum Times(long factor) => RootSum.Sqrt(Draw.Exact(radicand) * ERational.FromInt64(factor * factor));
                sum += Times(p) + Times(q) - Times(p + q);
            }

            RootSum nudge = RootSum.Sqrt(ERational.Create(EInteger.FromInt32(7), EInteger.Ten.Pow(places)));
            Assert.Equal((0, 0.0, 1, -1), (sum.Sign, sum.ToDouble(), (sum + nudge).Sign, (sum - nudge).Sign));
        });

    [Property]
    public Property CancellingSumsGetTheirSignAndDigits() => Input
        .Of(random => (random.NextInt64(1, 1L << random.Next(1, 62)), random.Next(1, 5)))
        .Keeping((start, _) => start > 0)
        .ForAll((start, order) =>
        {
            // A finite difference of the root, whose terms agree in up to 75 digits.
            (RootSum sum, Fixed truth) = (RootSum.Zero, 0);
            for (int subset = 0; subset < 1 << order; subset++)
            {
                int count = int.PopCount(subset);
                var radicand = ERational.FromInt64(start + count);
                sum = count % 2 == 0 ? sum + RootSum.Sqrt(radicand) : sum - RootSum.Sqrt(radicand);
                truth += (count % 2 == 0 ? 1 : -1) * Fixed.Of(radicand).Sqrt();
            }

            Assert.Equal((truth.Sign, truth.ToDouble()), (sum.Sign, sum.ToDouble()));
            Assert.InRange(((Fixed.Of(sum.ToEDecimal(50)) - truth) / truth).ToDouble(), -1e-49, 1e-49);
        });

    [Fact]
    public void ARationalSumAtATieRoundsToEven()
    {
        Rational tie = (Rational)1.0 + Math.ScaleB(3, -53);
        RootSum sum = RootSum.Root(tie * tie) + RootSum.Root(8) - RootSum.Root(2).Times(2);
        Assert.Equal(1 + Math.ScaleB(1, -51), sum.ToDouble());
    }

    /// <summary>
    /// PeterO's root is wrong for a long mantissa with an odd exponent, so the library must not use it.
    /// </summary>
    [Fact]
    public void ALongRadicandWithAnOddExponentHasTheRightRoot()
    {
        var radicand = EFloat.Create((EInteger.One << 301) + 1, EInteger.FromInt32(-301));
        Assert.Equal(0.354, radicand.Sqrt(EContext.ForPrecision(128)).ToDouble(), 3);

        RootSum root = RootSum.Sqrt(ERational.FromEFloat(radicand));
        Assert.Equal(1, root.ToDouble());
        Assert.Equal(Math.ScaleB(1, -302), (root - RootSum.Sqrt(ERational.One)).ToDouble());
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => RootSum.Sqrt(ERational.FromInt32(-1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => RootSum.Sqrt(ERational.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => RootSum.Zero.ToEDecimal(0));
    }
}
