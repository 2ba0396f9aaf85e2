using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Subdivisions;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Oracle;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>Every source of a <see cref="Jet"/>, in boxes from larger than the scene to far below rounding.</summary>
public sealed class JetProperties
{
    private static Input<(TieScene, int)> Squares =>
        Input.Of(random => (TieScene.Draw(random), random.Pick(random.Next(-2, 8), random.Next(130))));

    [Property(MaxTest = 100, Replay = "47,53")]
    public Property TheFiltersJetEnclosesADifference() => Squares.ForAll((scene, halvings) =>
    {
        (Route[] routes, CenteredBox box, var filter) = (scene.Make(), scene.Square(halvings), new DominanceFilter());
        Assert.Equal(3, filter.Undominated(routes, box).Length);
        AssertEncloses(scene.Oracle, routes, Frame.Identity, box, filter.Difference(0, 1));
    });

    [Property(MaxTest = 200, Replay = "53,59")]
    public Property TheBoundsOfOneFocusHold() => Squares.ForAll((scene, halvings) =>
    {
        (Point site, CenteredBox box, Oracle oracle) =
            (scene.Make()[0].Foci.Points[0], scene.Square(halvings), scene.Oracle);
        FocusBounds bounds = default;
        bounds.SetInRoot(site, box, 1.4143 * box.HalfX);
        (Fixed X, Fixed Y) center = oracle.Of(scene.Point), unit = oracle.Unit(site, center);
        AssertAtMost(
            Abs(oracle.Distance(site, center) - oracle.Of(bounds.Length.Mid)), oracle.Of(bounds.Length.Radius));
        AssertHolds(bounds.UnitX, unit.X);
        AssertHolds(bounds.UnitY, unit.Y);
    });

    [Property(MaxTest = 150, Replay = "59,61")]
    public Property PairedDistancesEncloseADifferenceInAnyChart() => Input
        .Of(random => (TieScene.Draw(random), random.Pick(random.Next(-2, 8), random.Next(130)), random.Next(2) > 0))
        .ForAll((scene, halvings, isRoot) =>
        {
            (Route[] routes, CenteredBox box) = (scene.Make(), scene.Square(halvings));
            Frame frame = isRoot ? Frame.Identity : Frame.Towards(scene.Point, new Point(2, 1));
            box = isRoot ? box : box with { X = 3 * box.HalfX, Y = -box.HalfY };
            DifferenceBounds bounds = new DifferenceBounds(routes[0].Foci).MoveTo(ChartOf(routes, frame), box);
            AssertEncloses(scene.Oracle, routes, frame, box, bounds.Difference(routes[0], routes[1]));
        });

    [Property(MaxTest = 100, Replay = "61,67")]
    public Property TheyDoSoFarFromAClusterToo() => ThinScene.Any.ForAll(scene =>
    {
        (Route[] routes, Quadrilateral cell) = scene.Make();
        (routes, CenteredBox box) = ([routes[0], routes[2]], CenteredBox.Covering(cell.Bounds));
        DifferenceBounds bounds = new DifferenceBounds(routes[0].Foci).MoveTo(ChartOf(routes, Frame.Identity), box);
        AssertEncloses(new Oracle(scene.Scale), routes, Frame.Identity, box, bounds.Difference(routes[0], routes[1]));
    });

    /// <summary>The ends of two tours are the diagonals of a parallelogram, so their curvatures cancel twice.</summary>
    [Property(MaxTest = 100, Replay = "109,113")]
    public Property TheyDoSoFarFromAParallelogram() => Input
        .Of(random => (RowScene.Draw(random), random.Next(10, 24)))
        .ForAll((scene, bits) =>
        {
            Point At(double x, double y) => new(Math.ScaleB(x, scene.Scale), Math.ScaleB(y, scene.Scale));
            ((int x, int y), int[] other) = (scene.Step, scene.Places);
            var foci = new FocusSet([At(x, y), At(-x, -y), At(other[0], other[1]), At(-other[0], -other[1])]);
            Route[] routes =
                [new(foci, [0, 1], false, foci.Distance(0, 1)), new(foci, [2, 3], false, foci.Distance(2, 3))];
            (Point center, double half) =
                (At(other[2] << bits, other[3] << bits), Math.ScaleB(1, scene.Scale + bits - 4));
            var box = new CenteredBox(center.X, center.Y, half, half);
            if (foci.OfSite is [0, 1, 2, 3])
            {
                DifferenceBounds bounds = new DifferenceBounds(foci).MoveTo(ChartOf(routes, Frame.Identity), box);
                AssertEncloses(scene.Oracle, routes, Frame.Identity, box, bounds.Difference(routes[0], routes[1]));
            }
        });

