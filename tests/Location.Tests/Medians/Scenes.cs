using ExactVoronoi.Location;
using ExactVoronoi.Location.Costs;

namespace ExactVoronoi.Tests.Medians;

/// <summary>Windows, demands and costs by name, so that theories can list them.</summary>
internal static class Scenes
{
    public static Window Square { get; } = Window.Rectangle(0, 0, 1, 1);

    public static SolverOptions Options =>
        new() { Threads = 1, CancellationToken = TestContext.Current.CancellationToken };

    public static Window WindowNamed(string name) => name switch
    {
        "square" => Square,
        "frame" => Window.FromPolygons([[Ring(0, 0, 1, 0, 1, 1, 0, 1), Ring(.1, .15, .9, .1, .85, .9, .15, .85)]]),
        "horseshoe" => Window.FromPolygons([[Ring(0, 0, 1, .1, 1, 1, .8, 1, .7, .25, .3, .2, .2, .9, 0, 1)]]),
        "islands" => Window.FromPolygons([[Ring(0, 0, .3, 0, .1, .4)], [Ring(.6, .5, 1, .6, .9, 1, .5, .9)]]),
        "star" => Window.FromPolygons([[Star(0.5, 90), Star(0.1, 30)]]),
        _ => throw new ArgumentException(name),
    };

    public static Demand DemandNamed(string name, Window window) => name switch
    {
        "uniform" => Demand.Uniform,
        "tanner" => Demand.TannerSherratt(window),
        "newling" => Demand.Newling(window),
        "ramp" => Demand.FromDensity(point => 1 + (3 * point.X * point.Y)),
        "points" => Demand.FromPoints(Inside(window, 200, 99), Enumerable.Range(0, 200).Select(i => 1.0 + (i % 7))),
        _ => throw new ArgumentException(name),
    };

    /// <summary>0 is Euclidean.</summary>
    public static Metric MetricOf(int directions) => directions switch
    {
        0 => Metric.Euclidean,
        1 => Metric.LInfinity,
        2 => Metric.L1,
        3 => Metric.FromAngles(10, 45, 120),
        _ => Metric.FromAngles(0, 45, 90, 135),
    };

    public static TravelCost CostOf(double power) => power switch
    {
        1 => TravelCost.Distance,
        2 => TravelCost.Squared,
        _ => TravelCost.FromFunction(d => Math.Pow(d, power), d => power * Math.Pow(d, power - 1)),
    };

    public static Point[] Inside(Window window, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, int.MaxValue)
            .Select(_ => new Point(random.NextDouble(), random.NextDouble()))
            .Where(window.Contains)
            .Take(count)];
    }

    /// <summary>The cost of facilities where they stand.</summary>
    public static Placement Price(IReadOnlyList<Point> spots, Window window, Demand demand, MedianOptions median) =>
        Place.Median(
            spots.Count,
            window,
            demand,
            median with { InitialPositions = spots },
            Options with { MaxIterations = 0 });

    public static CostFunction FieldOf(int count, Window window, Demand demand, int directions, double power) =>
        new PlacementProblem(count, window, demand, CostOf(power), MetricOf(directions), default)
            .NewCostFunction(1, default);

    public static void AssertNeverRises(Placement solution) =>
        Assert.All(solution.History.Zip(solution.History.Skip(1)), pair => Assert.True(pair.Second <= pair.First));

    public static Point[] Ring(params double[] coordinates) =>
        [.. coordinates.Chunk(2).Select(c => new Point(c[0], c[1]))];

    private static Point[] Star(double radius, int corners) => [.. Enumerable.Range(0, corners).Select(i =>
    {
        (double r, double angle) = (radius * (i % 2 == 0 ? 1 : 0.7), 2 * Math.PI * i / corners);
        return new Point(0.5 + (r * Math.Cos(angle)), 0.5 + (r * Math.Sin(angle)));
    })];
}
