using PeterO.Numbers;
using QuikGraph;
using QuikGraph.Algorithms.ConnectedComponents;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Arranging;

public sealed class ArrangementTests
{
    private static readonly Window Frame = Window.Rectangle(-10.0, -10, 10, 10);

    // x² / 9 - y² / 16 = 1, with x positive.
    private static readonly Hyperbola Standard = Hyperbola.FromFoci(At(-5, 0), At(5, 0), Number(6));

    [Fact]
    public void OverlappingPiecesShareEdgesThatListThemAll()
    {
        Arrangement arrangement = Checked(
            Segment(0, 0, 4, 4), Ray(2, 2, 1, 1), Through(7, 7, 3, 3), Segment(10, -3, 10, 20));
        Assert.Equal(
            ["0,1,2", "0,2", "1,2", "2", "3"],
            arrangement.Edges.Select(edge => string.Join(',', arrangement.CurvesOf(edge)))
                .Where(list => list != "").Order());
        Assert.Equal([200, 200], arrangement.Faces.Select(face => face.Area));
    }

    [Fact]
    public void OneBranchStatedInTwoWaysIsOneEdge()
    {
        Arrangement arrangement = Checked(
            Hyperbola.FromFoci(At(-5, 0), At(5, 0), RootSum.Sqrt(18)),
            Hyperbola.FromFoci(At(5, 0), At(-5, 0), -RootSum.Sqrt(8) - RootSum.Sqrt(2)));
        Assert.Equal([0, 1], arrangement.CurvesOf(Assert.Single(arrangement.Edges, edge => !edge.IsOutline)));
    }

    [Theory]
    [InlineData(-1, 0, 3)]
    [InlineData(0, 1, 4)]
    [InlineData(1, 2, 5)]
    public void ATangentIsToldFromLinesAHairAway(int shift, int vertices, int faces)
    {
        ERational x = ERational.Create(EInteger.FromInt32(shift), EInteger.FromInt32(10).Pow(200)) + 3;
        Arrangement arrangement = Build(Frame, Standard, Line.FromEquation(1, 0, -x));
        arrangement.CheckInvariants();
        Assert.Equal((vertices, faces), (Inner(arrangement).Length, arrangement.Faces.Count));
    }

    [Fact]
    public void BranchesThatTouchAtAnIrrationalPointAreOrderedAroundIt()
    {
        // All four have their apex at (√2, 0), and one opens the other way.
        Hyperbola Centered(double focus) => Hyperbola.FromFoci(At(-focus, 0), At(focus, 0), RootSum.Sqrt(8));
        Hyperbola opposed = Hyperbola.FromFoci(At(9, 0), At(-1, 0), Number(8) - RootSum.Sqrt(8));
        Arrangement arrangement = Checked(Centered(2), Centered(3), opposed, Centered(7), Through(0, 0, 1, 0));
        Vertex apex = Assert.Single(Inner(arrangement));
        Assert.Equal((10, new Point(Math.Sqrt(2), 0)), (apex.Degree, apex.Position));
        Assert.Equal("1.41421356237309504880168872420969807856967187537695", apex.PositionTo(50).X.ToString());
    }

    [Fact]
    public void BranchesWithTheSameCurvatureAtTheirApexMeetOnce()
    {
        // With b² / a equal, they have a contact of order four: a = 3, b² = 16, and a = 2/3, b² = 32/9.
        ExactPoint Focus(int thirds) => new(ERational.Create(thirds, 3), 0);
        Hyperbola other = Hyperbola.FromFoci(Focus(1), Focus(13), RootSum.FromRational(ERational.Create(4, 3)));
        Vertex apex = Assert.Single(Inner(Checked(Standard, other, Through(3, 0, 3, 1))));
        Assert.True(apex.TryGetExactPosition(out ExactPoint position));
        Assert.Equal((6, At(3, 0)), (apex.Degree, position));
    }

    [Fact]
    public void ThreeBisectorsOfWeightedSitesMeetInOneVertex()
    {
        (ExactPoint a, ExactPoint b, ExactPoint c) = (At(-4.1, -3.3), At(5.7, -2.9), At(0.3, 6.1));
        (RootSum first, RootSum second) = (RootSum.Sqrt(2) - RootSum.Sqrt(7), RootSum.Sqrt(11) - RootSum.Sqrt(3));
        Arrangement arrangement = Checked(
            Hyperbola.FromFoci(a, b, first), Hyperbola.FromFoci(b, c, second),
            Hyperbola.FromFoci(a, c, first + second));
        Assert.Equal(6, Assert.Single(Inner(arrangement)).Degree);
    }

