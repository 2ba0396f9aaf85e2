using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Overlays;

public sealed class OverlayTests
{
    private static readonly Window Square = Window.Rectangle(0.0, 0.0, 10.0, 10.0);
    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    private static readonly Layout[] Quick =
        [Layout.Random, Layout.SquareLattice, Layout.Integers, Layout.ExactCircle, Layout.Twins, Layout.OnOutline];

    [Property(MaxTest = 40, Replay = "3,5")]
    public Property ToursUnderStraightDiagramsAreRefined() => Prop.ForAll(Seeds(), seed =>
    {
        Scenario scenario = Scenario.Of(Quick[seed % Quick.Length], seed);
        return Holds(Voronoi.Overlay(scenario.Build(), StraightOver(scenario, seed), OneThread), scenario);
    });

    [Property(MaxTest = 40, Replay = "7,11")]
    public Property StraightDiagramsUnderEachOtherAreRefined() => Prop.ForAll(Seeds(), seed =>
    {
        Scenario scenario = Scenario.Of((Layout)(seed % Enum.GetValues<Layout>().Length), seed);
        return Holds(
            Voronoi.Overlay(StraightOver(scenario, seed / 7), StraightOver(scenario, seed), OneThread), scenario);
    });

    [Property(MaxTest = 30, Replay = "13,17")]
    public Property TheSkippingPartIsWhereTheShortestTourLacksTheNearestSite() => Prop.ForAll(Seeds(), seed =>
    {
        Scenario scenario = Scenario.Of(Quick[seed % Quick.Length], seed);
        Diagram part = Voronoi.SkipsNearest(scenario.Build(), OneThread);
        part.CheckInvariants();
        FlatDiagram flat = part.Flatten(1e-5);
        var oracle = new TourOracle(scenario);
        var random = new Random(seed);
        foreach (Point point in Layouts.Sites(Layout.Random, 40, random).Where(scenario.Window.Contains))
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

    private static Arbitrary<int> Seeds() => Gen.Choose(0, int.MaxValue).ToArbitrary();

    private static Diagram StraightOver(Scenario scenario, int seed) => (seed / 11 % 4) switch
    {
        0 => Voronoi.Order(scenario.Sites, 2, scenario.Window, OneThread),
        1 => Voronoi.Farthest(scenario.Sites, scenario.Window, OneThread),
        2 => Voronoi.Nearest(Layouts.Sites(Layout.Integers, 6, new Random(seed)), scenario.Window, OneThread),
        _ => Voronoi.Nearest(scenario.Sites, scenario.Window, OneThread),
    };

    /// <summary>The parts of each region add up to it, and each drawn part lies in both of its sources.</summary>
    private static Property Holds(Overlay overlay, Scenario scenario)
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

        return common.Faces.All(face => face.Area > 0).Label($"A face has no area in {scenario}");
    }

    /// <summary>The parity of the ring edges that a ray to the right crosses.</summary>
    private static bool Covers(FlatDiagram flat, Region region, Point point) =>
        flat.PolygonsOf(region).SelectMany(polygon => polygon.Rings).SelectMany(ring =>
            ring.Zip([.. ring.Skip(1), ring[0]])).Count(side =>
            side is var (a, b) && (a.Y > point.Y) != (b.Y > point.Y) &&
                a.X + ((point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X)) > point.X) % 2 == 1;
}
