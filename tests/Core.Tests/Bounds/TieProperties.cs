using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Oracle;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The enclosures of vertices and of other points hold the true points.</summary>
public sealed class TieProperties
{
    [Property(MaxTest = 150, Replay = "73,79")]
    public Property AProvedTieIsWithinItsRadiusAndHasItsOrientation() => TieScene.Any.ForAll(scene =>
    {
        (Route[] routes, Oracle oracle) = (scene.Make(), scene.Oracle);
        var near = Box.Around(scene.Point, Math.ScaleB(1, scene.Scale));
        TripleTie?[] ties =
        [
            TripleTie.Find(routes[0], routes[1], routes[2], scene.Point, near),
            TripleTie.Refine(routes[0], routes[1], routes[2], scene.Point),
        ];
        Assert.True(scene.Narrowness > 8 || Array.TrueForAll(ties, tie => tie is not null));
        foreach (TripleTie tie in ties.OfType<TripleTie>())
        {
            Fixed Exact(DoubleDouble value) => oracle.Of(value.High) + oracle.Of(value.Low);
            (Fixed X, Fixed Y) estimate = (Exact(tie.Estimate.X), Exact(tie.Estimate.Y));
            (Fixed X, Fixed Y) truth = Assert.NotNull(oracle.Tie(routes, estimate));
            AssertAtMost(Fixed.Hypot(truth.X - estimate.X, truth.Y - estimate.Y), oracle.Of(tie.Radius));
            Assert.True(Holds(oracle, tie.Place, truth));

            // The determinant keeps its sign throughout the square in which the tie is the only one.
            foreach (int way in (int[])[-1, 1])
            {
                (Fixed, Fixed) corner =
                    (estimate.X + oracle.Of(tie.UniqueHalf), estimate.Y + oracle.Of(way * tie.UniqueHalf));
                var g = oracle.Difference(routes[1], routes[0], corner);
                var h = oracle.Difference(routes[2], routes[0], corner);
                Assert.Equal(tie.IsCounterclockwise, ((g.X * h.Y) - (g.Y * h.X)).Sign > 0);
            }
        }
    });

    [Property(MaxTest = 200, Replay = "79,83")]
    public Property OneOfTheBoxesOfApolloniusHoldsTheTie() => Input
        .Of(random => TieScene.Draw(random) with { Kind = (TieScene.Kinds)random.Next(3) })
        .Keeping(scene => scene.Kind != TieScene.Kinds.Closed)
        .ForAll(scene =>
        {
            (Route[] routes, Oracle oracle, var boxes) = (scene.Make(), scene.Oracle, new Box[2]);
            Assert.True(Apollonius.Applies(routes[0], routes[1], routes[2]));
            int count = Apollonius.Solve(routes[0], routes[1], routes[2], boxes);
            Assert.True(count >= 0 || scene.Narrowness > 4);
            if (count >= 0 && oracle.Tie(routes, oracle.Of(scene.Point)) is { } truth)
            {
                Assert.Contains(boxes[..count], box => Holds(oracle, box, truth));
            }
        });

    [Property(MaxTest = 300, Replay = "83,89")]
    public Property TheBoxOfTwoNearlyParallelLinesHoldsTheirIntersection() => ThinScene.Any.ForAll(scene =>
    {
        (Point[] sites, var oracle) = (scene.Make().Routes[0].Foci.Points, new Oracle(scene.Scale));
        if (LineIntersection.Of(sites[0], sites[1], sites[2], sites[3]) is { IsEmpty: false } point)
        {
            (var p, var q, var r, var s) =
                (oracle.Of(sites[0]), oracle.Of(sites[1]), oracle.Of(sites[2]), oracle.Of(sites[3]));
            Fixed share = (((r.X - p.X) * (s.Y - r.Y)) - ((r.Y - p.Y) * (s.X - r.X))) /
                (((q.X - p.X) * (s.Y - r.Y)) - ((q.Y - p.Y) * (s.X - r.X)));
            (Fixed, Fixed) truth = (p.X + (share * (q.X - p.X)), p.Y + (share * (q.Y - p.Y)));
            Assert.True(Holds(oracle, Box.Around(point.Center, point.Half), truth));
        }
    });

    [Property(MaxTest = 300, Replay = "89,97")]
    public Property ARoundedFrameIsWithinItsErrorOfTheExactOne() => TieScene.Any.ForAll(scene =>
    {
        (Oracle oracle, (double sin, double cos)) = (scene.Oracle, Math.SinCos(Math.Tau * scene.Turns[0]));
        (double x, double y) = (Math.ScaleB(scene.Turns[1], scene.Scale), Math.ScaleB(scene.Turns[2], scene.Scale));
        var frame = new RoundedFrame(scene.Point, cos, sin);
        (Fixed length, (Fixed X, Fixed Y) origin) = (Fixed.Hypot(cos, sin), oracle.Of(scene.Point));
        (Fixed, Fixed) truth = (
            origin.X + (((oracle.Of(x) * cos) - (oracle.Of(y) * sin)) / length),
            origin.Y + (((oracle.Of(x) * sin) + (oracle.Of(y) * cos)) / length));
        AssertAtMost(oracle.Distance(frame.ToGlobal(x, y), truth), oracle.Of(frame.Error(x + y)));
    });

    private static bool Holds(Oracle oracle, Box box, (Fixed X, Fixed Y) point) =>
        (point.X - oracle.Of(box.MinX)).Sign >= 0 && (oracle.Of(box.MaxX) - point.X).Sign >= 0 &&
        (point.Y - oracle.Of(box.MinY)).Sign >= 0 && (oracle.Of(box.MaxY) - point.Y).Sign >= 0;
}
