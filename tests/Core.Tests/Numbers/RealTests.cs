using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Numbers.Draw;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 500, Replay = "1,3")]
public class RealTests
{
    /// <summary>Half of the sums cancel. No product leaves the range of doubles.</summary>
    private static Input<(Dyadic, Dyadic)> Operands => Input
        .Of(random =>
        {
            Dyadic Any() =>
                new Dyadic(random.Integer(), 0) is var whole ? whole.Shift(random.Next(-9, 9) - whole.Log2) : 0;
            Dyadic first = Any();
            return (first, random.Next(2) == 0 ? Any() : Any().Shift(-random.Next(10, 100)) - first);
        })
        .Keeping((first, second) => Math.Abs(first.Log2) < 400 && Math.Abs(second.Log2) < 400);

    [Property]
    public Property DoubleDoubleKeepsItsBound() => Operands.ForAll(KeepsItsBound<DoubleDouble>);

    [Property]
    public Property BigFloatKeepsItsBound() => Operands.ForAll(KeepsItsBound<BigFloat<IPrecision.Of256>>);

    [Fact]
    public void ATieOrANumberNearZeroDoesNotRoundSurely()
    {
        DoubleDouble tie = (DoubleDouble)1.0 + Math.ScaleB(1, -53), near = tie - 1e-25;
        Assert.False(tie.RoundsSurely(0));
        Assert.True(near.RoundsSurely(0.9e-25));
        Assert.False(near.RoundsSurely(1.1e-25));
        Assert.False(default(DoubleDouble).RoundsSurely(1e-200));
    }

    private static void KeepsItsBound<T>(Dyadic first, Dyadic second)
        where T : struct, IReal<T>
    {
        (T a, T b) = (T.From(first), T.From(second));
        (EFloat x, EFloat y) = (Exact(a.ToDyadic()), Exact(b.ToDyadic()));
        Assert.True(IsNear(x, Exact(first), T.Bits));
        Assert.True(IsNear(Exact((a + b).ToDyadic()), x + y, T.Bits));
        Assert.True(IsNear(Exact((a - b).ToDyadic()), x - y, T.Bits));
        Assert.True(IsNear(Exact((a * b).ToDyadic()), x * y, T.Bits));
        Assert.True(IsNear(Exact((a / b).ToDyadic()) * y, x, T.Bits));
        EFloat root = Exact((x.Sign < 0 ? -a : a).Sqrt().ToDyadic());
        Assert.True(IsNear(root * root, x.Abs(), T.Bits - 1));
    }
}
