using ExactVoronoi.Location;
using static ExactVoronoi.Tests.Medians.Scenes;

namespace ExactVoronoi.Tests.Markets;

/// <summary>Named densities in windows that are mostly, or wholly, far from their center.</summary>
public sealed class TailTests
{
    [Theory]
    [InlineData(0, 0.6)]
    [InlineData(0, 3)]
    [InlineData(10, 0.6)]
    [InlineData(10, 1.5)]
    public void FarCatchmentsKeepTheirDigits(double linear, double gap)
    {
        Window window = Islands(gap);
        Demand demand = linear == 0 ? Demand.TannerSherratt(window) : Demand.Newling(window);
        double Density(double x, double y) => double.Hypot(x, y) is var r ? Math.Exp(r * (linear - (25 * r))) : 0;
        double Strip(double from, double to) => 2 * Gauss(x => Gauss(y => Density(x, y), gap, gap + 1), from, to);
        IReadOnlyList<Catchment> found = Catchments.Of(Voronoi.Nearest([new(0, 0), new(0.5, 0)], window), demand);
        Assert.Equal(1, found[0].Demand / Strip(-0.5, 0.25), 1e-8);
        Assert.Equal(1, found[1].Demand / Strip(0.25, 0.5), 1e-8);
        Assert.All(found, catchment => Assert.InRange(catchment.DemandError, 0, 1e-8 * catchment.Demand));
    }

    /// <summary>A Gaussian has the variance 1/50 along an axis, and the one facility stands on a near shore.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ACenterBetweenIslandsDoesNotDrownTheirDemand(double gap)
    {
        Window window = Islands(gap);
        Demand demand = Demand.TannerSherratt(window);
        double expected = MeanSquare(0, 0.5) + MeanSquare(gap, gap + 1) + (gap * gap);
        SolverOptions once = Options with { Starts = 1 };
        var squared = new MedianOptions { TravelCost = TravelCost.Squared };
        Assert.Equal(expected, Place.Median(1, window, demand, squared, once).Cost, 1e-5 * expected);
        Assert.Equal(expected, Place.Mobile(1, 1, 1e-4, window, demand, once).Cost, 1e-5 * expected);
    }

    [Fact]
    public void ATownInALongWindowIsFound()
    {
        var window = Window.Rectangle(0, 0, 1, 30_000);
        Demand demand = Demand.TannerSherratt(window);
        double expected = MeanSquare(0, 0.5) + (1 / 50.0);
        Assert.Equal(expected, Place.Mobile(1, 1, 1e-4, window, demand, Options with { Starts = 1 }).Cost, 1e-6);
    }

    /// <summary>Two unit squares, this far above and below the origin.</summary>
    private static Window Islands(double gap) => Window.FromPolygons([[UnitSquare(gap)], [UnitSquare(-gap - 1)]]);

    private static Point[] UnitSquare(double y) => [new(-0.5, y), new(0.5, y), new(0.5, y + 1), new(-0.5, y + 1)];

    private static double MeanSquare(double from, double to) =>
        Gauss(t => t * t * Math.Exp(-25 * t * t), from, to) / Gauss(t => Math.Exp(-25 * t * t), from, to);

    /// <summary>The rule of three nodes, on 400 panels.</summary>
    private static double Gauss(Func<double, double> function, double from, double to)
    {
        (double width, double sum) = ((to - from) / 400, 0);
        for (double middle = from + (width / 2), arm = Math.Sqrt(0.15) * width; middle < to; middle += width)
        {
            sum += (8 * function(middle)) + (5 * (function(middle - arm) + function(middle + arm)));
        }

        return sum * width / 18;
    }
}
