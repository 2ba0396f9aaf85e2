using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Arranging;

public sealed class BisectorTests
{
    private static readonly TourModel Pairs = TourModel.Through(2), Triples = TourModel.Through(3);
    private static readonly Point[] Street = [new(0, 0), new(1, 0), new(3, 0), new(4, 0), new(9, 0)];
    private static readonly Box Area = new(-20, -20, 30, 30);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void ToursGiveEveryKindOfCurve()
    {
        Point[] sites = [new(0, 0), new(3, 4), new(5, 0), new(0, -2), new(7, 7)];
        Assert.IsType<Line>(Bisector.Between(sites, Pairs, [0, 1], [0, 2]).Curve);
        var branch = Assert.IsType<Hyperbola>(Bisector.Between(sites, Pairs, [1, 0], [0, 3]).Curve);
        Assert.Equal(((At(3, 4), At(0, -2)), -3), (branch.Foci, branch.Difference.ToDouble()));
        Assert.IsType<FourFocusCurve>(Bisector.Between(sites, Pairs, [0, 3], [2, 4]).Curve);
        Assert.Equal(BisectorKind.Plane, Bisector.Between(sites, Triples, [0, 1, 2], [2, 1, 0]).Kind);

        Bisector detour = Bisector.Between(sites, Triples, [0, 4, 2], [0, 1, 2]);
        Assert.Equal((BisectorKind.Empty, null, 1), (detour.Kind, detour.Curve, detour.CompareAt(At(1, 1))));
    }

    [Fact]
    public void ToursAlongAStreetOnlyTouch()
    {
        Bisector ray = Bisector.Between(Street, Pairs, [0, 1], [0, 2]);
        CurvePiece piece = Assert.Single(ray.Pieces);
        Assert.Equal((BisectorKind.Touching, At(3, 0), null), (ray.Kind, piece.Start, piece.End));
        Assert.Equal([-1, 0, 0, -1], new[] { At(2, 0), At(3, 0), At(50, 0), At(50, 1) }.Select(ray.CompareAt));

        // Both are 4 long between their ends, and the ends of both have the same middle.
        Bisector rays = Bisector.Between([.. Street, new(2, 0)], Triples, [0, 5, 3], [1, 3, 2]);
        Assert.Equal(
            [At(0, 0), At(4, 0)], rays.Pieces.Select(part => part.Start!.Value).OrderBy(end => end.ToPoint().X));
    }

    [Fact]
    public void AFourFocusBisectorCanBeOnePointOrNone()
    {
        // The second tour adds two stops to the first, which are both on the way only from (0, 0).
        Point[] sites = [new(4, 0), new(0, 3), new(2, 1.5), new(3, 0.75), new(1, 0), new(0, 1)];
        var model = TourModel.Through(4);
        Bisector single = Bisector.Between(sites, model, [0, 3, 2, 1], [4, 0, 1, 5]);
        Assert.Equal(BisectorKind.Touching, single.Kind);
        Assert.Equal((At(0, 0), 0), (Assert.Single(single.Points), single.Pieces.Count));

        // Now no point has both of those ends on its way.
        sites[4] = new(5, -3);
        Assert.Equal(BisectorKind.Empty, Bisector.Between(sites, model, [0, 3, 2, 1], [4, 0, 1, 5]).Kind);
    }

    [Property(MaxTest = 150, Replay = "3,7")]
    public Property TheKindOfABisectorOfToursAgreesWithTheirLengths() => Input
        .Of(random =>
        {
            bool flat = random.Next(3) == 0;
            Point[] sites = Repeat(5, () => new Point(random.Next(5), flat ? 1 : random.Next(3)));
            (int Stops, bool IsOpen) tour = random.Pick((2, true), (3, false), (2, false), (2, false));
            return (sites, tour, random.Next(), random.Next());
        })
        .Keeping((sites, tour, _, _) => tour.Stops >= 2 && sites.Length >= tour.Stops)
        .ForAll((sites, tour, one, other) =>
        {
            TourModel model = tour.IsOpen ? TourModel.Through(tour.Stops).AsOpen() : TourModel.Through(tour.Stops);
            var oracle = new LabelOracle(sites, model, null);
            (int first, int second) = (one % oracle.Labels.Length, other % oracle.Labels.Length);
            Bisector bisector = Bisector.Between(sites, model, oracle.Labels[first], oracle.Labels[second]);
            Intersection itself = bisector.Intersect(bisector);
            foreach (Point point in Enumerable.Range(0, 21).Select(i => new Point((i % 7) - 1, i / 7)))
            {
                int sign = oracle.Compare(first, second, Dot.Of(point));
                ExactPoint exact = ExactPoint.From(point);
                Assert.Equal(sign, bisector.CompareAt(exact));
                Assert.Equal(sign, bisector.Curve?.Evaluate(exact).Sign ?? sign);
                Assert.Equal(sign == 0, bisector.Kind == BisectorKind.Plane || bisector.Points.Contains(exact)
                    || bisector.Pieces.Any(piece =>
                        piece.Curve.Evaluate(exact).Sign == 0 && Dot.Of(point).IsWithinEndsOf(piece)));
                Assert.True(bisector.Kind == BisectorKind.Curve || sign * bisector.CompareAt(At(0.3, 70.1)) >= 0);
            }

            Assert.Equal(
                (bisector.Pieces.Count, bisector.Points.Count, bisector.Kind == BisectorKind.Plane),
                (itself.Overlaps.Count, itself.Points.Count, itself.IsPlane));
        });

