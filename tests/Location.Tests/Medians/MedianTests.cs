using ExactVoronoi.Location;
using ExactVoronoi.Location.Costs;
using static ExactVoronoi.Tests.Medians.Scenes;

namespace ExactVoronoi.Tests.Medians;

public sealed class MedianTests
{
    private static readonly MedianOptions Squared = new() { TravelCost = TravelCost.Squared };

    [Theory]
    [InlineData(128, "uniform", 0, 2, 0.0012889, 0.0012529)]
    [InlineData(128, "tanner", 0, 2, 0.0005911, 0.00057)]
    [InlineData(128, "newling", 0, 2, 0.0010228, 0.00099)]
    [InlineData(128, "uniform", 0, 1, 0.033732, 0.033340)]
    [InlineData(32, "uniform", 2, 1, 0.085613, 0.083333)]
    public void TheDefaultsMatchIndependentSearches(
        int count, string demand, int directions, double power, double found, double floor)
    {
        var median = new MedianOptions { Metric = MetricOf(directions), TravelCost = CostOf(power) };
        Placement placement = Place.Median(count, Square, DemandNamed(demand, Square), median, Options);
        Assert.InRange(placement.Cost, floor, 1.003 * found);
        Assert.True(placement.Converged && placement.IsLocal);
        AssertNeverRises(placement);
    }

    [Fact]
    public void FewFacilitiesReachTheBestKnownCosts()
    {
        double[] known =
            [1 / 6.0, 5 / 48.0, 0.06617975, 1 / 24.0, 0.03526970, 0.02995101, 0.02532269, 0.02135910, 1 / 54.0];
        Assert.All(known, (cost, i) =>
            Assert.Equal(
                cost, Place.Median(i + 1, Square, Demand.Uniform, Squared, Options with { Starts = 25 }).Cost, 1e-8));
        Assert.Equal(
            (Math.Sqrt(2) + Math.Asinh(1)) / 6, Place.Median(1, Square, Demand.Uniform, null, Options).Cost, 1e-12);
    }

    [Theory]
    [InlineData("frame", "uniform", 0, 2, 1, MedianMethod.Automatic)]
    [InlineData("frame", "uniform", 0, 2, 3, MedianMethod.Alternating)]
    [InlineData("frame", "uniform", 0, 1, 3, MedianMethod.Descent)]
    [InlineData("frame", "uniform", 2, 1, 3, MedianMethod.Automatic)]
    [InlineData("horseshoe", "tanner", 0, 1, 2, MedianMethod.Automatic)]
    [InlineData("horseshoe", "uniform", 3, 1, 4, MedianMethod.Automatic)]
    [InlineData("islands", "uniform", 0, 1, 1, MedianMethod.Automatic)]
    [InlineData("islands", "ramp", 1, 1.5, 3, MedianMethod.Descent)]
    [InlineData("star", "uniform", 0, 2, 1, MedianMethod.Automatic)]
    [InlineData("star", "uniform", 4, 2, 7, MedianMethod.Automatic)]
    [InlineData("frame", "points", 0, 1, 3, MedianMethod.Automatic)]
    [InlineData("frame", "points", 2, 1, 3, MedianMethod.Automatic)]
    [InlineData("frame", "points", 3, 1, 2, MedianMethod.Automatic)]
    [InlineData("square", "points", 0, 1, 12, MedianMethod.QuasiNewton)]
    [InlineData("square", "points", 1, 2, 5, MedianMethod.Descent)]
    [InlineData("star", "points", 0, 0.5, 4, MedianMethod.Automatic)]
    [InlineData("horseshoe", "points", 0, 3, 2, MedianMethod.Automatic)]
    public void NoSmallMoveInTheWindowImprovesTheResult(
        string area, string customers, int directions, double power, int count, MedianMethod method)
    {
        Window window = WindowNamed(area);
        Demand demand = DemandNamed(customers, window);
        var median = new MedianOptions { Metric = MetricOf(directions), TravelCost = CostOf(power), Method = method };
        Placement placement = Place.Median(count, window, demand, median, Options with { Starts = 2 });
        Assert.True(placement.Converged);
        Assert.All(placement.Facilities, point => Assert.True(window.Contains(point)));
        AssertNeverRises(placement);

        CostFunction field = FieldOf(count, window, demand, directions, power);
        for (int move = 0; move < 12 * count; move++)
        {
            // Projecting makes some of the moves slide along the outline.
            double[] moved = [.. placement.Facilities.SelectMany(point => new[] { point.X, point.Y })];
            moved[2 * (move / 12)] += 1e-4 * Math.Cos(move * Math.PI / 6);
            moved[(2 * (move / 12)) + 1] += 1e-4 * Math.Sin(move * Math.PI / 6);
            field.Project(moved);
            Assert.InRange(field.Measure(moved) / placement.Cost, 1 - 1e-7, 2);
        }
    }

