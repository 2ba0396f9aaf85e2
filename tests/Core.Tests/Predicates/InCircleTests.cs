using ExactVoronoi.Predicates;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Predicates;

public class InCircleTests
{
    // The first three corners of a rectangle from (low, low) to (high, high), and a point on or near its fourth.
    [Theory]
    [InlineData(0.0, 1.0, 0.5, 1, "Filter")]
    [InlineData(0.0, 1.0, 1.5, -1, "Filter")]
    [InlineData(0.0, 1.0, 1.0, 0, "FixedWidth")]
    [InlineData(0.1, 0.2, 0.2, 0, "FixedWidth")]
    [InlineData(-9007199254740992, 9007199254740992, 9007199254740992, 0, "FixedWidth")]
    [InlineData(0.0, 1.0, 1.0000000000000002, -1, "FixedWidth")]
    [InlineData(1e-20, 1.0, 0.9999999999999999, 1, "Expansion")]
    [InlineData(1e-20, 1.1, 1.1, 0, "BigInteger")]
    [InlineData(1e-50, 1e30, 1e30, 0, "BigInteger")]
    public void TheCheapestSufficientStageDecides(double low, double high, double y, int sign, string stage)
    {
        int found = InCircle.Of(new(low, low), new(high, low), new(high, high), new(low, y), out Stage decided);
        Assert.Equal((sign, stage), (found, decided.ToString()));
    }

    [Property(MaxTest = 3000, Replay = "1,3")]
    public Property NearlyCocircularPointsGetTheExactSign() => Input.Of(NearlyCocircular).ForAll((a, b, c, d) =>
    {
        int sign = Determinant(a, b, c, d).Sign;
        Assert.Equal((sign, -sign, sign), (InCircle.Of(a, b, c, d), InCircle.Of(d, b, c, a), InCircle.Of(c, d, a, b)));
    });

    [Property(MaxTest = 2000, Replay = "1,3")]
    public Property TheFixedWidthStageIsRightAtFullWidth() => Input
        .Of(WideIntegers)
        .Keeping((a, b, c) => new[] { a, b, c }.All(p => Math.Max(Math.Abs(p.X), Math.Abs(p.Y)) <= 1L << 60))
        .ForAll((a, b, c) =>
        {
            Assert.True(FixedInCircle.TrySign(a, b, c, out int sign));
            Assert.Equal(Determinant(a, b, c, default).Sign, sign);
        });

    private static (Point, Point, Point, Point) NearlyCocircular(Random random)
    {
        double radius = Math.Pow(10, random.Next(-30, 25)), spread = Math.Pow(10, -random.Next(6));
        double center = random.Next(2) * radius * Math.Pow(10, random.Next(-3, 5));
        Point OnCircle(double angle) => new(center + (radius * Math.Cos(angle)), center + (radius * Math.Sin(angle)));
        Point Any() => OnCircle(1 + (7 * spread * random.NextDouble()));
        (Point a, Point b) = (Any(), Any());
        return random.Next(3) == 0 ? (a, b, new(a.X, b.Y), new(b.X, a.Y)) : (a, b, Any(), Any());
    }

    private static (Point, Point, Point) WideIntegers(Random random)
    {
        double Any() => random.NextInt64(-1L << 60, 1L << 60) >> (random.Next(2) * random.Next(60));
        (Point a, Point b, Point c) = (new(Any(), Any()), new(Any(), Any()), new(Any(), Any()));
        c = random.Next(2) == 0 ? c : new Point(b.X, random.Next(2) == 0 ? b.Y : Math.Round(Math.BitIncrement(b.Y)));
        return (a, b, c);
    }

    private static EFloat Determinant(Point a, Point b, Point c, Point d)
    {
        (EFloat X, EFloat Y)[] rows = [.. new[] { a, b, c }.Select(
            point => (
                EFloat.FromDouble(point.X) - EFloat.FromDouble(d.X),
                EFloat.FromDouble(point.Y) - EFloat.FromDouble(d.Y)))];
        EFloat Term(int i, int j, int k) =>
            ((rows[i].X * rows[i].X) + (rows[i].Y * rows[i].Y)) * ((rows[j].X * rows[k].Y) - (rows[j].Y * rows[k].X));
        return Term(0, 1, 2) + Term(1, 2, 0) + Term(2, 0, 1);
    }
}
