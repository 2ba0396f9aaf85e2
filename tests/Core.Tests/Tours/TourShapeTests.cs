using ExactVoronoi.Subdivisions;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Tours;

/// <summary>Diagrams whose shape is known, among them the inputs on which the builder once failed.</summary>
public sealed class TourShapeTests
{
    private static readonly Window Square = Window.Rectangle(0.0, 0.0, 10.0, 10.0);

    public static TheoryData<int> HardIndices => [.. Enumerable.Range(0, HardScenarios.All.Length)];

    [Fact]
    public void PairsWithNoStopInCommonMeetAlongAFourFocusCurve()
    {
        Diagram diagram = Checked(Scenario.InSquare(2, null, 1, 4, 1.25, 4.75, 9, 5, 8.5, 6));
        Edge edge = Assert.Single(diagram.Edges, edge => !edge.IsOutline);
        FourFocusCurve curve = Assert.IsType<FourFocusCurve>(edge.Curve);
        Assert.Equal([[0, 1], [2, 3]], diagram.Regions.Select(region => region.Sites.ToArray()));
        Assert.Equal((diagram.Sites.ExactAt(0), diagram.Sites.ExactAt(1)), curve.LeftFoci);
        RootSum difference = RootSum.Sqrt(ERational.Create(5, 4)) - RootSum.Sqrt(ERational.Create(5, 8));
        Assert.Equal(0, (curve.Difference - difference).Sign);
    }

    [Fact]
    public void MirroredPairsMeetAlongALine()
    {
        Diagram diagram = Checked(Scenario.InSquare(2, null, 1, 4, 2, 5, 9, 4, 8, 5));
        Edge edge = Assert.Single(diagram.Edges, edge => !edge.IsOutline);
        Assert.IsType<Line>(edge.Curve);
        Assert.Equal(0, edge.Curve.Evaluate(new ExactPoint(5, 77)).Sign);
        Assert.Equal(-1, edge.Curve.Evaluate(diagram.Sites.ExactAt(edge.Left!.Value.Region.Sites[0])).Sign);
        Assert.All(diagram.Regions, region => Assert.Equal(50, region.Area, 1e-12));
    }

    [Fact]
    public void ThreeClassesGiveVerticesOfDegreeFourAndBoundariesThroughSites()
    {
        // With few sites of one class, many tours share their middle stop.
        Point[] sites = Layouts.Sites(Layout.Random, 200, new Random(3));
        TourModel model = TourModel.OnePerClass(sites.Select((_, i) => i < 8 ? "rare" : $"{i % 2}"));
        Diagram diagram = Voronoi.Build(sites, model, Square);
        Assert.Empty(diagram.Certificate.Unresolved);
        Assert.Contains(diagram.Vertices, vertex =>
            vertex.Degree == 4 && vertex.Edges.DistinctBy(edge => edge.Left?.Region).Count() == 4);
        Assert.Contains(diagram.Regions, region => region.Faces.Count > 1);
        Assert.Contains(diagram.Edges, edge => edge is { Curve: Hyperbola curve, Left: { } face } &&
            face.Region.Sites.Any(site => curve.Evaluate(diagram.Sites.ExactAt(site)).Sign == 0));
    }

    [Fact]
    public void ToursTieInARationalSaddleWhereEachHasAStopOnItsWay()
    {
        // From (5, 2), the third site is on the way to the first, and the fourth on the way to the second.
        Diagram diagram = Checked(Scenario.InSquare(3, "abcc", 2, 8, 9, 8, 4, 4, 7, 5));
        Vertex saddle = Assert.Single(diagram.Vertices, vertex => vertex.Position == new Point(5, 2));
        Assert.True(saddle.TryGetExactPosition(out _));
        Assert.Equal(4, saddle.Degree);
        Assert.Equal(2, saddle.Edges.Select(edge => edge.Left!.Value.Region).Distinct().Count());
        Assert.Empty(diagram.Certificate.Unresolved);
    }

