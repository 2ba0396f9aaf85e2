using ExactVoronoi.Location;
using static ExactVoronoi.Tests.Medians.Scenes;

namespace ExactVoronoi.Tests.Medians;

public sealed class RouteTests
{
    [Theory]
    [InlineData(0.05, 0.022762)]
    [InlineData(0.1, 0.006351)]
    [InlineData(0.2, 0.004177)]
    public void TheDefaultsMatchIndependentSearches(double limit, double found)
    {
        Placement route = Place.Route(40, limit, Square, Demand.Uniform, null, Options);
        Assert.InRange(route.Cost, 0.1603751 / 40, 1.003 * found);
        Assert.True(route.Converged);
        AssertFeasible(route, limit);
    }

    [Theory]
    [InlineData(1, 0.1, 1 / 6.0)]
    [InlineData(2, 0.2, (5 / 48.0) + (0.15 * 0.15))]
    [InlineData(4, 0.3, (1 / 24.0) + (2 * 0.1 * 0.1))]
    [InlineData(4, 1e300, 1 / 24.0)]
    public void SmallRoutesStopShortOfTheCentroids(int stops, double limit, double cost)
    {
        Placement route = Place.Route(stops, limit, Square, Demand.Uniform, null, Options);
        Assert.Equal(cost, route.Cost, 1e-7);
        Assert.True(route.Converged);
    }

    [Theory]
    [InlineData("frame", "uniform", 2, 12, 0.15)]
    [InlineData("frame", "uniform", 1, 16, 0.22)]
    [InlineData("horseshoe", "tanner", 2, 7, 0.1)]
    [InlineData("islands", "uniform", 2, 8, 0.1)]
    [InlineData("star", "uniform", 1, 9, 0.1)]
    [InlineData("square", "points", 2, 20, 0.1)]
    [InlineData("horseshoe", "points", 1, 10, 0.2)]
    public void ARouteKeepsItsLimitAndWindowHoweverEarlyItStops(
        string area, string customers, double power, int stops, double limit)
    {
        Window window = WindowNamed(area);
        Demand demand = DemandNamed(customers, window);
        foreach (int? rounds in new int?[] { 0, 1, null })
        {
            Placement route =
                Place.Route(
                    stops, limit, window, demand, CostOf(power), Options with { Starts = 2, MaxIterations = rounds });
            AssertFeasible(route, limit);
            Assert.Equal(rounds is null, route.Converged);
            Assert.Equal(
                Price(route.Facilities, window, demand, new() { TravelCost = CostOf(power) }).Cost, route.Cost);
        }
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e-200)]
    public void ATinyLimitGathersTheStopsAtTheCentroid(double limit)
    {
        Placement route = Place.Route(5, limit, Square, Demand.Uniform, null, Options with { Starts = 2 });
        AssertFeasible(route, limit);
        Assert.Equal(1 / 6.0, route.Cost, 1e-6);
    }

    [Theory]
    [InlineData(0, 0.1, "stops")]
    [InlineData(Place.MaxStops + 1, 0.1, "stops")]
    [InlineData(5, 0, "maxStep")]
    [InlineData(5, -1, "maxStep")]
    [InlineData(5, double.NaN, "maxStep")]
    public void BadArgumentsAreNamed(int stops, double limit, string parameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(parameter, () => Place.Route(stops, limit, Square, Demand.Uniform));

    private static void AssertFeasible(Placement route, double limit) => Assert.All(route.Facilities, (stop, i) =>
    {
        Assert.True(route.Window.Contains(stop));
        Assert.InRange(Metric.Euclidean.Distance(stop, route.Facilities[(i + 1) % route.Facilities.Count]), 0, limit);
    });
}