    [Fact]
    public void OneL1RoundGoesToTheCoordinateWiseMedian()
    {
        // A line at 1 - 1/√2 of a leg halves a right triangle.
        var triangle = Window.FromPolygons([[Ring(0, 0, 4, 0, 0, 2)]]);
        var l1 = new MedianOptions { Metric = Metric.L1, InitialPositions = [new(3, 0.25)] };
        Point median = Place.Median(1, triangle, Demand.Uniform, l1, Options with { MaxIterations = 1 }).Facilities[0];
        Assert.Equal(4 - Math.Sqrt(8), median.X, 1e-14);
        Assert.Equal(2 - Math.Sqrt(2), median.Y, 1e-14);
    }

    [Fact]
    public void EveryL1RoundLowersTheCostOfItself()
    {
        // The solver would drop a round that gains nothing, so this takes the rounds without it.
        CostFunction field = FieldOf(20, Square, Demand.Uniform, directions: 2, power: 1);
        Point[] facilities = Inside(Square, 20, 0);
        for ((int round, double before) = (0, 1); round < 100; round++, facilities = field.Improve())
        {
            double cost = field.Measure([.. facilities.SelectMany(point => new[] { point.X, point.Y })]);
            Assert.True(cost < before);
            before = cost;
        }
    }

    [Fact]
    public void WeightedPointsHaveTheirKnownMedians()
    {
        Point[] corners = Ring(0, 0, 1, 0, 0, 1);
        Point Solve(MedianOptions median, params double[] weights) =>
            Place.Median(1, Square, Demand.FromPoints(corners, weights), median, Options).Facilities[0];

        // Fermat's point sees each side at 120 degrees, and half of the weight holds the facility.
        Assert.Equal((3 - Math.Sqrt(3)) / 6, Solve(new(), 1, 1, 1).X, 1e-6);
        Assert.Equal(new Point(1, 0), Solve(new(), 1, 2, 1));
        Assert.Equal(new Point(0, 0), Solve(new() { Metric = Metric.L1 }, 2, 3, 3));
        Assert.Equal(0.5, Solve(Squared, 1, 2, 1).X, 1e-15);
    }

    [Fact]
    public void APointOnABorderPullsEitherFacility()
    {
        // Both start at centroids if the point at 1/2 goes to the first. With the second it pays less.
        var street = Demand.FromPoints(Ring(0, 0, 0.5, 0, 0.75, 0));
        MedianOptions median = Squared with { InitialPositions = Ring(0.25, 0, 0.75, 0) };
        Assert.Equal(1 / 96.0, Place.Median(2, Square, street, median, Options).Cost, 1e-15);
    }

    [Fact]
    public void ADensityWithAJumpIsSolvedToItsStatedError()
    {
        // The centroid of this triangle is at 1/3, and each coordinate has the variance 1/18.
        var corner = Demand.FromDensity(point => point.X + point.Y < 1 ? 1 : 0);
        Placement placement = Place.Median(1, Square, corner, Squared, Options with { Starts = 1 });
        Assert.Equal(1 / 9.0, placement.Cost, placement.CostError);
        Assert.InRange(placement.CostError, 1e-9, 1e-3);
    }

    [Fact]
    public void EveryVillageGetsAFacility()
    {
        Point[] villages =
            [.. Enumerable.Range(0, 25).Select(i => new Point(0.1 + (0.2 * (i % 5)), 0.1 + (0.2 * (i / 5))))];
        Point[] homes = [.. villages.SelectMany((village, i) => Inside(Square, 4 + i, i)
            .Select(point => new Point(village.X + (0.02 * point.X), village.Y + (0.02 * point.Y))))];
        Placement placement = Place.Median(25, Square, Demand.FromPoints(homes), null, Options with { Starts = 1 });
        Assert.All(villages, village => Assert.Single(
            placement.Facilities, point => double.Hypot(point.X - village.X, point.Y - village.Y) < 0.03));
    }

    [Theory]
    [InlineData(0, 2, MedianMethod.QuasiNewton)]
    [InlineData(0, 2, MedianMethod.Descent)]
    [InlineData(0, 2, MedianMethod.Alternating)]
    [InlineData(2, 1, MedianMethod.Alternating)]
    [InlineData(4, 1, MedianMethod.QuasiNewton)]
    public void FacilitiesThatStartTogetherPart(int directions, double power, MedianMethod method)
    {
        foreach (Point spot in Ring(0.5, 0.5, 7, 7))
        {
            var median = new MedianOptions
            {
                Metric = MetricOf(directions),
                TravelCost = CostOf(power),
                Method = method,
                InitialPositions = [spot, spot, spot, spot],
            };
            Placement placement = Place.Median(4, Square, Demand.Uniform, median, Options);
            Assert.All(placement.Shares, share => Assert.InRange(share, 0.15, 0.35));
            AssertNeverRises(placement);
        }
    }

