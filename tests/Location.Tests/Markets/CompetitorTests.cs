using ExactVoronoi.Location;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Markets;

public sealed class CompetitorTests
{
    private static readonly Point[] Pair = [new(5, 10), new(15, 10)];
    private static readonly NearestModel Nearest = new();

    /// <summary>In a square lattice of spacing d, a newcomer among four sites gets d² / 2.</summary>
    [Fact]
    public void ALatticeAtTheLowEndOfTheRangeIsEntered()
    {
        double d = Math.ScaleB(1, -166);
        Point[] sites = [.. Enumerable.Range(0, 81).Select(i => new Point(((i % 9) - 4) * d, ((i / 9) - 4) * d))];
        var window = Window.Rectangle(-4 * d, -4 * d, 4 * d, 4 * d);
        Competitor newcomer = Competitor.Entering(sites, new NearestModel(), window);
        Assert.Equal(0.5, newcomer.At(new Point(1.5 * d, 1.5 * d)).Catchment.Area / (d * d), 1e-12);
    }

    [Fact]
    public void OnAnotherSiteTheNewcomerLosesEveryTie()
    {
        Assert.Equal(0, Competitor.Entering(Pair, Nearest, Towns.Square).At(Pair[1]).Catchment.Area);

        // Having the earlier row does not let it take over the other's cell.
        Prospect moved = Competitor.Relocating(Pair, Nearest, Towns.Square, 0).At(Pair[1]);
        Assert.Equal((0, 1), (moved.Catchment.Area, moved.OnSite));
    }

    [Fact]
    public void ASiteThatStaysKeepsItsRow()
    {
        Point[] twins = [Pair[0], Pair[0], Pair[1]];
        Assert.Equal(200, Competitor.Relocating(twins, Nearest, Towns.Square, 0).At(Pair[0]).Catchment.Area);
        Assert.Equal(0, Competitor.Relocating(twins, Nearest, Towns.Square, 1).At(Pair[0]).Catchment.Area);
    }

    [Fact]
    public void DecimalsStayExact()
    {
        // As doubles, the customer at 0.2 is nearer to 0.3 than to 0.1.
        static PointSet At(string x) => PointSet.FromDecimals([(EDecimal.FromString(x), EDecimal.Zero)]);
        Competitor entrant = Competitor.Entering(At("0.1"), Nearest, Towns.Square, Demand.FromPoints(At("0.2")));
        Assert.Equal(0, entrant.AtEach(At("0.3"))[0].Catchment.Demand);
        Assert.Equal(1, entrant.AtEach(At("0.2999999"))[0].Catchment.Demand);
        Assert.Equal(0, entrant.At(new Point(0.1, 0)).OnSite);
    }

    [Fact]
    public void TheBestEntryHugsASoleRivalOnItsLargerSide()
    {
        // Hotelling's case: of all lines through (5, 10), the upright one cuts off the most, 15 by 20.
        BestPosition best = Competitor.Entering([Pair[0]], Nearest, Towns.Square).FindBest(step: 2);
        Assert.Equal(300, best.Catchment.Area, 1e-3);
        Assert.Null(best.OnSite);
        Assert.True(best.Converged && best.IsLocal);
        Assert.Equal(best.History.Order(), best.History);
        Assert.Equal((290, best.Catchment.Demand), (best.History[0], best.History[^1]));
    }

    [Fact]
    public void TheFacilityStaysInASlantedSearchArea()
    {
        // The nearer to the rival the better, so the best position is the foot of the long side, (7, 7).
        var triangle = Window.FromPolygons([[[new(1, 1), new(13, 1), new(1, 13)]]]);
        var peak = Demand.FromDensity(p => Math.Exp(-0.1 * (((p.X - 10) * (p.X - 10)) + ((p.Y - 10) * (p.Y - 10)))));
        BestPosition best = Competitor.Entering([new(10, 10)], Nearest, Towns.Square, peak).FindBest(triangle, 5);
        Assert.Equal(7, best.Position.X, 1e-3);
        Assert.Equal(7, best.Position.Y, 1e-3);
        Assert.Null(best.Surface.DemandAt(2, 2));
    }