    [Fact]
    public void AClosedCurveMakesAHole()
    {
        // The first tour has its ends close together and a long detour, so it wins only close to its ends.
        double[] narrow = [5.125, 4.875, 4.75, 9.125, 4.875, 8.75, 4.75, 4.75];
        double[] wide = [2.875, 4.875, 2.625, 4.875, 7.25, 4.75, 7, 4.75];
        Diagram diagram = Checked(Scenario.InSquare(4, "abcdabcd", [.. narrow, .. wide]) with { FixedOrder = true });
        Face around = Assert.Single(diagram.Faces, face => face.Rings.Count == 2);
        Assert.Equal([4, 5, 6, 7], around.Region.Sites);
        Edge loop = Assert.Single(around.Rings[1]);
        Assert.Equal(loop.Source, loop.Target);
        Assert.Equal([0, 1, 2, 3], loop.Right!.Value.Region.Sites);
        Assert.Equal(100, diagram.Regions.Sum(region => region.Area), 1e-12);
    }

    [Fact]
    public void ASliverAsThinAsRoundingErrorIsARegion()
    {
        // The middle shop is one unit in the last place off the street.
        Diagram straight = Checked(Scenario.InSquare(3, null, 3, 5, 5, 5, 8, 5));
        Diagram bent = Checked(Scenario.InSquare(3, null, 3, 5, 5, Math.BitIncrement(5), 8, 5));
        Assert.Single(straight.Regions);
        Assert.Equal(3, bent.Regions.Count);
        Assert.Equal(2, bent.Regions.Count(region => region.Area is > 0 and < 1e-13));
        Assert.Empty(bent.Certificate.Unresolved);
    }

    [Fact]
    public void ARegionThatOnlyTiesAtAPointIsNotLocatedThere()
    {
        Diagram diagram = Checked(Scenario.InSquare(
            3, null, 3.5, 4.5, 8.75, 6.25, 4.25, 4.75, 10.25, 6.75, 11.75, 7.25, 7.25, 5.75, 2.75, 4.25));
        Assert.Equal(diagram.Locate(new Point(8.75, 6.26)), diagram.Locate(new Point(8.75, 6.25)));
        Assert.NotEqual([1, 3, 4], diagram.Locate(new Point(8.75, 6.25)).Sites);
    }

    [Fact]
    public void DecimalsAreTakenAsTyped()
    {
        string[] steps = ["0.1", "0.2", "0.3", "0.4"];
        PointSet typed = PointSet.FromDecimals(
            from x in steps from y in steps select (EDecimal.FromString(x), EDecimal.FromString(y)));
        Window window = Window.Rectangle(0.0, 0.0, 0.5, 0.5);
        Diagram exact = Voronoi.Tour(typed, 2, window), rounded = Voronoi.Tour([.. typed], 2, window);
        Assert.Equal(24, exact.Regions.Count);

        // Each side of a square is a region. They meet at the squares' centers and at all sites but the corners.
        Assert.Equal(9 + 12, exact.Vertices.Count(vertex => !vertex.IsOnOutline));
        Assert.True(rounded.Vertices.Count > exact.Vertices.Count);
    }

