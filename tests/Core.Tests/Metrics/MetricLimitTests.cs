namespace ExactVoronoi.Tests.Metrics;

/// <summary>A-metrics at the ends of the coordinate range, and where two diagrams or metrics meet.</summary>
public class MetricLimitTests
{
    private static readonly BuildOptions OneThread = new() { Threads = 1 };
    private static readonly Window Square = Window.Rectangle(0, 0, 10, 10);

    [Theory]
    [InlineData(new[] { 0.0, 45, 90, 135 })]
    [InlineData(new[] { 0.0, 60, 120 })]
    [InlineData(new[] { 10, 37.5, 101 })]
    [InlineData(new[] { 0, 1e-13, 2e-13, 90 })]
    public void APowerOfTwoScalesTheDiagramToEitherEndOfTheRange(double[] angles)
    {
        // All points are a few units in the last place apart.
        const double Offset = 5L << 50;
        (int X, int Y)[] sites = [(5, 8), (4, 12), (1, 8), (0, 3), (4, 12), (8, 8), (9, 3)];
        (int X, int Y)[] corners = [(0, 1), (6, 0), (12, 3), (7, 6), (11, 12), (1, 10), (3, 6)];
        double[] Areas(int power)
        {
            Point Place((int X, int Y) at) => new(Math.ScaleB(Offset + at.X, power), Math.ScaleB(Offset + at.Y, power));
            var window = Window.FromPolygons([[corners.Select(Place)]]);
            Diagram diagram = Nearest([.. sites.Select(Place)], Metric.FromAngles(angles), window);
            diagram.CheckInvariants();
            return [diagram.Edges.Count, .. diagram.Regions.Select(region => Math.ScaleB(region.Area, -2 * power))];
        }

        double[] expected = Areas(0);
        Assert.Equal(expected, Areas(-218));
        Assert.Equal(expected, Areas(47));
    }

    [Fact]
    public void SitesOfOneNumberInTwoDiagramsAreToldApartInAnOverlay()
    {
        Model multiple = new MultipleModel(["a", "a", "b", "b"]).Under(Metric.L1);
        var random = new Random(2);
        for (int round = 0; round < 40; round++)
        {
            Point[] sites = [.. Enumerable.Range(0, 4).Select(_ => new Point(random.Next(11), random.Next(11)))];
            Overlay overlay = Voronoi.Overlay(Nearest(sites[..2], Metric.L1), Nearest(sites[2..], Metric.L1));
            Assert.Equal(Describe(Voronoi.Build(sites, multiple, Square, OneThread)), Describe(overlay.Diagram));
        }
    }

    [Fact]
    public void MetricsThatShareAnIrrationalEdgeCanBeOverlaid()
    {
        // The length of (7, 1) is 5 √2. The extra direction changes no distance in the strip that matters.
        Point[] sites = [new(1, 4), new(9, 4.25)];
        var strip = Window.Rectangle(0, 4, 10, 4.25);
        Diagram first = Nearest(sites, Metric.FromDirections((1, 0), (7, 1), (-7, 1)), strip);
        Diagram second = Nearest(sites, Metric.FromDirections((1, 0), (7, 1), (-7, 1), (1, 1)), strip);
        Assert.Equal(
            first.Regions.Select(region => region.Area),
            Voronoi.Overlay(first, second).Diagram.Regions.Select(region => region.Area));
    }

    [Fact]
    public void OnlyIndependentRootsCountTowardsTheLimit()
    {
        (int, int)[] whole = [(3, 4), (5, 12), (8, 15), (7, 24), (20, 21), (12, 35), (9, 40), (28, 45)];
        Assert.All(Metric.FromDirections(whole).Corners, corner => Assert.True(corner.TryGetExactPoint(out _)));

        // The squared lengths are 2, 5, 13, 17, 29 and 37, then 10, 50 and 65, and then 41.
        (int, int)[] six = [(1, 1), (1, 2), (2, 3), (1, 4), (2, 5), (1, 6), (1, 3), (1, 7), (1, 8)];
        Assert.Equal(9, Metric.FromDirections(six).Angles.Count);
        Assert.Throws<ArgumentException>(() => Metric.FromDirections([.. six, (4, 5)]));
    }

    [Theory]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(int.MinValue, int.MinValue)]
    [InlineData(-44, 117)]
    [InlineData(1_599_999_999, 80_000)]
    public void ADirectionsLengthIsItsEuclideanOne(int x, int y)
    {
        var (origin, end) = (ExactPoint.From(default(Point)), ExactPoint.From(new Point(x, y)));
        Assert.Equal(0, (Metric.FromDirections((1, 0), (x, y)).Distance(origin, end) - origin.DistanceTo(end)).Sign);
    }

    private static Diagram Nearest(Point[] sites, Metric metric, Window? window = null) =>
        Voronoi.Build(sites, new NearestModel().Under(metric), window ?? Square, OneThread);

    private static IEnumerable<string> Describe(Diagram diagram) =>
        diagram.Regions.Select(region => $"{region} {region.Area}");
}