    [Theory]
    [InlineData(1e-16)]
    [InlineData(1e-40)]
    public void ABranchThinnerThanRoundingEnclosesItsArea(double offset)
    {
        // But for terms in offset³, the branch is y = ±offset √((x² / 25 - 1) / 3), for x from 5 to 10.
        Arrangement arrangement = Checked(BranchThrough(At(-5, 0), At(5, 0), At(10, offset)), Through(7, 0, 7, 1));
        double expected = 2 * offset / Math.Sqrt(3) * 5 * (Math.Sqrt(3) - (Math.Log(2 + Math.Sqrt(3)) / 2));
        Assert.Equal(1, arrangement.Faces.Select(face => face.Area).Order().Take(2).Sum() / expected, 1e-9);
    }

    [Fact]
    public void AThinBranchIsMeasuredFromItsExactFoci()
    {
        // The branch of the test above, shrunk to a third.
        ExactPoint Third(double x, double y) => new(ERational.FromDouble(x) / 3, ERational.FromDouble(y) / 3);
        Arrangement arrangement = Build(
            Frame, BranchThrough(Third(-5, 0), Third(5, 0), Third(10, 1e-40)),
            Line.Through(Third(10, 0), Third(10, 1)));
        double expected = 1e-39 / 9 * (1 - (Math.Log(2 + Math.Sqrt(3)) / Math.Sqrt(12)));
        Assert.Equal(1, arrangement.Faces.Min(face => face.Area) / expected, 1e-9);
    }

