using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Predicates;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The floating-point bounds of the tour builder, against 640 binary places on input that cancels.</summary>
public sealed class BoundProperties
{
    [Property(MaxTest = 300, Replay = "3,5")]
    public Property ACostInPairsOfDoublesIsWithinItsError() => ThinScene.Any.ForAll(scene =>
    {
        (Route[] routes, Quadrilateral cell) = scene.Make();
        Fixed truth = scene.Cost(routes[0], scene.Unscaled(cell[0]));
        DoubleDouble cost = routes[0].ExtendedCost(new RealPoint<DoubleDouble>(cell[0].X, cell[0].Y));
        Assert.InRange(Math.Abs((scene.Unscaled(cost) - truth).ToDouble()), 0, Route.ExtendedError * truth.ToDouble());
    });

    [Property(MaxTest = 300, Replay = "5,7")]
    public Property TheSignOfADifferenceHoldsWithinItsRadius() => Input
        .Of(random => (ThinScene.Draw(random), random.Next(4)))
        .ForAll((scene, quarters) =>
        {
            (Route[] routes, Quadrilateral cell) = scene.Make();
            double radius = 0.5 * Math.Abs(cell.V.X) * quarters / 4;
            int sign = CostDifference.Sign(routes[0], routes[1], cell.Center, radius);
            Assert.True(sign != 0 || radius > 0, "Pairs of doubles tell apart all that is this thick.");
            foreach (double step in sign == 0 ? [] : (double[])[-radius, 0, radius])
            {
                (Fixed X, Fixed Y) point =
                    (scene.Unscaled(cell.Center.X) + scene.Unscaled(step), scene.Unscaled(cell.Center.Y));
                Assert.Equal(sign, (scene.Cost(routes[0], point) - scene.Cost(routes[1], point)).Sign);
            }
        });

    /// <summary>The bound may be loose for sites that are exactly in line with a side of the cell.</summary>
    [Property(MaxTest = 200, Replay = "7,11")]
    public Property TheLeastLeadIsALowerBoundAndIsReached() => ThinScene.Generic.ForAll(scene =>
    {
        (Route[] routes, Quadrilateral cell) = scene.Make();
        (Point site, Point other, var sides) =
            (routes[0].Foci.Points[0], routes[0].Foci.Points[1], new CellDistance.Sides(cell));
        Fixed bound =
            scene.Unscaled(new CellDistance(site, sides).LeastDifference(new CellDistance(other, sides), sides));
        double least = scene.Grid(cell, 4).Min(
            at => (scene.Distance(site, at.Point) - scene.Distance(other, at.Point) - bound).ToDouble());

        // A lead has a slope of 2 at most, and no point is further than a quarter of the cell's size from the grid.
        // The sides of a thin cell show no slope, and there the bound only has to hold.
        bool showsSlopes = scene.Thinness + scene.Closeness < 8;
        Assert.InRange(least, 0, showsSlopes ? Math.ScaleB(cell.Size, -scene.Scale) / 2 : double.PositiveInfinity);
    });

    [Property(MaxTest = 300, Replay = "11,13")]
    public Property PairedBoundsEncloseADifferenceAndItsSlopes() => Input
        .Of(random => (ThinScene.Draw(random), random.Next(2), random.Next(3) > 0))
        .ForAll((scene, other, isRefined) =>
        {
            (Route[] routes, Quadrilateral cell) = scene.Make();
            Route[] pair = [routes[0], routes[1 + other]];
            (CostLinearization first, CostLinearization second) =
                (Linearize(pair[0], cell, isRefined), Linearize(pair[1], cell, isRefined));
            var bounds = new PairedBounds(first, second, cell.StepsFrom(cell.Center), cell.U, cell.V);
            Fixed Difference((Fixed X, Fixed Y) point) => scene.Cost(pair[0], point) - scene.Cost(pair[1], point);
            foreach (((Fixed X, Fixed Y) point, double[] weights) in scene.Grid(cell, 2))
            {
                Fixed rest = Difference(point) - scene.Mix(weights, corner => bounds.Plane[corner]);
                Assert.InRange(
                    rest.ToDouble(), -Math.ScaleB(bounds.Below, -scene.Scale), Math.ScaleB(bounds.Above, -scene.Scale));

                const double Step = 1e-60;
                foreach (var (along, slope) in new[] { (cell.U, bounds.SlopeU), (cell.V, bounds.SlopeV) })
                {
                    Fixed rise = Difference(
                        (point.X + (Step * scene.Unscaled(along.X)), point.Y + (Step * scene.Unscaled(along.Y))));
                    Assert.InRange(
                        Math.ScaleB((rise - Difference(point)).ToDouble() / Step, scene.Scale), slope.Low, slope.High);
                }
            }
        });

