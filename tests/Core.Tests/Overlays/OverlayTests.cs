using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Overlays;

public sealed class OverlayTests
{
    private static readonly Window Square = Window.Rectangle(0.0, 0.0, 10.0, 10.0);
    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    private static readonly Layout[] Quick =
        [Layout.Random, Layout.SquareLattice, Layout.Integers, Layout.ExactCircle, Layout.Twins, Layout.OnOutline];

    [Property(MaxTest = 40, Replay = "3,5")]
    public Property ToursUnderStraightDiagramsAreRefined() => Input
        .Of(random => (Scenario.Of(random.Pick(Quick), random.Next()), DrawStraight(random)))
        .ForAll((scenario, over) =>
            Holds(Voronoi.Overlay(scenario.Build(), Build(over, scenario), OneThread), scenario));

    [Property(MaxTest = 40, Replay = "7,11")]
    public Property StraightDiagramsUnderEachOtherAreRefined() => Input
        .Of(random => (
            Scenario.Of(random.Pick(Enum.GetValues<Layout>()), random.Next()),
            DrawStraight(random),
            DrawStraight(random)))
        .ForAll((scenario, under, over) =>
            Holds(Voronoi.Overlay(Build(under, scenario), Build(over, scenario), OneThread), scenario));

    [Property(MaxTest = 30, Replay = "13,17")]
    public Property TheSkippingPartIsWhereTheShortestTourLacksTheNearestSite() => Input
        .Of(random => (Scenario.Of(random.Pick(Quick), random.Next()), Seed.Draw(random)))
        .ForAll((scenario, probes) =>
        {
            Diagram part = Voronoi.SkipsNearest(scenario.Build(), OneThread);
            part.CheckInvariants();
            FlatDiagram flat = part.Flatten(1e-5);
            var oracle = new TourOracle(scenario);
            Point[] points = Layouts.Sites(Layout.Random, 40, probes.NewRandom());
            foreach (Point point in points.Where(scenario.Window.Contains))
            {
                int[] tour = oracle.Shortest(TourOracle.Fix(point)).Tours[0];
                Point nearest = scenario.Sites.MinBy(site => double.Hypot(site.X - point.X, site.Y - point.Y));
                int[][] expected = tour.Any(stop => scenario.Sites[stop] == nearest) ? [] : [tour];
                Assert.Equal(expected, part.TryLocate(point, out Region found) ? [[.. found.Sites]] : []);
                Assert.Equal(expected,
                    part.Regions.Where(region => Covers(flat, region, point)).Select(region => region.Sites.ToArray()));
            }
        });

    [Fact]
    public void EqualDiagramsContainEachOtherAndOneUlpBreaksThat()
    {
        Diagram halves = Voronoi.Nearest([new(1, 5), new(9, 5)], Square);
        Diagram pairs = Voronoi.Tour([new(1, 4), new(2, 5), new(9, 4), new(8, 5)], 2, Square);
        Overlay equal = Voronoi.Overlay(pairs, halves);
        Assert.Equal(2, equal.Diagram.Regions.Count);
        Assert.True(equal.Contains(halves.Regions[0], pairs.Regions[0]));
        Assert.True(equal.Contains(pairs.Regions[0], halves.Regions[0]));
        Assert.False(equal.Contains(halves.Regions[1], pairs.Regions[0]));
        Assert.Null(equal.Intersection(halves.Regions[1], pairs.Regions[0]));

        Diagram shifted = Voronoi.Nearest([new(Math.BitIncrement(1), 5), new(9, 5)], Square);
        Overlay unequal = Voronoi.Overlay(pairs, shifted);
        Assert.True(unequal.Contains(shifted.Regions[0], pairs.Regions[0]));
        Assert.False(unequal.Contains(pairs.Regions[0], shifted.Regions[0]));
        Assert.Equal(10 * Math.ScaleB(1, -53), unequal.Intersection(pairs.Regions[1], shifted.Regions[0])!.Value.Area);
        Assert.Empty(unequal.Diagram.Certificate.Unresolved);
    }