    [Fact]
    public void AProofWithTooManyRootsIsRefused()
    {
        // Mirror images meet on the mirror, here with 15 independent roots.
        int[] primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];
        RootSum difference = primes.Aggregate(RootSum.Zero, (sum, prime) => RootSum.Sqrt(prime) - sum);
        Assert.Contains("square roots", Assert.Throws<ArithmeticException>(() => Build(
            Frame,
            Hyperbola.FromFoci(At(-4, -4), At(-1, 3), difference),
            Hyperbola.FromFoci(At(4, -4), At(1, 3), difference),
            Through(0, 0, 0, 1))).Message);
    }

    [Fact]
    public void IslandsAndDanglingSegmentsAreHolesOfTheFaceAroundThem()
    {
        Arrangement arrangement = Checked(
            [.. Square(-4, 4), .. Square(-1, 1), Segment(2, 2, 3, 2), Segment(4, 0, 6, 0)]);
        Assert.Equal(
            [(4, 1), (60, 3), (336, 2)], arrangement.Faces.Select(face => (face.Area, face.Rings.Count)).Order());
        Edge loose = arrangement.Locate(new Point(2.5, 2)).Edge!.Value;
        Assert.Equal((60, loose.Left), (loose.Left!.Value.Area, loose.Right));
        Assert.Equal(1, arrangement.Locate(new Point(6, 0)).Vertex!.Value.Degree);
        Assert.Equal(default, arrangement.Locate(new Point(11, 0)));

        var components = new ConnectedComponentsAlgorithm<Vertex, Edge>(arrangement.EdgeGraph);
        components.Compute();
        Assert.Equal(4, components.ComponentCount);
        Assert.Equal(
            [64, 396], arrangement.Adjacency.Edges.Select(pair => pair.Source.Area + pair.Target.Area).Order());
        Assert.Equal(2, arrangement.Adjacency.AdjacentDegree(loose.Left.Value));
        Assert.False(arrangement.Adjacency.ContainsEdge(new SEquatableEdge<Face>(loose.Left.Value, loose.Left.Value)));
    }

    [Fact]
    public void WhatOnlyTouchesTheWindowFromOutsideLeavesNoTrace()
    {
        Arrangement arrangement = Build(
            Window.Rectangle(0.0, -1, 3, 1), Standard, Segment(1, 1, 1, 5), Through(-1, 0, 0, 1));
        Assert.Equal((4, 4, 1), (arrangement.Vertices.Count, arrangement.Edges.Count, arrangement.Faces.Count));
    }

    [Fact]
    public void ThePlaneAroundBoundedCurvesIsOneFaceWithHoles()
    {
        Arrangement arrangement = Build(Window.Plane, [.. Square(0, 1), Segment(3, 3, 4, 4)]);
        arrangement.CheckInvariants();
        Face around = arrangement.Locate(new Point(-1e300, 0)).Face!.Value;
        Assert.Equal((double.PositiveInfinity, 2), (around.Area, around.Rings.Count));
        Assert.Equal(4 + (2 * Math.Sqrt(2)), around.Perimeter, 1e-12);
        Assert.Equal(1, arrangement.Locate(new Point(0.5, 0.5)).Face!.Value.Area);
        Assert.Empty(Assert.Single(Build(Window.Plane).Faces).Rings);
    }

    [Fact]
    public void TheManualsExampleHasATangentVertex()
    {
        Hyperbola branch = Hyperbola.FromFoci(new ExactPoint(-5, 0), new ExactPoint(5, 0), 2 * RootSum.Sqrt(9));
        CurvePiece ray = CurvePiece.Ray(new ExactPoint(0, 0), new ExactPoint(2, 1));
        Arrangement arrangement = Build(Window.Plane, branch, Line.FromEquation(1, 0, -3), ray);
        Vertex apex = arrangement.Locate(new Point(3, 0)).Vertex!.Value;
        Assert.Equal([0, 0, 1, 1], apex.Edges.SelectMany(arrangement.CurvesOf).Order());
    }

    [Fact]
    public void ABranchNeverMeetsItsAsymptotes()
    {
        Arrangement arrangement = Build(Window.Plane, Standard, Through(0, 0, 3, 4), Through(0, 0, 3, -4));
        arrangement.CheckInvariants();
        Assert.Equal((2, 5, 5), (arrangement.Vertices.Count, arrangement.Edges.Count, arrangement.Faces.Count));
        Edge branch = Assert.Single(arrangement.Edges, edge => edge.Curve is Hyperbola);
        Assert.True(branch.Source.IsAtInfinity && branch.Target.IsAtInfinity && double.IsInfinity(branch.Length));
        Assert.Throws<InvalidOperationException>(() => branch.TangentAt(0.5));
        Assert.Throws<InvalidOperationException>(() => branch.Source.Position);
        Assert.Equal(branch.Left, arrangement.Locate(new Point(1, 0)).Face);
        Assert.Equal(branch.Right, arrangement.Locate(new Point(3e12 + 1, 4e12)).Face);
    }

    [Fact]
    public void BadCurvesAreRefusedWithTheCause()
    {
        static void Refuses(string cause, Func<object> make) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(make).Message);

        Refuses("both zero", () => Line.FromEquation(0, 0, 1));
        Refuses("not finite", () => Line.FromEquation(1, ERational.NaN, 1));
        Refuses("two different points", () => Through(1, 2, 1, 2));
        Refuses("two different ends", () => Segment(1, 2, 1, 2));
        Refuses("out of range", () => Ray(1e31, 0, 0, 0));
        Refuses("finite", () => At(double.NaN, 0));
        Refuses("Line.Between", () => Hyperbola.FromFoci(At(0, 0), At(1, 1), RootSum.Sqrt(8) - (2 * RootSum.Sqrt(2))));
        Refuses("CurvePiece.Ray", () => Hyperbola.FromFoci(At(0, 0), At(1, 1), -RootSum.Sqrt(2)));
        Refuses("no point has it", () => Hyperbola.FromFoci(At(0, 0), At(1, 1), Number(1.5)));
        Refuses("Curve 1 is null", () => Build(Frame, Standard, null!));
        Refuses("at most 1000", () => Arrangement.Build(Enumerable.Repeat<CurvePiece>(Standard, int.MaxValue), Frame));
        Refuses("not one of this", () => Build(Frame).CurvesOf(Build(Frame).Edges[0]));
        Point[] sites = [new(0, 0), new(1, 0), new(5, 5), new(5, 7)];
        Curve fourFocus = Bisector.Between(sites, TourModel.Through(2), [0, 1], [2, 3]).Curve!;
        Refuses("Curve 0 is a FourFocusCurve", () => Build(Frame, fourFocus));
    }

    [Fact]
    public void BuildingCanBeCancelled() => Assert.Throws<OperationCanceledException>(
        () => Arrangement.Build([Standard], Frame, null, new CancellationToken(canceled: true)));

    private static Vertex[] Inner(Arrangement arrangement) =>
        [.. arrangement.Vertices.Where(vertex => !vertex.IsOnOutline)];

    private static Arrangement Build(Window window, params CurvePiece[] curves) => Arrangement.Build(curves, window);

    private static Arrangement Checked(params CurvePiece[] curves)
    {
        Arrangement arrangement = Build(Frame, curves);
        new ArrangementOracle(arrangement).Check();
        return arrangement;
    }
}