    /// <summary>In a box that is small for its distance from the origin, the parts left out are the error.</summary>
    [Property(MaxTest = 60, Replay = "67,71")]
    public Property ASeriesEnclosesADifference() => Input
        .Of(random => (TieScene.Draw(random), random.Next(6, 12), random.Next(2) * random.Next(60)))
        .ForAll((scene, halvings, more) =>
        {
            (Route[] routes, double away) = (scene.Make(), Math.ScaleB(1, scene.Scale - halvings));
            var box = new CenteredBox(away, -away, Math.ScaleB(away, -more), Math.ScaleB(away, -more));
            Chart chart = ChartOf(routes, Frame.Towards(scene.Point, new Point(2, 1)));
            Jet? jet = chart.SeriesOf(routes[0], routes[1]).Over(box, chart.Precision);
            AssertEncloses(scene.Oracle, routes, chart.Frame, box, Assert.NotNull(jet));
        });

    /// <summary>
    /// Two tours to the far end of a row tie on the ray before it, so all that is left of their series there is error.
    /// With more bits, the chart is more precise than the length of its frame's direction.
    /// </summary>
    [Property(MaxTest = 60, Replay = "71,73")]
    public Property ASeriesHasNoSignOnALineOfTies() => Input
        .Of(random => (RowScene.Draw(random), random.Next(50, 130), random.Next(2) > 0))
        .ForAll((scene, halvings, hasMoreBits) =>
        {
            Route[] routes = scene.ToLowest();
            Chart chart = ChartOf(routes, Frame.Towards(scene.At(31), scene.At(1)));
            chart = hasMoreBits ? chart.In(chart.Frame, 0, 0, chart.Precision.Raised!) : chart;
            var box = CenteredBox.At(Math.ScaleB(1, scene.Scale - halvings), 0);
            Jet jet = Assert.NotNull(chart.SeriesOf(routes[0], routes[1]).Over(box, chart.Precision));
            Assert.Equal((0, 0), (jet.Value.Sign, jet.SlopeX.Sign));
        });

    private static Chart ChartOf(Route[] routes, Frame frame)
    {
        Point[] sites = routes[0].Foci.Points;
        var window = Box.Around(sites);
        var outline = new Outline(
            [sites[0], sites[1], new Point(window.MinX, window.MaxY)], [(0, 1), (1, 2), (2, 0)], null);
        return new Chart(routes[0].Foci, outline, new Precision(sites, window), frame, window.Width, window.Height);
    }

    /// <summary>Checks the first route's cost less the second's at the center, the corners and a side.</summary>
    private static void AssertEncloses(Oracle oracle, Route[] routes, Frame frame, CenteredBox box, Jet jet)
    {
        static Fixed Exact(Dyadic value) => new(value.Mantissa << (640 + value.Exponent));
        (Fixed cos, Fixed sin) = (Exact(frame.Direction.X), Exact(frame.Direction.Y));
        (Fixed X, Fixed Y) origin = oracle.Of(new Point(frame.Origin.X.ToDouble(), frame.Origin.Y.ToDouble()));
        foreach ((int i, int j) in ((int, int)[])[(0, 0), (-1, -1), (1, -1), (1, 1), (-1, 1), (0, 1)])
        {
            (Fixed stepX, Fixed stepY) = (oracle.Of(i * box.HalfX), oracle.Of(j * box.HalfY));
            (Fixed x, Fixed y) = (oracle.Of(box.X) + stepX, oracle.Of(box.Y) + stepY);
            var truth = oracle.Difference(
                routes[0], routes[1], (origin.X + (x * cos) - (y * sin), origin.Y + (x * sin) + (y * cos)));
            AssertHolds(jet.RangeX, (truth.X * cos) + (truth.Y * sin));
            AssertHolds(jet.RangeY, (truth.Y * cos) - (truth.X * sin));

            Fixed rest = truth.Value - oracle.Of(jet.Value.Mid) - (stepX * jet.SlopeX.Mid) - (stepY * jet.SlopeY.Mid);
            Fixed error =
                oracle.Of(jet.Value.Radius) + (Abs(stepX) * jet.SlopeX.Radius) + (Abs(stepY) * jet.SlopeY.Radius);
            AssertAtMost(rest, error + oracle.Of(jet.Above));
            AssertAtMost(-rest, error + oracle.Of(jet.Below));
        }
    }
}
