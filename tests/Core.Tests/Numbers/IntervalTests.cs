using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Numbers.Draw;
using Interval = ExactVoronoi.Numerics.Interval;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 500, Replay = "1,3")]
public class IntervalTests
{
    [Property]
    public Property OperationsEncloseTheResultsOfTheirOperandsEnds() => Input
        .Of(random => (Any(random), Any(random)))
        .ForAll((a, b) =>
        {
            foreach ((EFloat x, EFloat y) in Ends(a).SelectMany(x => Ends(b).Select(y => (x, y))))
            {
                Assert.True(Holds(a + b, x + y) && Holds(a - b, x - y) && Holds(a * b, x * y) && Holds(-a, -x));
                if (a / b is var quotient && double.IsFinite(quotient.Radius))
                {
                    Assert.True(
                        ((Exact(quotient.Mid) * y) - x).Abs().CompareToValue(Exact(quotient.Radius) * y.Abs()) <= 0);
                }

                EFloat[] length = Ends(Interval.Length(a, b));
                EFloat square = (x * x) + (y * y);
                Assert.True(length[0].Sign <= 0 || (length[0] * length[0]).CompareToValue(square) <= 0);
                Assert.True((length[1] * length[1]).CompareToValue(square) >= 0);
            }
        });

    [Property]
    public Property BoundsAndSignHoldForEveryMember() => Input.Of(Any).ForAll(interval =>
    {
        EFloat[] ends = Ends(interval);
        Assert.True(
            Exact(interval.Low).CompareToValue(ends[0]) <= 0 && Exact(interval.High).CompareToValue(ends[1]) >= 0);
        Assert.All(ends, end => Assert.True(Exact(interval.Magnitude).CompareToValue(end.Abs()) >= 0));
        Assert.Equal(ends[0].Sign == ends[1].Sign ? ends[0].Sign : 0, interval.Sign);
    });

    [Property]
    public Property ConversionsEnclose() => Input
        .Of(random => (random.Double(40), random.Double(40), random.Dyadic(), random.Next(40)))
        .ForAll((a, b, value, places) =>
        {
            var between = Interval.Between(Math.Min(a, b), Math.Max(a, b));
            Assert.True(Holds(between, Exact(a)) && Holds(between, Exact(b)));
            Assert.True(Holds(value.ToInterval(), Exact(value)) && Holds(((Rational)value).ToInterval(), Exact(value)));
            Assert.True(
                Holds(new DecimalScale(places).ToUnits(a), Exact(a) * EFloat.FromEInteger(EInteger.Ten.Pow(places))));
        });

    [Fact]
    public void AQuotientByAnIntervalAroundZeroHasNoSign() => Assert.Equal(0, (1 / new Interval(1, 1)).Sign);

    /// <summary>Some are so small that their products underflow.</summary>
    private static Interval Any(Random random)
    {
        double mid = Math.ScaleB(random.Double(8), random.Next(4) == 0 ? random.Next(-700, 200) : 0);
        return new Interval(mid, random.Next(3) == 0 ? 0 : Math.Abs(mid * Math.ScaleB(random.Double(32), -28)));
    }

    private static EFloat[] Ends(Interval a) => [Exact(a.Mid) - Exact(a.Radius), Exact(a.Mid) + Exact(a.Radius)];

    private static bool Holds(Interval interval, EFloat value) =>
        (value - Exact(interval.Mid)).Abs().CompareToValue(Exact(interval.Radius)) <= 0;
}