    [Fact]
    public void WeightedPointsAreWonBetweenTheNodes()
    {
        // Each home is 1 from a site, so both are won only in a lens around (10.95, 10.3) that holds no node.
        var homes = Demand.FromPoints([new(10, 10.3), new(11.9, 10.3)], [2, 3]);
        BestPosition best = Competitor.Entering([new(9, 10.3), new(12.9, 10.3)], Nearest, Towns.Square, homes)
            .FindBest(step: 1);
        Assert.Equal((3, 5), (best.History[0], best.Catchment.Demand));
    }

    [Fact]
    public void ASurfaceHoldsTheCatchmentAtEachNode()
    {
        Competitor entrant = Competitor.Entering(Pair, Nearest, Towns.Square, Demand.Newling(Towns.Square));
        CatchmentSurface surface = entrant.Survey(Window.Rectangle(2, 3, 3, 3.7), 0.333334);
        Assert.Equal((4, 3, new Point(3, 3)), (surface.Columns, surface.Rows, surface.PositionAt(3, 0)));
        Assert.Equal(entrant.At(surface.PositionAt(1, 2)).Catchment.Demand, surface.DemandAt(1, 2)!.Value, 1e-9);
    }

    [Fact]
    public void ASiteThatEveryLabelNeedsServesTheWholeWindowAndStays()
    {
        var tour = TourModel.OnePerClass(["bank", "cafe"]);
        BestPosition best = Competitor.Relocating(Pair, tour, Towns.Coast, 1).FindBest(step: 5);
        Assert.Equal((Towns.Coast.Area, 1), (best.Catchment.Area, best.OnSite));
    }

    [Fact]
    public void ThreadsChangeNothingAndProgressRises()
    {
        Competitor entrant = Competitor.Entering(Towns.Scatter(new Random(4), 30), new OrderModel(2), Towns.Coast);
        var shares = new Recorder();
        BestPosition one = entrant.FindBest(step: 4, options: new() { Starts = 2, Threads = 1 });
        BestPosition many = entrant.FindBest(step: 4, options: new() { Starts = 2, Threads = 4, Progress = shares });
        Assert.Equal((one.Position, one.Catchment), (many.Position, many.Catchment));
        Assert.Equal(one.History, many.History);
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares.Count > 5 && shares[^1] == 1);
    }

    [Fact]
    public void ASearchTellsThatItWasCutShortAndCanBeCancelled()
    {
        Competitor entrant = Competitor.Entering(Pair, Nearest, Towns.Square);
        BestPosition best = entrant.FindBest(step: 4, options: new() { MaxIterations = 3 });
        Assert.Equal((3, false), (best.Iterations, best.Converged));
        Assert.ThrowsAny<OperationCanceledException>(
            () => entrant.FindBest(options: new() { CancellationToken = new(canceled: true) }));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        static string? Blamed(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).ParamName;
        var classes = new MultipleModel(["bank", "cafe"], ["cafe"]);
        Competitor entrant = Competitor.Entering(Pair, Nearest, Towns.Square);
        Assert.Equal("facilityClass", Blamed(() => Competitor.Entering(Pair, classes, Towns.Square)));
        Assert.Equal("facilityClass", Blamed(() => Competitor.Entering(Pair, classes, Towns.Square, null, "bank")));
        Assert.Equal("facilityClass", Blamed(() => Competitor.Entering(Pair, Nearest, Towns.Square, null, "bank")));
        Assert.Equal("site", Blamed(() => Competitor.Relocating(Pair, classes, Towns.Square, 0)));
        Assert.Equal("site", Blamed(() => Competitor.Relocating(Pair, Nearest, Towns.Square, 2)));
        Assert.Equal("sites", Blamed(() => Competitor.Entering(Pair, new OrderModel(4), Towns.Square)));
        Assert.Equal("window", Blamed(() => Competitor.Entering(Pair, Nearest, Window.Plane)));
        Assert.Equal("search", Blamed(() => entrant.Survey(Window.Plane)));
        Assert.All(
            [0, -1, double.NaN, 0.01, 1e-320], step => Assert.Equal("step", Blamed(() => entrant.Survey(step: step))));
    }

    private sealed class Recorder : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