    [Fact]
    public void StraightModelsGiveLinesWithTheFirstWinnerOnTheLeft()
    {
        Point[] sites = [new(0, 0), new(4, 0), new(0, 6), new(4, 6)];
        int SideOfOrigin(Model model, int[] first, int[] second) =>
            Assert.IsType<Line>(Bisector.Between(sites, model, first, second).Curve).Evaluate(At(0, 0)).Sign;
        Assert.Equal(-1, SideOfOrigin(new NearestModel(), [0], [1]));
        Assert.Equal(1, SideOfOrigin(new FarthestModel(), [0], [1]));
        Assert.Equal(1, SideOfOrigin(new OrderedModel(2), [1, 0], [0, 1]));
        Assert.Equal(-1, SideOfOrigin(new OrderModel(2), [0, 1], [2, 3]));

        Bisector Between(int a, int b) => Bisector.Between(sites, new NearestModel(), [a], [b]);
        Assert.True(
            Assert.Single(Between(0, 1).Intersect(Between(0, 2)).Points).TryGetExactPosition(out ExactPoint center));
        Assert.Equal(At(2, 3), center);
        Assert.IsType<Line>(Assert.Single(Between(0, 1).Intersect(Between(3, 2)).Overlaps).Curve);
        Assert.Empty(
            Between(0, 1).Intersect(Between(0, 2), new Box(0, 0, 1.9, 5), Token).Points);
    }

    [Fact]
    public void RaysOfOneStreetShareARayASegmentOrNothing()
    {
        Bisector Beyond(int from, int near, int far) => Bisector.Between(Street, Pairs, [from, near], [from, far]);
        CurvePiece ray = Assert.Single(Beyond(0, 1, 2).Intersect(Beyond(0, 1, 3)).Overlaps);
        Assert.Equal((At(4, 0), null), (ray.Start, ray.End));
        CurvePiece segment = Assert.Single(Beyond(0, 1, 2).Intersect(
            Bisector.Between([.. Street, new(8, 0)], Pairs, [4, 5], [4, 3])).Overlaps);
        Assert.Equal((At(3, 0), At(4, 0)), (segment.Start, segment.End));
        Assert.Equal(new Point(3, 0), Assert.Single(Beyond(0, 1, 2).Intersect(Beyond(4, 3, 2)).Points).Position);
        Intersection apart = Beyond(0, 1, 3).Intersect(Beyond(4, 3, 2));
        Assert.Equal((0, 0), (apart.Points.Count, apart.Overlaps.Count));
    }

    [Property(MaxTest = 6, Replay = "11,13")]
    public Property EveryVertexOfATourDiagramIsWhereItsEdgesBisectorsMeet() => Input
        .Of(random => Layouts.Sites(Layout.Random, 8, random))
        .Keeping(sites => sites.Length >= 2 && Layouts.AreGeneric(sites))
        .ForAll(sites =>
        {
            Diagram diagram = Voronoi.Tour(sites, 2, Window.Rectangle(0.0, 0, 10, 10));
            Assert.All(diagram.Vertices.Where(vertex => !vertex.IsOnOutline), vertex =>
            {
                Bisector[] pair = [.. vertex.Edges.Take(2).Select(edge =>
                    Bisector.Between(sites, Pairs, edge.Left!.Value.Region.Sites, edge.Right!.Value.Region.Sites))];
                Intersection common = pair[0].Intersect(pair[1], Area);
                Assert.Contains(vertex.Position, common.Points.Select(point => point.Position));
                Assert.Distinct(common.Points.Select(point => point.Position));
                Assert.All(common.Certificate.Unresolved, spot => Assert.True(spot.Size < 1e-9));
                Assert.All(common.Points, point => Assert.All(pair, bisector =>
                    Assert.Equal(0, Dot.SignOf(Dot.FunctionOf(bisector.Curve!)(Dot.Of(point.PositionTo(110)))))));
            });
        });

    [Fact]
    public void ATangencyWithAFourFocusCurveIsReportedAsUndecided()
    {
        // The tours tie at the origin and are symmetric about the x axis, so the curve touches the y axis there.
        // It also crosses it twice nearby.
        Bisector curve = Bisector.Between([new(-4, 3), new(-4, -3), new(7.5, 0), new(8, 0)], Pairs, [0, 1], [2, 3]);
        Bisector axis = Bisector.Between([new(-1, 0), new(1, 0)], new NearestModel(), [0], [1]);
        Intersection common = curve.Intersect(axis, new Box(-1, -1, 1, 1.5), Token);
        UnresolvedSpot spot = Assert.Single(common.Certificate.Unresolved);
        Assert.Equal([0, 0], common.Points.Select(point => Dot.SignOf(
            Dot.FunctionOf(curve.Curve!)(Dot.Of(point.PositionTo(110))))));
        Assert.InRange(spot.Size, 2 * double.Hypot(spot.Center.X, spot.Center.Y), 1e-3);
        Assert.Contains("box", Assert.Throws<InvalidOperationException>(() => curve.Intersect(axis)).Message);
    }

    [Theory]
    [InlineData("it has 1 sites instead of 2", 0)]
    [InlineData("there is no site 5", 0, 5)]
    [InlineData("it has a site twice", 1, 1)]
    [InlineData("classes a, b, in this order", 1, 0)]
    public void WhatIsNoLabelIsRefused(string cause, params int[] label)
    {
        TourModel model = TourModel.InSequence(["a", "b", "a", "b", "b"], ["a", "b"]);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(
            "second", () => Bisector.Between(Street, model, [0, 1], label)).Message);
    }
}
