using ExactVoronoi.Location;

namespace ExactVoronoi.Tests.Markets;

public sealed class DemandTests
{
    private static readonly Point[] Two = [new(1, 1), new(2, 2)];

    [Fact]
    public void TheNamedDensitiesAreCenteredAndScaledToTheWidth()
    {
        var window = Window.Rectangle(10, 0, 30, 8);
        Assert.Equal(1, Demand.TannerSherratt(window).DensityAt(new Point(20, 4)));
        Assert.Equal(Math.Exp(-1), Demand.TannerSherratt(window).DensityAt(new Point(20, 8)), 1e-15);
        Assert.Equal(Math.E, Demand.Newling(window).DensityAt(new Point(24, 4)), 1e-15);
        Assert.Throws<ArgumentException>(() => Demand.Newling(Window.Plane));
    }

    [Theory]
    [InlineData(new[] { 1, -2.0 }, "Weight 1 is -2")]
    [InlineData(new[] { double.NaN, 1 }, "Weight 0 is NaN")]
    [InlineData(new[] { 1, double.PositiveInfinity }, "Weight 1 is Infinity")]
    [InlineData(new[] { 0, 0.0 }, "All weights are zero")]
    [InlineData(new[] { 1.0 }, "1 weights for 2 points")]
    public void BadWeightsAreRefused(double[] weights, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Demand.FromPoints(Two, weights)).Message);

    [Theory]
    [InlineData(-1, "is -1")]
    [InlineData(double.NaN, "is NaN")]
    [InlineData(0, "no demand")]
    public void BadDensitiesAreRefusedWhereTheyAreUsed(double value, string message)
    {
        var demand = Demand.FromDensity(_ => value);
        Diagram diagram = Voronoi.Nearest(Two, Towns.Square);
        Competitor entrant = Competitor.Entering(Two, new NearestModel(), Towns.Square, demand);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Catchments.Of(diagram, demand)).Message);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => entrant.FindBest(step: 10)).Message);
    }

    [Fact]
    public void PointsMustHaveWeightInTheWindow()
    {
        var outside = Demand.FromPoints([new(1, 1), new(30, 30)], [0, 5]);
        Assert.Throws<ArgumentException>(() => Demand.FromPoints([]));
        Assert.Throws<ArgumentException>(() => Catchments.Of(Voronoi.Nearest(Two, Towns.Square), outside));
        Assert.Throws<ArgumentException>(() => Competitor.Entering(Two, new NearestModel(), Towns.Square, outside));
    }
}
