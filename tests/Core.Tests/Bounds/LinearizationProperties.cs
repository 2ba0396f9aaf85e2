using System.Runtime.Intrinsics;
using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Oracle;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>Linearizations and the filters on them, where rounding errors alone would decide.</summary>
public sealed class LinearizationProperties
{
    private static Input<(TieScene, int)> Squares =>
        Input.Of(random => (TieScene.Draw(random), random.Pick(random.Next(-4, 8), random.Next(70))));

    [Property(MaxTest = 150, Replay = "19,23")]
    public Property APlaneAndItsExcessesAreWithinTheirErrors() => Input
        .Of(random => (ThinScene.Draw(random), random.Next(2) > 0))
        .ForAll((scene, isRefined) =>
        {
            (Route[] routes, Quadrilateral cell) = scene.Make();
            AssertEncloses(new Oracle(scene.Scale), routes[0], cell, isRefined);
        });

    [Property(MaxTest = 150, Replay = "23,29")]
    public Property SoAreThoseOfCirclesAndOpenToursInCellsOfAnySize() => Squares.ForAll((scene, halvings) =>
        AssertEncloses(scene.Oracle, scene.Make()[0], CellOf(scene.Square(halvings)), isRefined: halvings % 2 == 0));

    /// <summary>The square of such a distance is subnormal, and a gradient computed from it is too long.</summary>
    [Fact]
    public void APlaneStaysBelowTheCostRightBesideASite()
    {
        var circle = new Route(new FocusSet([new Point(0, 0)]), 0, 0.0, _ => 0);
        var box = new CenteredBox(2.7e-162, 0, 1, 0);
        CostLinearization linear = default;
        linear.Set(circle, box, new CostLinearization.Steps(box));
        Assert.InRange(linear.Plane[1], 0, 1 + linear.Error);
    }

    [Property(MaxTest = 300, Replay = "29,31")]
    public Property AWinnerOrASignAtAPointIsTheTrueOne() => TieScene.Any.ForAll(scene =>
    {
        (Route[] routes, Point point, Oracle oracle) = (scene.Make(), scene.Point, scene.Oracle);
        Route? winner = DominanceFilter.Winner(routes, point.X, point.Y);
        Assert.True(winner is null || oracle.Winners(routes, oracle.Of(point)).All(i => routes[i] == winner));
        Assert.Equal(
            Sign(oracle.Cost(routes[0], oracle.Of(point)) - oracle.Cost(routes[1], oracle.Of(point))),
            CostDifference.Sign(routes[0], routes[1], point));
    });

    [Property(MaxTest = 300, Replay = "31,37")]
    public Property AnExactTieHasNoSignAndDropsNoRoute() => RowScene.Any.ForAll(scene =>
    {
        (Route[] routes, Point home) = (scene.Pairs(), scene.At(scene.Home));
        int[] costs = Array.ConvertAll(routes, route => scene.Cost(route.Sites, open: false));
        Assert.Equal(Math.Sign(costs[0] - costs[1]), CostDifference.Sign(routes[0], routes[1], home));
        var cell = new Quadrilateral(home, home, home, home);
        foreach (FilterEffort effort in Enum.GetValues<FilterEffort>())
        {
            Assert.Equal(
                Enumerable.Range(0, 3).Where(i => costs[i] == costs.Min()),
                new DominanceFilter().Filter(routes, [0, 1, 2], cell, effort).ToArray());
        }
    });

    /// <summary>The cell is the smallest box of doubles around the tie, or has the tie right at a corner.</summary>
    [Property(MaxTest = 150, Replay = "37,41")]
    public Property ACellAroundATieKeepsItsRoutesAndTheirIntersection() => Input
        .Of(random => (TieScene.Draw(random), random.Next(20, 130)))
        .ForAll((scene, halvings) =>
        {
            (Route[] routes, Oracle oracle) = (scene.Make(), scene.Oracle);
            if (oracle.Tie(routes, oracle.Of(scene.Point)) is not var (tieX, tieY))
            {
                return;
            }

            (double x, double y) =
                (Math.ScaleB(tieX.ToDouble(), scene.Scale), Math.ScaleB(tieY.ToDouble(), scene.Scale));
            double side = Math.ScaleB(1, scene.Scale - halvings);
            var cell = Quadrilateral.Of(new Box(
                Math.BitDecrement(x), Math.BitDecrement(y), Math.BitIncrement(x + side), Math.BitIncrement(y + side)));
            foreach (FilterEffort effort in Enum.GetValues<FilterEffort>())
            {
                var filter = new DominanceFilter();
                Assert.Equal(3, filter.Filter(routes, [0, 1, 2], cell, effort).Length);
                Assert.False(new IntersectionFilter().NeverTie(filter[0], filter[1], filter[2]));
                Assert.NotEqual(
                    IntersectionVerdict.Never,
                    PairedBounds.Examine(
                        filter.PairedDifference(0, 1, cell.U, cell.V), filter.PairedDifference(0, 2, cell.U, cell.V)));
            }
        });

