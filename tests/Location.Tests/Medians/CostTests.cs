using ExactVoronoi.Location;
using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Routes;
using ExactVoronoi.Location.Solving;
using static ExactVoronoi.Tests.Medians.Scenes;

namespace ExactVoronoi.Tests.Medians;

public sealed class CostTests
{
    public static TheoryData<string, string, int, double> Problems => new()
    {
        { "square", "uniform", 0, 1 },
        { "square", "uniform", 2, 1 },
        { "square", "tanner", 0, 2 },
        { "square", "newling", 0, 1 },
        { "frame", "uniform", 0, 2 },
        { "frame", "ramp", 3, 1 },
        { "horseshoe", "uniform", 0, 0.5 },
        { "horseshoe", "uniform", 1, 2 },
        { "islands", "tanner", 2, 3 },
        { "islands", "uniform", 0, 1 },
        { "star", "uniform", 0, 1 },
        { "star", "uniform", 4, 1 },
        { "star", "points", 0, 1 },
        { "frame", "points", 3, 2 },
    };

    [Theory]
    [MemberData(nameof(Problems))]
    public void TheCostIsTheMeanOverTheDemand(string area, string customers, int directions, double power)
    {
        (Window window, Metric metric) = (WindowNamed(area), MetricOf(directions));
        (Demand demand, Point[] facilities) = (DemandNamed(customers, window), Inside(window, 9, 1));
        Point[] normals = [.. metric.Normals.Select(normal => normal.ToPoint())];
        IEnumerable<(Point, double)> sample = demand.Points?.Zip(demand.Weights) ?? Enumerable.Range(0, 46_368)
            .Select(i => new Point((i + 0.5) / 46_368, ((i * 28_657L % 46_368) + 0.5) / 46_368))
            .Where(window.Contains)
            .Select(point => (point, demand.DensityAt(point)));
        (double[] masses, double paid) = (new double[9], 0);
        foreach ((Point point, double weight) in sample)
        {
            (double distance, int nearest) =
                facilities.Select((f, i) => (Length(f.X - point.X, f.Y - point.Y), i)).Min();
            masses[nearest] += weight;
            paid += weight * Math.Pow(distance, power);
        }

        Placement priced = Price(facilities, window, demand, new() { Metric = metric, TravelCost = CostOf(power) });
        double tolerance = demand.Points is null ? 3e-3 : 1e-12;
        Assert.Equal(1, priced.Cost / (paid / masses.Sum()), tolerance);
        Assert.All(masses.Zip(priced.Shares), pair => Assert.Equal(pair.First / masses.Sum(), pair.Second, tolerance));

        double Length(double x, double y) => metric.IsEuclidean
            ? double.Hypot(x, y)
            : normals.Max(n => (n.X * x) + (n.Y * y));
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void GradientsAgreeWithFiniteDifferences(string area, string customers, int directions, double power)
    {
        Window window = WindowNamed(area);
        AssertGradient(FieldOf(6, window, DemandNamed(customers, window), directions, power), Inside(window, 6, 2));
    }

    [Fact]
    public void SoDoesTheGradientOfARoutesLagrangian()
    {
        var lagrangian = new Lagrangian(FieldOf(7, Square, Demand.Uniform, 0, 2), 0.4) { Stiffness = 0.3 };
        lagrangian.Evaluate(Inside(Square, 7, 3).ToVariables(), new double[14]);
        Assert.True(lagrangian.UpdateMultipliers() > 0);
        AssertGradient(lagrangian, Inside(Square, 7, 4));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheHessianOfOneFacilityIsTheTrueOne(double power)
    {
        // One facility's region never moves, so the paper's approximation leaves nothing out.
        CostFunction field = FieldOf(1, WindowNamed("horseshoe"), Demand.Uniform, 0, power);
        Point Slope(double x, double y)
        {
            field.Measure([x, y]);
            return field.Cells[0].Gradient;
        }

        (Point byX, Point byY) = (Slope(0.8001, 0.3) - Slope(0.7999, 0.3), Slope(0.8, 0.3001) - Slope(0.8, 0.2999));
        Slope(0.8, 0.3);
        SymmetricMatrix hessian = field.HessianOf(0);
        Assert.Equal(byX.X / 2e-4, hessian.XX, 2e-3);
        Assert.Equal(byX.Y / 2e-4, hessian.XY, 2e-3);
        Assert.Equal(byY.Y / 2e-4, hessian.YY, 2e-3);
    }

    [Theory]
    [InlineData("square", 0, 1)]
    [InlineData("star", 0, 1)]
    [InlineData("frame", 0, 2)]
    [InlineData("islands", 3, 1)]
    [InlineData("horseshoe", 2, 2)]
    public void QuadratureMeetsTheClosedFormsWithinItsStatedError(string area, int directions, double power)
    {
        (Window window, var median) =
            (WindowNamed(area), new MedianOptions { Metric = MetricOf(directions), TravelCost = CostOf(power) });
        Point[] facilities = Inside(window, 12, 5);
        Placement closed = Price(facilities, window, Demand.Uniform, median);
        Placement summed = Price(facilities, window, Demand.FromDensity(_ => 3), median);
        Assert.Equal(0, closed.CostError);
        Assert.Equal(closed.Cost, summed.Cost, summed.CostError + 1e-14);
        Assert.InRange(summed.CostError, 0, 1e-5 * closed.Cost);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(500)]
    public void ANarrowTownInALongWindowIsNotMissed(double height)
    {
        // For exp(-25r²), the mean of y² is 1/50. That of x², cut at ±1/2, follows by parts with erf(2.5).
        var window = Window.Rectangle(-0.5, -height, 0.5, height);
        double across = 0.02 * (1 - (5 * Math.Exp(-6.25) / (Math.Sqrt(Math.PI) * 0.999593047982555)));
        Placement priced =
            Price([new(0.25, 1)], window, Demand.TannerSherratt(window), new() { TravelCost = TravelCost.Squared });
        Assert.Equal(0.02 + across + 1.0625, priced.Cost, priced.CostError);
        Assert.InRange(priced.CostError, 1e-20, 1e-6);
    }

    [Theory]
    [InlineData("square", 0)]
    [InlineData("star", 0)]
    [InlineData("frame", 0)]
    [InlineData("square", 1)]
    [InlineData("square", 2)]
    [InlineData("horseshoe", 2)]
    [InlineData("islands", 3)]
    [InlineData("frame", 4)]
    public void SharesAreTheAreasOfTheExactDiagram(string area, int directions)
    {
        // Points of a small grid tie over areas, repeat, and lie on the outline.
        (Window window, Metric metric) = (WindowNamed(area), MetricOf(directions));
        for (int seed = 0; seed < 12; seed++)
        {
            Point[] facilities = [.. Inside(window, 2 + (3 * seed), seed)
                .Select(p => seed % 3 == 2 ? p : new Point(Math.Round(8 * p.X) / 8, Math.Round(8 * p.Y) / 8))
                .Where(window.Contains)
                .Append(Inside(window, 1, 77)[0])];
            Diagram exact = Voronoi.Build(facilities, new NearestModel().Under(metric), window);
            IReadOnlyList<double> shares = Price(facilities, window, Demand.Uniform, new() { Metric = metric }).Shares;
            Assert.All(
                exact.Regions, region => Assert.Equal(region.Area / window.Area, shares[region.Sites[0]], 1e-12));
        }
    }

    private static void AssertGradient(IObjective objective, Point[] facilities)
    {
        const double Step = 1e-6;
        (double[] position, double[] gradient) = (facilities.ToVariables(), new double[2 * facilities.Length]);
        objective.Evaluate(position, gradient);
        for (int k = 0; k < position.Length; k++)
        {
            Assert.Equal((CostAt(k, Step) - CostAt(k, -Step)) / (2 * Step), gradient[k], 2e-5 * gradient.Max(Math.Abs));
        }

        double CostAt(int k, double shift) =>
            objective.Evaluate([.. position.Select((x, i) => i == k ? x + shift : x)], new double[position.Length]);
    }
}
