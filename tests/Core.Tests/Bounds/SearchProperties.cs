using ExactVoronoi.Curved;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The searches for candidates lose no route that ties with the best, exactly or within rounding.</summary>
public sealed class SearchProperties
{
    [Property(MaxTest = 300, Replay = "97,101")]
    public Property ThePathBetweenTwoStopsIsTheFirstOfTheShortest() => Input
        .Of(random => (RowScene.Draw(random), random.Next(3)))
        .ForAll((scene, more) =>
        {
            var sites = new TourSites(PointSet.From(scene.Sites), new TourRule(3 + more, null, false, false));
            var stops = new StopList(1);
            stops.Load(sites, sites.Usable);
            var search = new PathSearch(sites, default) { StepsLeft = long.MaxValue };
            Assert.True(search.TryFind(stops, 0, 1, 1 + more, double.MaxValue / 2));
            Assert.Equal(
                scene.Paths(3 + more).Where(path => path is [0, .., 1]).MinBy(scene.Length), search.Path.ToArray());
        });

    /// <summary>The home is a corner of the cell, which may be that point alone.</summary>
    [Property(MaxTest = 600, Replay = "101,103")]
    public Property EveryShortestTourStaysACandidate() => Input
        .Of(random =>
            (RowScene.Draw(random), (More: random.Next(2), Open: Coin(random), Classes: Coin(random)), random.Next(3)))
        .ForAll((scene, rule, size) =>
        {
            (int count, bool open, bool hasClasses) = (2 + rule.More, rule.Open, rule.Classes);
            TourModel model = hasClasses
                ? TourModel.OnePerClass(Enumerable.Range(0, 6).Select(site => $"{site % count}"))
                : TourModel.Through(count);
            var sites = new TourSites(PointSet.From(scene.Sites), (open ? model.AsOpen() : model).Rule);
            (Point home, double side) = (scene.At(scene.Home), Math.ScaleB(size, scene.Scale));
            var cell = Quadrilateral.Of(new Box(home.X, home.Y, home.X + side, home.Y + side));
            var filter = new CandidateSiteFilter(sites, default);
            filter.Load(cell, null);
            filter.Narrow(new CellDistance.Sides(cell), home, 1);
            TourTable table = filter.Tabulate(long.MaxValue)!;
            int[] entries =
                new EntryFilter().Undominated(table, [.. Enumerable.Range(0, table.Entries.Length)], cell, 0);

            bool Fits(int[] path) => !hasClasses || path.DistinctBy(site => site % count).Count() == count;
            int[][] tours = [.. scene.Paths(count).Where(Fits)];
            int least = tours.Min(tour => scene.Cost(tour, open));
            IEnumerable<int[]> expected = tours
                .Where(tour => scene.Cost(tour, open) == least && (open || tour[0] < tour[^1]))
                .DistinctBy(tour => (tour[0], open ? 0 : tour[^1]));
            Assert.Subset(
                entries.Select(entry => table.RouteOf(entry).ToString()).ToHashSet(),
                expected.Select(tour => string.Join('-', tour)).ToHashSet());
        });

    [Property(MaxTest = 300, Replay = "103,107")]
    public Property ALeastDifferenceOfDistancesHoldsAtTheCorners() => Input
        .Of(random => (TieScene.Draw(random), random.Next(50)))
        .ForAll((scene, halvings) =>
        {
            (Point[] sites, Oracle oracle) = (scene.Make()[0].Foci.Points, scene.Oracle);
            var sides = new CellDistance.Sides(Quadrilateral.Of(Box.Around(scene.Point, scene.Square(halvings).HalfX)));
            double bound = new CellDistance(sites[0], sides).LeastDifference(new CellDistance(sites[3], sides), sides);
            for (int corner = 0; corner < 4; corner++)
            {
                var at = oracle.Of(sides.Cell[corner]);
                Oracle.AssertAtMost(oracle.Of(bound), oracle.Distance(sites[0], at) - oracle.Distance(sites[3], at));
            }
        });

    [Property(MaxTest = 400, Replay = "107,109")]
    public Property TheCheapestDiskIsFoundAndIsNotDominated() => Input
        .Of(random => TieScene.Draw(random) with { Kind = TieScene.Kinds.Circles })
        .ForAll(scene =>
        {
            (Route[] routes, Point point, Oracle oracle) = (scene.Make(), scene.Point, scene.Oracle);
            Disk[] disks =
                [.. routes.Select((route, i) => new Disk(route.EndsX[0], route.EndsY[0], -route.Inner.Mid, i))];
            (int winner, var box) = (oracle.Winners(routes, oracle.Of(point))[0], CenteredBox.At(point.X, point.Y));
            Assert.DoesNotContain(disks, disk => new DiskDominance(disk, box).Dominates(disks[winner]));
            if (disks.SelectMany(disk => new[] { disk.X, disk.Y, disk.Radius }).All(PointSet.IsInRange))
            {
                List<Disk> found = [];
                new CircleSet(
                    PointSet.From(disks.Select(disk => new Point(disk.X, disk.Y))),
                    new CircleRadii(PointSet.From(disks.Select(disk => new Point(disk.Radius, 0))))).Gather(box, found);
                Assert.Contains(disks[winner], found);
            }
        });

    private static bool Coin(Random random) => random.Next(2) > 0;
}