    [Fact]
    public void AFacilityWithNoDemandIsGivenSome()
    {
        var west = Demand.FromDensity(point => Math.Pow(Math.Max(0, 0.3 - point.X), 2));
        MedianOptions median = Squared with { InitialPositions = Ring(0.1, 0.5, 1, 0.5) };
        Assert.All(Place.Median(2, Square, west, median, Options).Shares, share => Assert.Equal(0.5, share, 1e-3));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 2)]
    [InlineData(3, 1)]
    public void MoreFacilitiesThanPointsCostNothing(int directions, double power)
    {
        var median = new MedianOptions { Metric = MetricOf(directions), TravelCost = CostOf(power) };
        Placement placement =
            Place.Median(5, Square, Demand.FromPoints(Ring(0, 0, .3, .4, .3, .4, 9, 9)), median, Options);
        Assert.Equal((0, true, 2), (placement.Cost, placement.Converged, placement.Shares.Count(share => share > 0)));
    }

    [Theory]
    [InlineData(1e-30, 0, 0)]
    [InlineData(1e25, 0, 0)]
    [InlineData(100, 6e6, 0)]
    [InlineData(1e-30, 0, 2)]
    [InlineData(1e25, 0, 2)]
    [InlineData(100, 6e6, 2)]
    public void ScaleAndOffsetDoNotMatter(double side, double offset, int directions)
    {
        var median = new MedianOptions { Metric = MetricOf(directions) };
        var window = Window.Rectangle(offset, offset, offset + side, offset + side);
        double unit = Place.Median(4, Square, Demand.Uniform, median, Options).Cost;
        Assert.Equal(unit, Place.Median(4, window, Demand.Uniform, median, Options).Cost / side, 1e-6);
    }

    [Fact]
    public void ASliverAndFarIslandsAreServed()
    {
        var sliver = Window.FromPolygons([[Ring(0, 0, 3, 4, 3, 4 + 1e-6, 0, 1e-6)]]);
        Assert.Equal(5.0 / 4 / 10, Place.Median(10, sliver, Demand.Uniform, null, Options).Cost, 1e-6);
        var islands =
            Window.FromPolygons([[Ring(0, 0, 1, 0, 1, 1, 0, 1)], [Ring(1e6, 0, 1e6 + 1, 0, 1e6 + 1, 1, 1e6, 1)]]);
        Assert.Equal(1 / 24.0, Place.Median(8, islands, Demand.Uniform, Squared, Options).Cost, 1e-8);
    }

    [Theory]
    [InlineData("uniform", 300, 1)]
    [InlineData("uniform", 10, 5)]
    [InlineData("points", 10, 5)]
    public void OnlyTheSeedChangesTheResult(string demand, int count, int starts)
    {
        Point[] Solve(int seed, int threads) => [.. Place.Median(
            count,
            Square,
            DemandNamed(demand, Square),
            null,
            Options with { Seed = seed, Threads = threads, Starts = starts, MaxIterations = 20 }).Facilities];
        Assert.Equal(Solve(1, 1), Solve(1, 3));
        Assert.NotEqual(Solve(1, 1), Solve(2, 1));
    }

    [Fact]
    public void ItReportsProgressStopsAtItsLimitAndCanBeCancelled()
    {
        List<double> shares = [];
        Place.Median(30, Square, Demand.Uniform, null, Options with { Progress = new Listener(shares.Add) });
        Assert.True(shares.Count > 20 && shares[^1] == 1);
        Assert.Equal(shares.Order(), shares);

        Placement cut = Place.Median(30, Square, Demand.Uniform, null, Options with { MaxIterations = 3 });
        Assert.Equal((false, 3, 4), (cut.Converged, cut.Iterations, cut.History.Count));

        using var source = new CancellationTokenSource();
        var options =
            new SolverOptions { Progress = new Listener(_ => source.Cancel()), CancellationToken = source.Token };
        Assert.ThrowsAny<OperationCanceledException>(() => Place.Median(30, Square, Demand.Uniform, null, options));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        static void Refuses(string parameter, int count, Window window, Demand demand, MedianOptions? median = null) =>
            Assert.Equal(
                parameter,
                Assert.ThrowsAny<ArgumentException>(() => Place.Median(count, window, demand, median)).ParamName);

        Refuses("count", 0, Square, Demand.Uniform);
        Refuses("count", Place.MaxFacilities + 1, Square, Demand.Uniform);
        Refuses("window", 1, Window.Plane, Demand.Uniform);
        Refuses("demand", 2, Square, Demand.FromDensity(_ => 0));
        Refuses("demand", 2, Square, Demand.FromDensity(point => point.X - 0.5));
        Refuses("demand", 2, Square, Demand.FromPoints(Ring(2, 2)));
        Refuses("cost", 2, Square, Demand.Uniform, new() { TravelCost = TravelCost.FromFunction(d => 2 - d, _ => -1) });
        Refuses("median", 2, Square, Demand.Uniform, new() { InitialPositions = Ring(0, 0) });
        Refuses("median", 2, Square, Demand.Uniform, new() { Method = MedianMethod.Alternating });
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
