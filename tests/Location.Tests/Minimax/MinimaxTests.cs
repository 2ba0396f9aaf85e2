using ExactVoronoi.Location;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Minimax;

public sealed class MinimaxTests
{
    private static readonly Window Square = Window.Rectangle(0.0, 0, 10, 10);

    [Fact]
    public void NoIncidentInADenseSampleExceedsTheRadiusAndSomeComeClose()
    {
        for (int seed = 0; seed < 33; seed++)
        {
            var random = new Random(seed);
            MetricOracle? oracle = MetricOracle.All.ElementAtOrDefault(seed % (MetricOracle.All.Length + 1));
            Point[][][] polygons = Towns.Areas[seed % Towns.Areas.Length];
            var area = Window.FromPolygons(polygons);
            Point[] hospitals = Towns.Hospitals(random, random.Next(1, 12));
            MinimaxSolution solution = Place.Ambulance(area, hospitals, oracle?.Metric);

            Point[] forms = [.. oracle?.Forms.Select(form => new Point(form.X.ToDouble(), form.Y.ToDouble())) ?? []];
            double Distance(Point a, Point b) => forms is []
                ? double.Hypot(a.X - b.X, a.Y - b.Y)
                : forms.Max(form => (form.X * (a.X - b.X)) + (form.Y * (a.Y - b.Y)));
            (Point At, double Onward)[] incidents =
                [.. Sample(area, polygons).Select(at => (at, hospitals.Min(hospital => Distance(at, hospital))))];
            foreach (Point station in solution.OptimalSet.Select(end => end.ToPoint()))
            {
                double worst = incidents.Max(incident => Distance(station, incident.At) + incident.Onward);
                Assert.InRange(worst / solution.Radius.ToDouble(), 0.99, 1 + 1e-13);
            }
        }
    }

    [Fact]
    public void TwoPointsOnADiagonalHaveASegmentOfBestPlaces()
    {
        MinimaxSolution solution = Place.Delivery([new(0, 0), new(2, 2), new(1, 1)], Metric.L1);
        Assert.Equal(2, solution.Radius.ToDouble());
        Assert.Equal([new(0, 2), new Point(2, 0)], solution.OptimalSet.Select(end => end.ToPoint()));
        Assert.Equal([0, 1], solution.WorstTrips.Select(trip => trip.DemandPoint!.Value));
    }

    /// <summary>
    /// The paper's steps go on to a circle through three points as soon as the centered one misses a point.
    /// </summary>
    [Fact]
    public void TheCircleOfTheFarthestPairSlidesToCoverAThirdPoint()
    {
        MinimaxSolution solution = Place.Delivery([new(0, 0), new(10, 0), new(5, 8)], Metric.LInfinity);
        Assert.Equal(5, solution.Radius.ToDouble());
        Assert.Equal([new(5, 3), new Point(5, 5)], solution.OptimalSet.Select(end => end.ToPoint()));
    }

    [Fact]
    public void DecimalsAreExact()
    {
        static EDecimal Number(string text) => EDecimal.FromString(text);
        var points = PointSet.FromDecimals([(Number("0.1"), 0), (Number("0.2"), 0), (Number("1.1"), 0)]);
        foreach (Metric metric in new[] { Metric.Euclidean, Metric.L1 })
        {
            MinimaxSolution solution = Place.DecimalMessenger(points, [Number("0.2"), Number("0.3"), 0], metric);
            Assert.Equal(0, (solution.Radius - RootSum.FromRational(ERational.Create(6, 10))).Sign);
            Assert.Equal(3, solution.WorstTrips.Count);
        }
    }

    [Fact]
    public void ManyDirectionsComeCloseToTheEuclideanRadiusFromAbove()
    {
        Point[] points = [new(0, 0), new(9, 1), new(3, 8)];
        MinimaxSolution many = Place.Delivery(points, Metric.FromAngles(Enumerable.Range(0, 45).Select(i => 4.0 * i)));
        double ratio = many.Radius.ToDouble() / Place.Delivery(points).Radius.ToDouble();
        Assert.InRange(ratio, 1, 1 / double.CosPi(2 / 180.0));
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e29)]
    public void PointsRoundedFromACircleAreCoveredAtAnyScale(double radius)
    {
        Point[] points = [.. Enumerable.Range(0, 2000)
            .Select(i => new Point(radius * (2 + Math.Cos(i)), radius * (2 + Math.Sin(i))))];
        MinimaxSolution solution = Place.Delivery(points);
        Assert.True(solution.Center.TryGetExactPoint(out ExactPoint center));
        Assert.All(points, point =>
            Assert.True((center.DistanceTo(ExactPoint.From(point)) - solution.Radius).Sign <= 0));
        Assert.Equal(1, solution.Radius.ToDouble() / radius, 1e-15);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Contains("At least one demand point", Refusal(() => Place.Delivery([])));
        Assert.Contains("At least one hospital", Refusal(() => Place.Ambulance(Square, [])));
        Assert.Contains("whole plane", Refusal(() => Place.AreaDelivery(Window.Plane)));
        Assert.Contains("whole plane", Refusal(() => Place.Ambulance(Window.Plane, [default])));
        Assert.Contains("2 points but 1 delays", Refusal(() => Place.Messenger([default, default], [1])));
        Assert.Contains("Delay 1 is -1", Refusal(() => Place.Messenger([default, default], [1, -1])));
        Assert.Contains("Delay 0 is NaN", Refusal(() => Place.DecimalMessenger([default], [EDecimal.NaN])));

        static string Refusal(Func<object> solve) => Assert.Throws<ArgumentException>(solve).Message;
    }

    [Fact]
    public void CancellationStopsBothSolvers()
    {
        var options = new BuildOptions { CancellationToken = new CancellationToken(canceled: true) };
        Assert.ThrowsAny<OperationCanceledException>(() => Place.AreaDelivery(Square, null, options));
        Assert.ThrowsAny<OperationCanceledException>(() => Place.AreaDelivery(Square, Metric.L1, options));
    }

    private static IEnumerable<Point> Sample(Window area, Point[][][] polygons) => Enumerable.Range(0, 81 * 81)
        .Select(i => new Point(i % 81 / 8.0, i / 81 / 8.0)).Where(area.Contains)
        .Concat(Towns.Sides(polygons).SelectMany(
            _ => Enumerable.Range(0, 256),
            (side, i) => new Point(
                double.Lerp(side.From.X, side.To.X, i / 256.0), double.Lerp(side.From.Y, side.To.Y, i / 256.0))));
}