    [Fact]
    public void CoincidentSitesAreTakenInTheirOrder()
    {
        Diagram diagram = Voronoi.Tour(Enumerable.Repeat(new Point(3, 3), 1000), TourModel.MaxStops, Square);
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7], Assert.Single(diagram.Regions).Sites);
    }

    [Theory]
    [MemberData(nameof(HardIndices))]
    public void HardScenariosMatchTheOracle(int index) =>
        Input.Given(HardScenarios.All[index]).Check(scenario => Checked(scenario));

    [Fact]
    public void AWallOrAnEdgeOnTheBuildersOwnCutMovesTheCut()
    {
        Box box = Outline.Of(Square, default).Surround;
        double x = Axes.CutPosition(box.MinX, box.MaxX), y = Axes.CutPosition(box.MinY, box.MaxY);
        Point[][][] corner = [[[new(0, 0), new(10, 0), new(10, y), new(x, y), new(x, 10), new(0, 10)]]];
        Scenario walls = Scenario.InSquare(2, null) with { Polygons = corner };
        Assert.Empty(
            Checked(walls with { Sites = Layouts.Sites(Layout.Random, 12, new Random(1)) }).Certificate.Unresolved);

        Point[] mirrored =
            [.. from i in (int[])[-2, -1, 1, 2] from j in (int[])[-2, -1, 1, 3] select new Point(
                x + (i / 4.0), y + (j / 4.0))];
        Assert.Contains(Checked(Scenario.InSquare(2, null) with { Sites = mirrored }).Edges, edge =>
            edge.Source.Position.X == x && edge.Target.Position.X == x);
    }

    [Fact]
    public void ManySitesInASmallWindowFarFromTheOriginAreTiled()
    {
        const double Shift = 1L << 32;
        Point[] sites =
            [.. Layouts.Sites(Layout.Random, 600, new Random(2)).Select(site =>
                new Point(site.X + Shift, site.Y + Shift))];
        Diagram far = Voronoi.Tour(sites, 2, Window.Rectangle(Shift, Shift, Shift + 10, Shift + 10));
        Diagram near = Voronoi.Tour(sites.Select(site => new Point(site.X - Shift, site.Y - Shift)), 2, Square);
        Assert.Equal(near.Regions.Select(region => region.Sites), far.Regions.Select(region => region.Sites));
    }

    [Fact]
    public void TiedPathsAlongAStreetAreNotAllFollowed()
    {
        Point[] sites = [.. Enumerable.Range(0, 32).Select(i => new Point(i / 4.0, 5))];
        Diagram diagram = Voronoi.Build(sites, TourModel.OnePerClass(sites.Select((_, i) => $"{i / 4}")), Square);
        Assert.Equal([3, 4, 8, 12, 16, 20, 24, 28], diagram.Locate(new Point(0, 0)).Sites);
    }

    [Fact]
    public void OfTiedStopsOnAStreetTheEarliestAreTaken()
    {
        // The order along the street is not that of the rows, and two sites coincide.
        Point[] sites = [.. ((int[])[4, 1, 6, 3, 3, 8, 2]).Select(x => new Point(x, 2 + (x / 2.0)))];
        Checked(new Scenario(
            sites, 5, null, FixedOrder: false, Open: false, [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)]]]));
    }

    [Fact]
    public void AClusterSmallerThanTheRoundingOfTheWayToItIsResolved()
    {
        Point[] sites =
            [.. Layouts.Sites(Layout.Random, 16, new Random(3)).Select(site =>
                new Point(site.X * 1e-15, site.Y * 1e-15))];
        Voronoi.Tour(sites, 4, Window.Rectangle(1, 1, 2, 2))
            .Verify(null, TestContext.Current.CancellationToken);
    }

    [Fact]
    public void ToursOfARegularPolygonAboutTheOriginWinAWedgeEach()
    {
        Point[] sites = [.. Enumerable.Range(0, 48).Select(i => Math.SinCos(i * Math.Tau / 48))
            .Select(unit => new Point(unit.Cos, unit.Sin))];
        Diagram diagram = Voronoi.Tour(sites, 2, Window.Rectangle(-2, -2, 2, 2));
        diagram.Verify(null, TestContext.Current.CancellationToken);
        Assert.Equal(48, diagram.Regions.Count);
    }

    /// <summary>Each window is so small for its coordinates that cells overlap its walls by their rounding.</summary>
    [Fact]
    public void NoPartOfATinyStaircaseIsTakenForOutside()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            Point At(double x, double y) => new(1 + (2e-12 * x), 1 + (2e-12 * y));
            double[] steps = [.. Enumerable.Range(0, 8).Select(_ => random.NextDouble()).Order()];
            List<Point> corners = [At(1, 1), At(0, 1), At(0, 0)];
            for (int i = 0; i < steps.Length; i++)
            {
                corners.AddRange([At((i + 1) / 9.0, i == 0 ? 0 : steps[i - 1]), At((i + 1) / 9.0, steps[i])]);
            }

            corners.Add(At(1, steps[^1]));
            Point[] sites = [.. Enumerable.Range(0, 120).Select(_ => At(random.NextDouble(), random.NextDouble()))];
            Voronoi.Tour(sites, 2, Window.FromPolygons([[corners]]))
                .Verify(null, TestContext.Current.CancellationToken);
        }
    }

    private static Diagram Checked(Scenario scenario)
    {
        Diagram diagram = scenario.Build();
        Assert.Null(new TourCheck(scenario, diagram).Fault());
        return diagram;
    }
}