    /// <summary>Beyond a row of sites, tours to its far end tie along a whole ray.</summary>
    [Property(MaxTest = 300, Replay = "41,43")]
    public Property RoutesThatTieAlongALineAreNotTransversal() => RowScene.Any.ForAll(scene =>
    {
        Route[] routes = scene.ToLowest();
        (Point from, Point to) = (scene.At(31 + Math.Abs(scene.Home)), scene.At(62));
        (var cell, var filter) = (new Quadrilateral(from, to, to, from), new DominanceFilter());
        Assert.Equal(3, filter.Filter(routes, [0, 1, 2], cell, FilterEffort.Plain).Length);
        Assert.Equal(IntersectionVerdict.Unknown, new IntersectionFilter().Examine(filter[0], filter[1], filter[2]));
    });

    [Property(MaxTest = 200, Replay = "43,47")]
    public Property PairedSlopesHoldInACellTooSmallToCurve() => Squares.ForAll((scene, halvings) =>
    {
        (Route[] routes, Oracle oracle) = (scene.Make(), scene.Oracle);
        (Quadrilateral cell, var filter) = (CellOf(scene.Square(halvings)), new DominanceFilter());
        Assert.Equal(3, filter.Filter(routes, [0, 1, 2], cell, FilterEffort.Plain).Length);
        PairedBounds bounds = filter.PairedDifference(0, 1, new Point(1, 0), new Point(0, 1));
        for (int corner = 0; corner < 4; corner++)
        {
            (_, Fixed x, Fixed y) = oracle.Difference(routes[0], routes[1], oracle.Of(cell[corner]));
            AssertHolds(bounds.SlopeU, x);
            AssertHolds(bounds.SlopeV, y);
        }
    });

    private static Quadrilateral CellOf(CenteredBox box) => Quadrilateral.Of(Box.Around(new(box.X, box.Y), box.HalfX));

    private static void AssertEncloses(Oracle oracle, Route route, Quadrilateral cell, bool isRefined)
    {
        (CostLinearization linear, CostLinearization.Steps steps) = (default, cell.StepsFrom(cell.Center));
        (double halfX, double halfY) = (Simd.Greatest(Vector256.Abs(steps.X)), Simd.Greatest(Vector256.Abs(steps.Y)));
        linear.Set(route, new CenteredBox(cell.Center.X, cell.Center.Y, halfX, halfY), steps);
        linear.SetExcess(steps);
        if (isRefined)
        {
            linear.Refine(route, cell);
        }

        linear.First.SetTurn(steps);
        linear.Last.SetTurn(steps);
        (Fixed X, Fixed Y) center = oracle.Of(cell.Center);
        CostLinearization.End[] ends = route.Last == Route.NoFocus ? [linear.First] : [linear.First, linear.Last];
        Fixed valueError = Abs(oracle.Cost(route, center) - oracle.Of(linear.Value));
        for (int corner = 0; corner < 4; corner++)
        {
            (Fixed X, Fixed Y) at = oracle.Of(cell[corner]);
            (Fixed cost, Fixed computedExcess, Fixed trueExcess, Fixed error) = (oracle.Cost(route, at), 0, 0, 0);
            foreach (CostLinearization.End end in ends)
            {
                Point site = route.Foci.Points[end.Focus];
                ((Fixed X, Fixed Y) unit, (Fixed X, Fixed Y) turned) =
                    (oracle.Unit(site, center), oracle.Unit(site, at));
                Fixed versine = 1 - (unit.X * turned.X) - (unit.Y * turned.Y);
                AssertAtMost(Abs((unit.X * turned.Y) - (unit.Y * turned.X)), end.Sine);
                AssertAtMost(versine, end.Versine);

                Fixed excess = versine * oracle.Distance(site, at), off = Abs(excess - oracle.Of(end.Excess[corner]));
                AssertAtMost(off, oracle.Of(isRefined ? end.Error : linear.Error));
                computedExcess += oracle.Of(end.Excess[corner]);
                trueExcess += excess;
                error += off;
            }

            Fixed plane = oracle.Of(linear.Plane[corner]) + oracle.Of(linear.PlaneLow[corner]);
            AssertAtMost(
                isRefined ? Abs(plane + computedExcess - cost) : valueError + error + Abs(plane + trueExcess - cost),
                oracle.Of(linear.Error));
        }
    }
}
