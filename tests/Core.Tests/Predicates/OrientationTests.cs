using ExactVoronoi.Predicates;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Predicates;

public class OrientationTests
{
    [Theory]
    [InlineData(1, 0.0, 1.0, 1, "Filter")]
    [InlineData(1, 1.0, 0.0, -1, "Filter")]
    [InlineData(1, 0.5, 0.5, 0, "Expansion")]
    [InlineData(1, 0.5, 0.5000000000000001, 1, "Expansion")]
    [InlineData(1, 1e-50, 0, -1, "Expansion")]
    [InlineData(1e-200, 0.0, 1.0, 1, "BigInteger")]
    [InlineData(1e200, 1.0, 0.0, -1, "BigInteger")]
    public void TheCheapestSufficientStageDecides(double scale, double x, double y, int sign, string stage)
    {
        int found = Orientation.Of(
            new(x * scale, y * scale), new(12 * scale, 12 * scale), new(24 * scale, 24 * scale), out Stage decided);
        Assert.Equal((sign, stage), (found, decided.ToString()));
    }

    [Property(MaxTest = 2000, Replay = "1,3")]
    public Property NearlyCollinearPointsGetTheExactSign() => Input.Of(NearlyCollinear).ForAll((a, b, c) =>
    {
        static EFloat Minus(double p, double q) => EFloat.FromDouble(p) - EFloat.FromDouble(q);
        int sign = ((Minus(b.X, a.X) * Minus(c.Y, a.Y)) - (Minus(b.Y, a.Y) * Minus(c.X, a.X))).Sign;
        Assert.Equal((sign, sign, -sign), (Orientation.Of(a, b, c), Orientation.Of(b, c, a), Orientation.Of(b, a, c)));
    });

    [Fact]
    public void TheExactStageAllocatesNothing()
    {
        (Point a, Point b, Point c) = (new(0.1, 0.1), new(1e30, 1e30), new(1e-50, 1e-50));
        Orientation.Of(a, b, c);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int sign = Orientation.Of(a, b, c, out Stage stage);
        Assert.Equal((0L, 0, Stage.Expansion), (GC.GetAllocatedBytesForCurrentThread() - before, sign, stage));
    }

    private static (Point, Point, Point) NearlyCollinear(Random random)
    {
        double scale = Math.Pow(10, random.Next(-170, 170));
        double Any() => (random.NextDouble() - 0.5) * scale * Math.Pow(10, random.Next(2) * random.Next(-20, 20));
        (Point a, Point b, double along) = (new(Any(), Any()), new(Any(), Any()), random.Next(-8, 9) / 4.0);
        return (a, b, new(a.X + (along * (b.X - a.X)), a.Y + (along * (b.Y - a.Y))));
    }
}
