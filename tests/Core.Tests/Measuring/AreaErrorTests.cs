using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>An area is accurate, or its error says that it is not.</summary>
public class AreaErrorTests
{
    // Two sites are moved off a lattice by e. That opens a sliver beside a saddle, whose arcs are nearer to the
    // saddle's lines than doubles show. Its area is 7.1875467623057 √e, by an independent quadrature in multiprecision,
    // but for a share of about e.
    [Theory]
    [InlineData(1e-16)]
    [InlineData(1e-32)]
    [InlineData(3.182691455390767e-35)]
    public void ASliverBesideASaddleHasItsArea(double e)
    {
        Point[] sites = [new(-2, 3), new(-e, 3), new(3, 2), new(-3, e), new(1, 3), new(-3, 0), new(1, -2)];
        Diagram diagram = Voronoi.Build(
            sites, TourModel.OnePerClass("abcabca".Select(letter => $"{letter}")), Window.Rectangle(-6, -6, 6, 6));
        Region sliver = diagram.Regions.Single(region => region.Sites is [0, 1, 5]);
        double area = 7.1875467623057 * Math.Sqrt(e);
        Assert.InRange(Math.Abs(sliver.Area - area), 0, sliver.AreaError + (1e-13 * area));
        Assert.All(diagram.Regions, region => Assert.InRange(region.AreaError, double.Epsilon, 1e-9 * region.Area));
        Assert.All(diagram.Edges, edge => Assert.InRange(edge.LengthError, double.Epsilon, 1e-9 * edge.Length));
    }

    [Fact]
    public void TheErrorsOfATilingCoverItsWindow()
    {
        Diagram diagram = Scenario.InSquare(3, null, 1, 1, 6, 2, 3, 7, 8, 8, 5, 4.5, 9, 3).Build();
        RootSum total = diagram.Faces.Aggregate(RootSum.Zero, (sum, face) => sum + RootSum.FromRational(face.Area));
        Assert.InRange(
            Math.Abs((total - RootSum.FromRational(100)).ToDouble()), 0, diagram.Faces.Sum(face => face.AreaError));
    }

    [Fact]
    public void AStraightRegionIsOffByHalfAnUlpAtMost()
    {
        Region region = Voronoi.Nearest([new(0, 0), new(1, 3)], Window.Rectangle(0, 0, 1, 2)).Regions[0];
        Assert.InRange(region.AreaError, double.Epsilon, 1.2e-16 * region.Area);
    }
}
