using ExactVoronoi.Curved;
using ExactVoronoi.Tests.Circles;

namespace ExactVoronoi.Tests.Tours;

/// <summary>Typed round numbers make curves touch and give them cusps. None of that may end in a spot.</summary>
public class SingularPointTests
{
    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    public static TheoryData<int> Batches => [.. Enumerable.Range(0, 4)];

    // One set in thirteen had a spot when only transversal vertices were proved.
    [Theory]
    [MemberData(nameof(Batches))]
    public void IntegerGridsHaveNoSpotAndMatchTheOracle(int batch)
    {
        foreach (int seed in Enumerable.Range(40 * batch, 40))
        {
            var random = new Random(seed);
            var grid = IntegerGrid.Draw(random);
            AssertProved(grid.Tours(random), measure: seed % 8 == 0);
            AssertProved(CircleScene.On(grid, random));
        }
    }

    [Fact]
    public void ARationalPointAtAnIrrationalDistanceIsNoTieOfRoutesThatDiffer()
    {
        // The first three sites are equally far from (1/4, 1/4), by a root. The fourth needs another root.
        var foci = new FocusSet([new(0, 0), new(0.5, 0), new(0, 0.5), new(7, 9)]);
        Route[] routes = [.. Enumerable.Range(0, 4).Select(site => new Route(foci, [site], open: true, 0.0))];
        Assert.NotNull(new AlgebraicGuesses(routes[..3], []).Find(_ => true));
        Assert.Null(new AlgebraicGuesses(routes, []).Find(_ => true));
    }

    [Fact]
    public void ASaddlesWedgeWithAnExitInItsOwnFrameIsNotTakenForAnApex() => AssertProved(
        Scenario.InSquare(3, null, 0, 3, 3, 3, 0, 2, 4, 0, 3, 1, 1, 2, 0, 4, 4, 4) with { Polygons = Square(-1, 5) });

    [Fact]
    public void FourToursTieAtAnIrrationalPoint()
    {
        // The tours share their first two stops, and tie on the way to four different third ones.
        Scenario scenario =
            Scenario.InSquare(3, "abcccc", 4, 2, 1, 2, 2, 3, 3, 0, 1, 3, 1, 0) with { FixedOrder = true };
        Vertex vertex = Assert.Single(AssertProved(scenario).Vertices, vertex => vertex.Degree == 4);
        Assert.Equal(new Point(2.5398645487698754, 0.7608127073807467), vertex.Position);
    }

    [Fact]
    public void FourCirclesTieAtAnIrrationalPoint()
    {
        // All four are equally far from (5/2 - 3√2/4, 5/2 + 3√2/4).
        Diagram diagram =
            AssertProved(new CircleScene([(4, 3, 3), (1, 2, 2), (3, 4, 2), (1, 4, 1)], false, Square(0, 6)));
        Vertex vertex = Assert.Single(diagram.Vertices, vertex => !vertex.IsOnOutline);
        RootSum half = RootSum.FromRational(2.5), shift = RootSum.Sqrt(1.125);
        Assert.Equal((4, new RootPoint(half - shift, half + shift).ToPoint()), (vertex.Degree, vertex.Position));
        Assert.False(vertex.TryGetExactPosition(out _));
    }

    [Fact]
    public void ThreeCirclesTieOnAWallAtAnIrrationalPoint()
    {
        Diagram diagram = AssertProved(new CircleScene([(0, 1, 3), (1, 3, 2), (0, 5, 1)], false, Square(-1, 7)));
        Vertex vertex = Assert.Single(diagram.Vertices, vertex => vertex.Degree == 4);
        Assert.Equal(new Point(-1, (RootSum.FromRational(3) + RootSum.Sqrt(
            PeterO.Numbers.ERational.Create(4, 3))).ToDouble()), vertex.Position);
    }

    [Fact]
    public void AHyperbolaThatTouchesAWallPinchesARegion()
    {
        // The branch's apex is (0, 0), on the window's left side, and it bends around the second circle.
        Diagram diagram = AssertProved(new CircleScene([(-3, 0, 2), (1, 0, 0)], false, [[Ring(0, -4, 6, 4)]]));
        Vertex apex = Assert.Single(diagram.Vertices, vertex => vertex.Degree == 4);
        Assert.True(apex.TryGetExactPosition(out ExactPoint position));
        Assert.Equal((default, 2, 1), (position, diagram.Regions[0].Faces.Count, diagram.Regions[1].Faces.Count));
    }

    [Fact]
    public void AHyperbolaThatTouchesAWallFromOutsideLeavesNoVertex()
    {
        Diagram diagram = AssertProved(new CircleScene([(-3, 0, 2), (1, 0, 0)], false, [[Ring(-6, -4, 0, 4)]]));
        Assert.Equal((4, 1), (diagram.Vertices.Count, diagram.Faces.Count));
    }

    private static Point[] Ring(double minX, double minY, double maxX, double maxY) =>
        [new(minX, minY), new(maxX, minY), new(maxX, maxY), new(minX, maxY)];

    private static Point[][][] Square(double low, double high) => [[Ring(low, low, high, high)]];

    private static Diagram AssertProved(Scenario scenario, bool measure = true)
    {
        Diagram diagram = scenario.Build(OneThread);
        Assert.True(diagram.Certificate.Unresolved is [], $"A spot in {scenario}");
        Assert.True(
            new TourCheck(scenario, diagram).Fault(measure) is var fault && fault is null, $"{fault}: {scenario}");
        return diagram;
    }

    private static Diagram AssertProved(CircleScene scene)
    {
        Diagram diagram = scene.Build(OneThread);
        Assert.True(diagram.Certificate.Unresolved is [], $"A spot in {scene}");
        Assert.True(new CircleCheck(scene, diagram).Fault() is var fault && fault is null, $"{fault}: {scene}");
        return diagram;
    }
}
