using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Mobile;

namespace ExactVoronoi.Location.Tests;

public class MobileTests
{
    private static readonly Window Square = Window.Rectangle(-0.5, -0.5, 0.5, 0.5);

    // An L with a hole. Its sides lie between the oracle's grid lines.
    private static readonly Window Yard = Window.FromPolygons([[
        [new(0, 0), new(2, 0), new(2, 1), new(1, 1), new(1, 2), new(0, 2)],
        [new(0.25, 0.25), new(0.75, 0.25), new(0.75, 0.75), new(0.25, 0.75)],
    ]]);

    private static readonly SolverOptions Quick = new() { Starts = 2, Threads = 1 };

    public static TheoryData<string, int, int, double> Problems => new()
    {
        { "uniform", 3, 4, 0.2 },
        { "uniform", 4, 1, 0.5 },
        { "uniform", 2, 2, 3 },
        { "uniform", 2, 3, 1e-5 },
        { "tanner-sherratt", 2, 3, 0.1 },
        { "newling", 1, 5, 0.15 },
        { "function", 3, 2, 0.4 },
        { "points", 3, 4, 0.2 },
        { "points", 2, 1, 0.2 },
        { "points", 33, 3, 0.05 },
    };

    [Theory]
    [MemberData(nameof(Problems))]
    public void TheCostMatchesItsDefinition(string kind, int count, int period, double alpha)
    {
        Demand demand = DemandOf(kind);
        Point[] facilities = Scatter(count * period, 1);
        double cost = Solver(count, period, alpha, Yard, demand).NewCostFunction(1).Measure(facilities.ToVariables());
        double expected = demand.Points is null
            ? MobileOracle.Cost(facilities, period, alpha, MobileOracle.Grid(Yard, demand, 96), 40 * period)
            : MobileOracle.Cost(facilities, period, alpha, [.. demand.Points.Zip(demand.Weights)], 2000);
        Assert.Equal(1, (cost + (alpha * alpha / 12)) / expected, demand.Points is null ? 1e-3 : 1e-5);
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void GradientsAgreeWithFiniteDifferences(string kind, int count, int period, double alpha)
    {
        const double Step = 1e-5;
        CostFunction field = Solver(count, period, alpha, Yard, DemandOf(kind)).NewCostFunction(1);
        double[] position = Scatter(count * period, 2).ToVariables(), gradient = new double[position.Length];
        field.Evaluate(position, gradient);
        Assert.All(
            gradient.Take(12), (slope, i) => Assert.Equal((At(i, Step) - At(i, -Step)) / (2 * Step), slope, 1e-6));

        double At(int index, double step) => field.Measure([.. position.Select((x, i) => i == index ? x + step : x)]);
    }

    [Fact]
    public void QuadratureOfAConstantMatchesTheClosedForm()
    {
        double[] position = Scatter(12, 3).ToVariables();
        Assert.Equal(Cost(Demand.Uniform), Cost(Demand.FromDensity(_ => 7)), 1e-13);

        double Cost(Demand demand) => Solver(3, 4, 0.2, Yard, demand).NewCostFunction(1).Measure(position);
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e-6)]
    [InlineData(0.5)]
    [InlineData(900)]
    [InlineData(1e30)]
    public void OneSlotIsThePlanarProblemPlusTheMeanWait(double alpha)
    {
        MobilePlacement placement = Place.Mobile(4, 1, alpha, Square, Demand.Uniform, Quick);
        Assert.Equal(1, placement.Cost / ((1.0 / 24) + (alpha * alpha / 12)), 1e-8);
        Assert.All(placement.Facilities, point => Assert.Equal(0.25, Math.Abs(point.X), 1e-3));
    }

    /// <summary>The paper's figure 6. 6 facilities cost at least 0.02995101, and 36 at least 0.1603751 / 36.</summary>
    [Fact]
    public void FacilitiesSpreadOverThePeriodForSmallAlphaAndWithinEachSlotForLarge()
    {
        const double BestOfSix = 0.02995101, Hexagons = 0.1603751 / 36;
        (Point, double)[] grid = MobileOracle.Grid(Square, Demand.Uniform, 60);
        Point[] patient = [.. Place.Mobile(6, 6, 0.01, Square, Demand.Uniform, Quick).Facilities];
        Point[] hurried = [.. Place.Mobile(6, 6, 3, Square, Demand.Uniform, Quick).Facilities];
        Assert.InRange(Planar(patient), Hexagons, 1.06 * Hexagons);
        Assert.True(patient.Chunk(6).Average(Planar) > 1.1 * BestOfSix);
        Assert.All(hurried.Chunk(6), slot => Assert.InRange(Planar(slot), 0.999 * BestOfSix, 1.01 * BestOfSix));
        Assert.True(Planar(hurried) > 2 * Hexagons);

        double Planar(Point[] facilities) => MobileOracle.Cost(facilities, 1, 0, grid, 1);
    }

