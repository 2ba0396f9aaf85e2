using ExactVoronoi.Tests.Verification;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Circles;

public sealed class CircleTests
{
    private static readonly Window Square = Window.Rectangle(-10.0, -10, 10, 10);

    public static TheoryData<string> Layouts => [.. Enum.GetNames<CircleLayout>()];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryLayoutMatchesTheOracleAndVerifies(string layout)
    {
        foreach (int seed in Enumerable.Range(0, 4))
        {
            Input.Given(CircleScene.Of(Enum.Parse<CircleLayout>(layout), seed, seed == 0 ? 40 : null)).Check(scene =>
            {
                Diagram diagram = scene.Build();
                Assert.Null(new CircleCheck(scene, diagram).Fault());
                diagram.Verify(cancellationToken: TestContext.Current.CancellationToken);
            });
        }
    }

    /// <summary>
    /// The first two circles tie along a side of the window, and the first wins only outside it there.
    /// </summary>
    [Theory]
    [InlineData(-2, 0)]
    [InlineData(2, 1)]
    [InlineData(4, 1)]
    public void APointOnTheOutlineIsLocatedInARegionThatReachesIt(double x, int site)
    {
        var window = Window.FromPolygons([[[new(-4, -4), new(4, -4), new(4, 0), new(0, 0), new(0, 4), new(-4, 4)]]]);
        Diagram diagram = Voronoi.Build([new(0, 1), new(0, -1), new(-4, 4)], new CircleModel([0.0, 0, 1]), window);
        Assert.Equal([site], diagram.Locate(new Point(x, 0)).Sites);
    }

    /// <summary>Only a large diagram has many tiles clear of the outline, and more than one job.</summary>
    [Fact]
    public void ManyCirclesMatchTheOracleWithAnyThreads()
    {
        var scene = CircleScene.Of(CircleLayout.Random, 1, 500);
        Diagram one = scene.Build(), other = scene.Build(new BuildOptions { Threads = 3 });
        Assert.Null(new CircleCheck(scene, one).Fault());
        Assert.Equal(one.Vertices.Select(vertex => vertex.Position), other.Vertices.Select(vertex => vertex.Position));
    }

    /// <summary>The boundary is x = 3 cosh t, y = 4 sinh t, which meets x = 5 where e^t = 3.</summary>
    [Fact]
    public void TwoCirclesMeetOnAHyperbolaWithTheTextbookArea()
    {
        Point[] centers = [new(-5, 0), new(5, 0)];
        Diagram diagram = Voronoi.NearestCircle(centers, [7, 1], Window.Rectangle(-10.0, -10, 5, 10));
        Assert.Equal(12 * ((20.0 / 9) - Math.Log(3)), diagram.Regions[1].Area, 1e-12);
        Assert.Equal([7, 1], diagram.Radii);

        Edge edge = Assert.Single(diagram.Regions[0].Boundary, edge => !edge.IsOutline);
        Curve? bisector = Bisector.Between(centers, new CircleModel([7, 1]), [0], [1]).Curve;
        Assert.All([edge.Curve, bisector], curve =>
            Assert.Equal(6, Assert.IsType<Hyperbola>(curve).Difference.ToDouble()));
    }

    /// <summary>As decimals, 0.1 + 0.2 is 0.3 and the circles touch. As doubles, the inner one sticks out.</summary>
    [Fact]
    public void RadiiTypedAsDecimalsAreExact()
    {
        static EDecimal Typed(string text) => EDecimal.FromString(text);
        PointSet centers = PointSet.FromDecimals([(Typed("0.2"), 0), (0, 0)]);
        var typed = CircleModel.FromDecimals([Typed("0.10"), Typed("0.3")]);
        Assert.Equal([0, 400], Voronoi.Build(centers, typed, Square).Regions.Select(region => region.Area));
        Assert.InRange(Voronoi.NearestCircle(centers, [0.1, 0.3], Square).Regions[0].Area, 1e-9, 1e-5);
        Assert.Equal(0, typed.ExactRadiusAt(1).CompareTo(ERational.Create(3, 10)));

        // On the ray where they tie, the earlier row is the choice although it has no region.
        Assert.Equal([0], Voronoi.Locate(centers, typed, [new Point(5, 0)])[0].Sites);
        Assert.Equal(-0.3, Voronoi.Locate(centers, typed, [new Point(0, 0)])[0].Cost);
    }

    [Fact]
    public void OneRadiusGivesTheOrdinaryDiagram()
    {
        Point[] centers = [new(1, 1), new(1, 1), new(-3, 2), new(4, -5)];
        Diagram diagram = Voronoi.NearestCircle(centers, [2, 2, 2, 2], Square);
        Assert.Equal(Voronoi.Nearest(centers, Square).Regions.Select(r => r.Area), diagram.Regions.Select(r => r.Area));
        diagram.Verify(cancellationToken: TestContext.Current.CancellationToken);
    }

    [Fact]
    public void AnOverlayShowsWhereAnotherCenterIsNearer()
    {
        Point[] centers = [new(-5, 0), new(5, 0), new(-5, 1)];
        Diagram circles = Voronoi.NearestCircle(centers[..2], [7, 1], Square), part = Voronoi.SkipsNearest(circles);
        Assert.Equal(circles.Regions[0].Area - 200, Assert.Single(part.Regions).Area, 1e-9);
        Assert.Equal([7, 1], part.Radii);

        Diagram hidden = Voronoi.NearestCircle(centers, [7, 1, 2], Square);
        Overlay overlay = Voronoi.Overlay(hidden, Voronoi.Nearest(centers, Square));
        Assert.True(overlay.Contains(hidden.Regions[0], overlay.Second.Regions[2]));
    }

    [Theory]
    [InlineData(1, 1e-30, "(1) is shorter")]
    [InlineData(2, 4.5, "(2) is shorter")]
    [InlineData(0, 0, "")]
    public void VerificationFindsAWrongRadius(int site, double change, string fault)
    {
        Point[] centers = [new(-5, 0), new(5, 0), new(-5, 1)];
        double[] radii = [7, 0, 2];
        Diagram diagram = Voronoi.NearestCircle(centers, radii, Square);
        radii[site] += change;
        string found = new Forgery(diagram, new CircleModel(radii)).Faults();
        Assert.Contains(fault, found, StringComparison.Ordinal);
        Assert.Equal(fault.Length == 0, found.Length == 0);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(1e31)]
    public void ABadRadiusIsNamed(double radius) => Assert.StartsWith(
        "Radius 1 is",
        Assert.Throws<ArgumentException>(() => new CircleModel([0, radius])).Message,
        StringComparison.Ordinal);

    [Fact]
    public void EachSiteNeedsARadius() => Assert.Equal(
        "sites", Assert.Throws<ArgumentException>(() => Voronoi.NearestCircle([default], [1, 2], Square)).ParamName);
}
