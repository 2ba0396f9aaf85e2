using ExactVoronoi.Tests.Straight;
using ExactVoronoi.Tests.Tours;
using ExactVoronoi.Tests.Verification;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Metrics;

[Properties(Replay = "6,7")]
public class MetricDiagramTests
{
    private static readonly Layout[] AllLayouts = Enum.GetValues<Layout>();
    private static readonly BuildOptions OneThread = new() { Threads = 1 };
    private static readonly Window Square = Window.Rectangle(0, 0, 10, 10);
    private static readonly Model NearestL1 = new NearestModel().Under(Metric.L1);

    [Property(MaxTest = 30)]
    public Property NearestAreasAreThoseOfBruteForce() => AreasAreRight(ModelKind.Nearest);

    [Property(MaxTest = 40)]
    public Property RankedAreasAreThoseOfBruteForce() =>
        AreasAreRight(ModelKind.Farthest, ModelKind.Order, ModelKind.Ordered, ModelKind.Multiple);

    [Property(MaxTest = 30)]
    public Property TourAreasAreThoseOfBruteForce() => AreasAreRight(ModelKind.Tour);

    [Property(MaxTest = 40)]
    public Property BothBuildersAgreeOnManySites() => Input
        .Of(random => MetricScene.DrawLarge(random.Pick(AllLayouts), random))
        .Keeping(input => input.Sites.Length > 0)
        .ForAll(input => MetricScene.CheckBuildersAgree(input, OneThread));

    [Property(MaxTest = 10)]
    public Property ToursOfManySitesAreVerified() => Input
        .Of(random =>
        {
            Point[] sites = Layouts.Sites(random.Pick(AllLayouts), 24, random);
            string? classes =
                random.Next(3) == 0 ? string.Concat(sites.Select((_, i) => "abc"[i < 2 ? 2 : i % 2])) : null;
            Scenario tours = Scenario.InSquare(classes is null ? 2 : 3, classes);
            return (tours with { Sites = sites, Open = random.Next(4) == 0 }, MetricSpec.Draw(random));
        })
        .ForAll((tours, metric) =>
            Voronoi.Build(tours.Sites, tours.Model.Under(metric.Metric), tours.Window, OneThread).Verify());

    [Property(MaxTest = 40)]
    public Property DecimalsAndPinchedWindowsAreVerified() => Input
        .Of(random => (Scene.Draw(random, 12), random.Pick(Scene.Kinds), MetricSpec.Draw(random)))
        .ForAll((scene, kind, metric) =>
        {
            Model model = scene.Model(kind).Under(metric.Metric);
            Diagram diagram = Voronoi.Build(scene.Sites, model, scene.Window, OneThread);
            diagram.Verify();
            Assert.Equal(1, diagram.Regions.Sum(region => region.Area) / diagram.Window.Area, 12);
        });

    [Theory]
    [InlineData(4, 4, 6, 6, 66)]
    [InlineData(6, 6, 4, 4, 66)]
    [InlineData(4, 5, 6, 5, 50)]
    public void TheEarlierSiteTakesTheAreasOfATie(double x, double y, double otherX, double otherY, double area)
    {
        Diagram diagram = Voronoi.Build([new(x, y), new(otherX, otherY)], NearestL1, Square);
        Assert.Equal([area, 100 - area], diagram.Regions.Select(region => region.Area));
    }

    [Fact]
    public void ASiteThatTiesOnlyAlongARayHasNoRegionThere()
    {
        Point[] sites = [new(2, 5), new(3, 6), new(3, 4)];
        Assert.Equal([0], Voronoi.Locate(sites, NearestL1, [new(8, 5)])[0].Sites);
        Diagram diagram = Voronoi.Build(sites, NearestL1, Square);
        Assert.Equal(1, diagram.Locate(new Point(8, 5)).Index);
        Assert.Equal(3, diagram.Regions[0].Boundary.Max(edge => edge.Source.Position.X));
    }

    [Fact]
    public void IrrationalVerticesAndEdgesAreExact()
    {
        // Left of the second site the distances are x + (√2 - 1) y and 3 - x + (√2 - 1) (1 - y).
        Model model = new NearestModel().Under(Metric.FromAngles(0, 45, 90, 135));
        Diagram diagram = Voronoi.Build([new(0, 0), new(3, 1)], model, Window.Rectangle(0, 0, 3, 1));
        Edge edge = Assert.Single(diagram.Edges, edge => !edge.IsOutline);
        Vertex foot = edge.Source.Position.Y == 0 ? edge.Source : edge.Target;
        Assert.True(foot.TryGetRootPosition(out RootPoint? point));
        Assert.Equal(new RootPoint(RootSum.FromRational(1) + RootSum.Sqrt(0.5m), RootSum.Zero), point);
        Assert.False(foot.TryGetExactPosition(out _));
        Assert.Equal("1.707106781186547524400844362105", foot.PositionTo(30).X.ToString());
        RootLine line = Assert.IsType<RootLine>(edge.Curve);
        Assert.Equal(0, ((line.A * point.X) + line.C).Sign);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(5)]
    public void ThreadsDoNotChangeTheDiagram(int kind)
    {
        var random = new Random(kind);
        Point[] sites = Layouts.Sites(Layout.Random, kind == 0 ? 4000 : 150, random);
        Model model = (kind == 0 ? new NearestModel() : kind == 2 ? new OrderModel(2) : (Model)TourModel.Through(2))
            .Under(Metric.L1);
        IEnumerable<(Point, Point, int?)> Edges(int threads) =>
            Voronoi.Build(sites, model, Square, new() { Threads = threads })
            .Edges.Select(edge => (edge.Source.Position, edge.Target.Position, edge.Left?.Region.Index));
        Assert.Equal(Edges(1), Edges(4));
    }