    [Theory]
    [InlineData("uniform")]
    [InlineData("points")]
    public void FacilitiesThatMeetAllFindWork(string kind)
    {
        MobileSolver solver = Solver(3, 2, 0.3, Yard, DemandOf(kind));
        var descent = solver.Descend([.. Enumerable.Repeat(new Point(0.1, 0.1), 6)], 1, null);
        CostFunction field = solver.NewCostFunction(1);
        field.Measure(descent.Position);
        Assert.True(descent.Converged);
        Assert.All(field.Cells, cell => Assert.True(cell.Mass > 0.02));
        Assert.Equal(descent.History.OrderDescending(), descent.History);
    }

    [Fact]
    public void SpareFacilitiesStayIdle()
    {
        MobilePlacement placement = Place.Mobile(3, 2, 0.6, Square, Demand.FromPoints([new(0.5, 0.5)]), Quick);
        Assert.Equal((0.03, true), (Math.Round(placement.Cost, 12), placement.Converged));
        Assert.Equal(4, placement.Shares.Count(share => share == 0));
    }

    [Fact]
    public void AFacilityStaysOutOfAHoleAtTheCentroid()
    {
        Window frame = Window.FromPolygons([[
            [new(-2, -2), new(2, -2), new(2, 2), new(-2, 2)], [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)],
        ]]);
        MobilePlacement placement = Place.Mobile(1, 2, 500, frame, Demand.Uniform, Quick);
        Assert.All(placement.Facilities, point => Assert.True(frame.Contains(point)));

        // The frame's mean squared radius is 10 / 3, and the middle of the hole's side is 1 from the centroid.
        Assert.Equal((10.0 / 3) + 1, placement.Cost - (500.0 * 500 / 12), 1e-4);
    }

    [Theory]
    [InlineData(1e-45, 0)]
    [InlineData(1e25, 0)]
    [InlineData(1, 1e9)]
    public void ScaleAndOffsetDoNotMatter(double size, double offset)
    {
        var window = Window.Rectangle(offset, offset, offset + size, offset + size);
        double expected = Place.Mobile(1, 2, 0.1, Square, Demand.Uniform, Quick).Cost;
        double cost = Place.Mobile(1, 2, 0.1 * size, window, Demand.Uniform, Quick).Cost;
        Assert.Equal(expected, cost / (size * size), 1e-7);
    }

    [Fact]
    public void ThreadsChangeNothingAndALimitOrCancellationStopsIt()
    {
        var brief = new SolverOptions { Starts = 1, MaxIterations = 2, Threads = 1 };
        MobilePlacement first = Run(brief);
        Assert.Equal(first.Facilities, Run(brief with { Threads = 3 }).Facilities);
        Assert.Equal((false, 2), (first.Converged, first.Iterations));
        Assert.ThrowsAny<OperationCanceledException>(() => Run(brief with { CancellationToken = new(true) }));

        static MobilePlacement Run(SolverOptions options) => Place.Mobile(50, 4, 0.1, Yard, Demand.Uniform, options);
    }

    [Theory]
    [InlineData(0, 2, 1, "count")]
    [InlineData(int.MaxValue, 2, 1, "count")]
    [InlineData(1, 0, 1, "period")]
    [InlineData(1, 1001, 1, "period")]
    [InlineData(1, 2, 0, "alpha")]
    [InlineData(1, 2, double.NaN, "alpha")]
    [InlineData(1, 2, 1e31, "alpha")]
    public void BadNumbersAreRefused(int count, int period, double alpha, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(
            name, () => Place.Mobile(count, period, alpha, Square, Demand.Uniform));

    [Fact]
    public void AWindowWithNoDemandIsRefused() => Assert.Throws<ArgumentException>(
        "demand", () => Place.Mobile(2, 2, 1, Square, Demand.FromDensity(_ => 0), Quick));

    private static MobileSolver Solver(int count, int period, double alpha, Window window, Demand demand) => new(
        new PlacementProblem(
            count * period, window, demand, TravelCost.Squared, Metric.Euclidean, CancellationToken.None),
        new Schedule(count, period, alpha, window.Bounds),
        Quick);

    private static Demand DemandOf(string kind) => kind switch
    {
        "uniform" => Demand.Uniform,
        "tanner-sherratt" => Demand.TannerSherratt(Yard),
        "newling" => Demand.Newling(Yard),
        "function" => Demand.FromDensity(point => 2 + Math.Sin(3 * point.X * point.Y)),
        _ => Demand.FromPoints(Scatter(40, 9), Enumerable.Range(1, 40).Select(i => 1.0 + (i % 3))),
    };

    private static Point[] Scatter(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, int.MaxValue)
            .Select(_ => new Point(2 * random.NextDouble(), 2 * random.NextDouble()))
            .Where(Yard.Contains)
            .Take(count)];
    }
}
