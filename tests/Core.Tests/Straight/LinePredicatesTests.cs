using ExactVoronoi.Predicates;
using ExactVoronoi.Straight;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

public class LinePredicatesTests
{
    // The center of a square, against the bisector of two more points that are mirror images in about its middle.
    [Theory]
    [InlineData(0.0, 2.0, 3.0, 1, "Filter")]
    [InlineData(0.0, 2.0, 1.0, -1, "Filter")]
    [InlineData(0.0, 2.0, 2.0, 0, "Expansion")]
    [InlineData(0.1, 0.7, 0.7000000000000001, 1, "Expansion")]
    [InlineData(1e-40, 0.7, 0.7, 0, "BigInteger")]
    public void TheCheapestSufficientStageDecidesASide(double low, double high, double other, int side, string stage)
    {
        Point[] sites = [new(low, low), new(high, low), new(high, high), new(low, 9), new(other, 9)];
        var center = new SymbolicPoint(new LineKey(0, 1), new LineKey(1, 2));
        int found =
            new LinePredicates(sites, default, PointSet.From([])).Side(center, new LineKey(3, 4), out Stage decided);
        Assert.Equal((side, stage), (found, decided.ToString()));
    }

    [Property(MaxTest = 500, Replay = "1,3")]
    public void EstimatesAreWithinTheirBounds(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        double Any(int size) => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-size, size));
        (double slope, double offset) = (Any(2), Any(12));
        Point NearLine(double x) => new(offset + x, (slope * x) + Any(18));
        PointSet corners = PointSet.FromDecimals(Enumerable.Range(1, 2).Select(
            i => (EDecimal.Create(i, -random.Next(9)) + (7 * i), EDecimal.Create(random.Next(), -4))));
        var predicates =
            new LinePredicates([NearLine(Any(3)), NearLine(Any(3)), NearLine(Any(3))], new(random.Next(6)), corners);
        var point = new SymbolicPoint(new LineKey(0, 1), random.Next(2) == 0 ? new LineKey(2, 1) : LineKey.Wall(0, 1));

        var (estimate, error) = predicates.Estimate(point);
        static Fraction Sum(double high, double low) =>
            (Fraction)ERational.FromDouble(high) + ERational.FromDouble(low);
        Spot away = new Spot(Sum(estimate.X.High, estimate.X.Low), Sum(estimate.Y.High, estimate.Y.Low))
            - new ExactPoint(predicates.Exactly(point));
        Assert.True(away.Dot(away).CompareTo(Sum(error, 0) * Sum(error, 0)) <= 0);
        Assert.True(error < 1e-12 * estimate.Size);
    }
}