    [Property(MaxTest = 10)]
    public Property AnOverlayOfNearestDiagramsIsTheMultipleDiagram() => Input
        .Of(random =>
        {
            Point[] sites = Layouts.Sites(AllLayouts[random.Next(5)], 12, random);
            return (sites[..5], sites[5..], MetricSpec.Draw(random), Layouts.Window(random));
        })
        .Keeping((first, second, _, _) => first.Length > 0 && second.Length > 0)
        .ForAll((first, second, spec, polygons) =>
        {
            (Metric metric, Window window) = (spec.Metric, Window.FromPolygons(polygons));
            Point[] sites = [.. first, .. second];
            Diagram Nearest(Point[] some) => Voronoi.Build(some, new NearestModel().Under(metric), window);
            Diagram both = Voronoi.Overlay(Nearest(first), Nearest(second)).Diagram;
            Diagram multiple = Voronoi.Build(
                sites, new MultipleModel(sites.Select((_, i) => $"{i < first.Length}")).Under(metric), window);
            both.CheckInvariants();
            Assert.Equal(multiple.Regions.Select(region => $"{region} {region.Area}"),
                both.Regions.Select(region => $"{region} {region.Area}"));
        });

    [Fact]
    public void MetricsCanBeOverlaidWithEachOther()
    {
        Point[] sites = [new(2, 3), new(7, 5)];
        Overlay overlay = Voronoi.Overlay(Voronoi.Nearest(sites, Square), Voronoi.Build(sites, NearestL1, Square));

        // The bisectors 10 x + 4 y = 61 and the polyline through (5.5, 3) and (3.5, 5) cross at (4.5, 4), (5.5, 1.5)
        // and (3.5, 6.5).
        Assert.Equal(
            [1.2, 3.2],
            overlay.Diagram.Regions.Where(region => region.Sites[0] + 2 != region.Sites[1])
                .Select(region => region.Area).Order());
    }

    [Fact]
    public void SkipsNearestUsesTheDiagramsMetric()
    {
        // Near the lone first site, the round trip through the pair is shorter than any that includes it.
        Point[] sites = [new(0, 5), new(8, 4), new(8, 6)];
        Model tours = TourModel.Through(2).Under(Metric.FromAngles(0, 60, 120));
        Diagram skipped = Voronoi.SkipsNearest(Voronoi.Build(sites, tours, Square));
        Point[] probes =
            [.. Enumerable.Range(0, 400).Select(i => new Point((i % 20 * 0.5) + 0.13, (i / 20 * 0.5) + 0.29))];
        bool[] expected = [.. Voronoi.Locate(sites, tours, probes).Zip(
            Voronoi.Locate(sites, new NearestModel().Under(tours.Metric), probes), (tour, near) =>
                !tour.Sites.Contains(near.Sites[0]))];
        Assert.Contains(true, expected);
        Assert.Equal(expected, probes.Select(probe => skipped.TryLocate(probe, out _)));
    }

    [Fact]
    public void VerifyingFindsTheWrongSideOfATieAndAMissingSite()
    {
        Point[] sites = [new(4, 4), new(6, 6)];
        Diagram diagram = Voronoi.Build(sites, NearestL1, Square);
        Assert.Empty(new Forgery(diagram, NearestL1).Faults());
        var swapped = new Forgery(diagram, NearestL1) { Sites = [sites[1], sites[0]] };
        swapped.SwapFaces(diagram.Regions[0], diagram.Regions[1]);
        Assert.Contains("has (0) winning beside it, not (1)", swapped.Faults());
        Assert.Contains("(2)", new Forgery(diagram, NearestL1) { Sites = [.. sites, new(4.1, 2.2)] }.Faults());
    }

    [Fact]
    public void WhatAMetricCannotDoIsRefused()
    {
        Assert.Contains("bounded window",
            Assert.Throws<ArgumentException>(() => Voronoi.Build([default], NearestL1, Window.Plane)).Message);
        Assert.Throws<ArgumentException>(() => new CircleModel([1.0]).Under(Metric.L1));
        Assert.Throws<ArgumentException>(() => Bisector.Between([new(0, 0), new(1, 2)], NearestL1, [0], [1]));
        Assert.Throws<ArgumentException>(() => Voronoi.Build([default], new OrderModel(2).Under(Metric.L1), Square));
        Assert.Equal(Metric.L1, ((TourModel)TourModel.Through(2).Under(Metric.L1)).AsOpen().Metric);
    }

    private static Property AreasAreRight(params ModelKind[] kinds) => Input
        .Of(random => MetricScene.Of(random.Pick(AllLayouts), random.Next(), random.Pick(kinds)))
        .ForAll(scene => scene.CheckAreas(OneThread));
}
