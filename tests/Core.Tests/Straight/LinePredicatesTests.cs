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
    public Property EstimatesAreWithinTheirBounds() => Input.Of(Crossing.Draw).ForAll(crossing =>
    {
        (LinePredicates predicates, SymbolicPoint point) = (crossing.Predicates, crossing.Point);
        var (estimate, error) = predicates.Estimate(point);
        static Fraction Sum(double high, double low) =>
            (Fraction)ERational.FromDouble(high) + ERational.FromDouble(low);
        Spot away = new Spot(Sum(estimate.X.High, estimate.X.Low), Sum(estimate.Y.High, estimate.Y.Low))
            - new ExactPoint(predicates.Exactly(point));
        Assert.True(away.Dot(away).CompareTo(Sum(error, 0) * Sum(error, 0)) <= 0);
        Assert.True(error < 1e-12 * estimate.Size);
    });

    /// <summary>The bisector of sites A and B meets that of B and C, or a wall between two decimal corners.</summary>
    internal sealed record Crossing(
        Point A, Point B, Point C, int Places, (int Places, int Y)[] Corners, bool IsOnWall) : IShrinkable
    {
        public LinePredicates Predicates => new([A, B, C], new(Places), Wall);

        public SymbolicPoint Point => new(new LineKey(0, 1), IsOnWall ? LineKey.Wall(0, 1) : new LineKey(2, 1));

        /// <summary>The lines cross, and not at the origin, where no error is relatively small.</summary>
        public bool IsValid => Corners.Length == 2 && !AreParallel && Predicates.Exactly(Point) != default;

        private PointSet Wall => PointSet.FromDecimals(Corners.Select((corner, i) =>
            (EDecimal.Create(i + 1, -corner.Places) + (7 * (i + 1)), EDecimal.Create(corner.Y, -4))));

        private bool AreParallel => IsOnWall
            ? ((Spot)Wall.ExactAt(1) - Wall.ExactAt(0)).Dot((Spot)ExactPoint.From(B) - ExactPoint.From(A)).Sign == 0
            : Orientation.Of(A, B, C) == 0;

        public static Crossing Draw(Random random)
        {
            double Any(int size) => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-size, size));
            (double slope, double offset) = (Any(2), Any(12));
            Point NearLine(double x) => new(offset + x, (slope * x) + Any(18));
            (int, int)[] corners = Repeat(2, () => (random.Next(9), random.Next()));
            return new(
                NearLine(Any(3)), NearLine(Any(3)), NearLine(Any(3)), random.Next(6), corners, random.Next(2) == 0);
        }
    }
}