    [Property(MaxTest = 300, Replay = "13,17")]
    public Property NoDominanceFilterDropsAWinner() => ThinScene.Any.ForAll(scene =>
    {
        (Route[] routes, Quadrilateral cell) = scene.Make();
        int[] winners =
        [
            .. scene.Grid(cell, 2)
                .Select(at => Enumerable.Range(0, 3).MinBy(i => scene.Cost(routes[i], at.Point).Scaled)),
        ];
        foreach (FilterEffort effort in Enum.GetValues<FilterEffort>())
        {
            Assert.Subset(
                new DominanceFilter().Filter(routes, [0, 1, 2], cell, effort).ToArray().ToHashSet(),
                    winners.ToHashSet());
        }
    });

    [Property(MaxTest = 200, Replay = "17,19")]
    public Property TheHalvesOfACellHoldEachOfItsPointsOnTheirOwnSide() => Input
        .Of(random => (ThinScene.Draw(random), random.NextDouble(), Seed.Draw(random)))
        .ForAll((scene, share, cuts) =>
        {
            (Quadrilateral cell, var random) = (scene.Make().Cell, cuts.NewRandom());

            // A point within rounding of a side is the one that a cut could lose.
            var point = new Point(
                cell[0].X + (share * (cell[1].X - cell[0].X)), cell[0].Y + (share * (cell[1].Y - cell[0].Y)));
            point = Winding(cell, point) > 0 ? point : cell.Center;
            Assert.NotNull(cell.Halve());
            Point Direction() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
            while (((random.Next(2) == 0 ? cell.HalveAlong(Direction()) : null) ?? cell.Halve()) is { } halves &&
                Orientation.Of(halves.From, halves.To, point) is not 0 and var side)
            {
                cell = side > 0 ? halves.Left : halves.Right;
                Assert.True(Winding(cell, point) > 0);
                Assert.True(cell.MayMeet(new Box(point.X, point.Y, point.X, point.Y)));
            }
        });

    /// <summary>
    /// The point is near the origin, so it is much closer to the side than a rounding of the corners.
    /// </summary>
    [Property(MaxTest = 1000, Replay = "113,127")]
    public Property APointWithinRoundingOfASideIsNeitherLostNorTakenIn() => TieScene.Any.ForAll(scene =>
    {
        (double sin, double cos) = Math.SinCos(Math.Tau * scene.Turns[0]);
        Point At(double x, double y) =>
            new(Math.ScaleB((x * cos) - (y * sin), scene.Scale), Math.ScaleB((x * sin) + (y * cos), scene.Scale));
        var cell = new Quadrilateral(At(-scene.Distances[0], 0), At(scene.Distances[1], 0), At(1, 1), At(-1, 1));
        Point point = At(scene.Turns[1] / 4, 0);
        int side = ((DyadicPoint)cell[1] - cell[0]).Cross((DyadicPoint)point - cell[0]).Sign;
        Assert.True(side >= 0 ? cell.MayMeet(Box.Around(point, 0)) : !cell.SurelyContains(point, 0));
    });

    private static CostLinearization Linearize(Route route, in Quadrilateral cell, bool precisely)
    {
        (CostLinearization linear, CostLinearization.Steps steps) = (default, cell.StepsFrom(cell.Center));
        linear.Set(route, new CenteredBox(cell.Center.X, cell.Center.Y, cell.Size, cell.Size), steps);
        linear.SetExcess(steps);
        if (precisely)
        {
            linear.Refine(route, cell);
        }

        linear.First.SetTurn(steps);
        linear.Last.SetTurn(steps);
        return linear;
    }

    private static int Winding(in Quadrilateral cell, Point point)
    {
        int winding = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            (Point from, Point to) = (cell[corner], cell[(corner + 1) % 4]);
            int side = ((DyadicPoint)to - from).Cross((DyadicPoint)point - from).Sign;
            winding += from.Y <= point.Y && to.Y > point.Y && side > 0 ? 1
                : from.Y > point.Y && to.Y <= point.Y && side < 0 ? -1
                : 0;
        }

        return winding;
    }
}
