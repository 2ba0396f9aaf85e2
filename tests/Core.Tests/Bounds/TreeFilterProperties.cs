using ExactVoronoi.Spatial;
using ExactVoronoi.Straight;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Patch;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The searches in trees of points and boxes, with a reach that is only just enough.</summary>
public sealed class TreeFilterProperties
{
    [Property(MaxTest = 500, Replay = "3,5")]
    public Property ABoxAtTheEndOfTheReachIsVisited() => Any.ForAll(patch =>
    {
        (Point center, Point site) = patch.NextPair(patch.Seed.NewRandom());
        List<int> found = [];
        new BoundsTree([Box.Around([site])]).Search(Box.Around([center]), () => Reach(center, site), found.Add);
        Assert.Single(found);
    });

    [Property(MaxTest = 500, Replay = "5,7")]
    public Property ASiteOnTheCircleIsWithinIt() => Any.ForAll(patch =>
    {
        (Point center, Point site) = patch.NextPair(patch.Seed.NewRandom());
        List<int> found = [];
        new SiteTree([site], [0]).Within(center, Reach(center, site), found);
        Assert.Single(found);
    });

    [Fact]
    public void SquaresThatUnderflowLoseNothing()
    {
        // Each coordinate's square is rounded up to the least double, and the radius's square is rounded down to it.
        (var center, double radius) = (new Point(1.7e-162, 1.7e-162), 2.5e-162);
        List<int> found = [];
        new SiteTree([default], [0]).Within(center, radius, found);
        new BoundsTree([default]).Search(Box.Around([center]), () => radius, found.Add);
        Assert.Equal([0, 0], found);
    }

    [Property(MaxTest = 200, Replay = "7,11")]
    public Property TheSitesOfARingAreRankedByTheirTrueDistances() => Input
        .Of(random => (Draw(random), random.Next(2) == 0))
        .ForAll((patch, farthest) =>
        {
            Random random = patch.Seed.NewRandom();
            RationalPoint center = patch.NextRational(random);
            Point[] sites = patch.Ring(random, center.ToPoint(), 20);
            Fixed Key(int row)
            {
                (Fixed x, Fixed y) = (Exact(center.X) - sites[row].X, Exact(center.Y) - sites[row].Y);
                return ((x * x) + (y * y)) * (farthest ? -1 : 1);
            }

            Assert.Equal(
                Enumerable.Range(0, sites.Length).OrderBy(row => Key(row).Scaled).Take(3),
                new RankingTree(new Positions(sites), farthest).Rank(center, 3).Best);
        });

    private static double Reach(Point from, Point to) =>
        Bracket(Fixed.Hypot((Fixed)from.X - to.X, (Fixed)from.Y - to.Y)).High;
}