    [Fact]
    public void OnlySitesOfTheChosenClassesCanBeSkipped()
    {
        Point[] sites = [new(2, 2), new(3, 2), new(8, 8)];
        Assert.Empty(
            Voronoi.SkipsNearest(Voronoi.Build(sites, TourModel.OnePerClass(["a", "b", "c"], ["a", "b"]), Square))
                .Regions);
        Diagram part = Voronoi.SkipsNearest(Voronoi.Build(sites, TourModel.OnePerClass(["a", "b", "b"]), Square));
        Assert.Equal([0, 1], part.Locate(new Point(9.9, 2.5)).Sites);
    }

    [Fact]
    public void DiagramsThatDoNotFitAreRefused()
    {
        Point[] sites = [new(1, 1), new(2, 5), new(7, 3), new(8, 8)];
        (Diagram tour, Diagram nearest) = (Voronoi.Tour(sites, 2, Square), Voronoi.Nearest(sites, Square));
        static void Refuses(string cause, Func<object> call) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(call).Message, StringComparison.Ordinal);
        Refuses("must have straight edges", () => Voronoi.Overlay(nearest, tour));
        Refuses("same window", () => Voronoi.Overlay(tour, Voronoi.Nearest(sites, Window.Around(sites))));
        Refuses("bounded window", () => Voronoi.SkipsNearest(Voronoi.Nearest(sites, Window.Plane)));
        Refuses("overlaid again", () => Voronoi.Overlay(Voronoi.Overlay(tour, nearest).Diagram, nearest));
        Refuses("A part of a diagram", () => Voronoi.Overlay(Voronoi.SkipsNearest(tour), nearest));
        Refuses("One region must be", () => Voronoi.Overlay(tour, nearest).Contains(tour.Regions[0], tour.Regions[1]));
    }

    /// <summary>A straight-edged model, and its own sites if it does not take those of the scenario.</summary>
    private static (ModelKind Kind, Point[] Sites) DrawStraight(Random random) => random.Pick<(ModelKind, Point[])>(
        (ModelKind.Order, []),
        (ModelKind.Farthest, []),
        (ModelKind.Nearest, Layouts.Sites(Layout.Integers, 6, random)),
        (ModelKind.Nearest, []));

    private static Diagram Build((ModelKind Kind, Point[] Sites) straight, Scenario scenario) => straight.Kind switch
    {
        ModelKind.Order => Voronoi.Order(scenario.Sites, 2, scenario.Window, OneThread),
        ModelKind.Farthest => Voronoi.Farthest(scenario.Sites, scenario.Window, OneThread),
        _ => Voronoi.Nearest(straight.Sites is [] ? scenario.Sites : straight.Sites, scenario.Window, OneThread),
    };

    /// <summary>The parts of each region add up to it, and each drawn part lies in both of its sources.</summary>
    private static void Holds(Overlay overlay, Scenario scenario)
    {
        Diagram common = overlay.Diagram;
        common.CheckInvariants();
        Assert.All(common.Certificate.Unresolved, spot =>
            Assert.InRange(spot.Size, 0, 1e-40 * common.Window.Bounds.Diagonal));
        ILookup<Region, double> areas = common.Regions
            .SelectMany(part => new[] { overlay.SourcesOf(part).First, overlay.SourcesOf(part).Second },
                (part, source) => (part, source))
            .ToLookup(pair => pair.source, pair => pair.part.Area);
        Assert.All(overlay.First.Regions.Concat(overlay.Second.Regions), region =>
            Assert.Equal(region.Area, areas[region].Sum(), 3e-9 * region.Area));

        FlatDiagram flat = common.Flatten(1e-6);
        foreach (Point point in Layouts.Sites(Layout.Random, 20, new Random(1)).Where(scenario.Window.Contains))
        {
            Region drawn = Assert.Single(common.Regions, part => Covers(flat, part, point));
            Assert.Equal((overlay.First.Locate(point), overlay.Second.Locate(point)), overlay.SourcesOf(drawn));
            Assert.Equal(drawn, common.Locate(point));
        }

        Assert.All(common.Faces, face => Assert.True(face.Area > 0));
    }

    /// <summary>The parity of the ring edges that a ray to the right crosses.</summary>
    private static bool Covers(FlatDiagram flat, Region region, Point point) =>
        flat.PolygonsOf(region).SelectMany(polygon => polygon.Rings).SelectMany(ring =>
            ring.Zip([.. ring.Skip(1), ring[0]])).Count(side =>
            side is var (a, b) && (a.Y > point.Y) != (b.Y > point.Y) &&
                a.X + ((point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X)) > point.X) % 2 == 1;
}
