using PeterO.Numbers;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Arranging;

public sealed class ParabolaTests
{
    private static readonly Window Frame = Window.Rectangle(-10.0, -10, 10, 10);

    // y = x² / 4.
    private static readonly Parabola Standard = Upright(0, 0, 1);

    [Fact]
    public void AChordCutsOffArchimedesSegment()
    {
        Arrangement plane = Arrangement.Build([Standard, Through(-2, 1, 4, 4)], Window.Plane, null, Token);
        plane.CheckInvariants();
        Face segment = plane.Locate(new Point(0, 1)).Face!.Value;
        Assert.Equal(5, plane.Faces.Count);
        Assert.Equal(9, segment.Area, 1e-12);
        Assert.Equal(1, segment.Centroid.X, 1e-12);
        Assert.Equal(1.6, segment.Centroid.Y, 1e-12);
    }

    [Fact]
    public void OneParabolaStatedInTwoWaysIsOneEdge()
    {
        var backward = Parabola.FromFocus(At(0, 1), Through(7, -1, -2, -1));
        Arrangement arrangement = Checked(Standard, backward);
        Assert.Equal([0, 1], arrangement.CurvesOf(Assert.Single(arrangement.Edges, edge => !edge.IsOutline)));
        Assert.Single(Intersection.Between(Standard, backward).Overlaps);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    public void ATangentIsToldFromLinesAHairAway(int shift, int points)
    {
        ERational lift = ERational.Create(EInteger.FromInt32(shift), EInteger.FromInt32(10).Pow(200));
        Assert.Equal(points, Intersection.Between(Standard, Line.FromEquation(1, -1, lift - 1)).Points.Count);
    }

    /// <summary>
    /// The branch has b² / a = 24/5 as its radius of curvature, and the double after 2.4 is a hair above 12/5.
    /// </summary>
    [Fact]
    public void CurvesThatOsculateAreOrderedAroundTheirApex()
    {
        Hyperbola branch = BranchThrough(At(0, -12), At(0, 2), At(0, 0));
        Hyperbola gentle = BranchThrough(At(0, -10), At(0, 5), At(0, 0));
        Parabola wider = Upright(0, 0, 3), opposed = Upright(0, 0, -3);
        Parabola exact = Parabola.FromFocus(
            new ExactPoint(0, ERational.Create(12, 5)), Line.FromEquation(0, 5, 12));
        Arrangement arrangement = Checked(branch, gentle, wider, exact, opposed, Standard, Through(0, 0, 1, 0));
        Assert.Equal(14, arrangement.Locate(new Point(0, 0)).Vertex!.Value.Degree);
        Assert.Single(Intersection.Between(branch, exact).Points);
        Assert.Equal(3, Intersection.Between(Upright(0, 0, Math.BitIncrement(2.4)), branch).Points.Count);
    }

    /// <summary>y = x² / 4 - 4 and x = y² / 4 - 4 meet where x = y, and where x + y = -4.</summary>
    [Fact]
    public void TwoParabolasMeetInFourPoints()
    {
        var sideways = Parabola.FromFocus(At(-3, 0), Through(-5, 0, -5, 1));
        Parabola upright = Upright(0, -4, 1);
        double root = 2 * Math.Sqrt(5);
        Assert.Equal(
            [new(-4, 0), new(2 - root, 2 - root), new(0, -4), new Point(2 + root, 2 + root)],
            Intersection.Between(upright, sideways).Points.Select(point => point.Position),
            (a, b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) < 1e-14);
        Assert.Equal(4, Checked(upright, sideways, Through(0, 0, 1, 1)).Vertices.Count(vertex => !vertex.IsOnOutline));
    }

    [Fact]
    public void FarCrossingsOfNarrowAndNearlyParallelCurvesAreFound()
    {
        Parabola narrow = Upright(0, 0, Math.ScaleB(1, -100));
        Assert.Equal(
            [new(0, 0), new Point(Math.ScaleB(1, -18), Math.ScaleB(1, 62))],
            Intersection.Between(narrow, Through(0, 0, Math.ScaleB(1, -80), 1)).Points.Select(point => point.Position));
        Assert.Equal(new Point(6, 9), Assert.Single(Intersection.Between(Standard, Ray(6, 0, 6, 1)).Points).Position);
        Assert.Empty(Intersection.Between(Standard, Segment(6, 0, 6, 8)).Points);
        Assert.Empty(Intersection.Between(Standard, Upright(0, 3, 1)).Points);
        Assert.Equal(3, Arrangement.Build([Standard, Upright(0, 3, 1)], Window.Plane, null, Token).Faces.Count);
    }

    [Fact]
    public void AnIrrationalLineMeetsItWhereAnotherLineDoes()
    {
        // Both lines pass through (2√2, 2).
        Curve steep = RootLine.FromEquation(Number(1), Number(0), -RootSum.Sqrt(8));
        Arrangement arrangement = Checked(steep, Through(0, 2, 1, 2), Standard);
        Assert.Equal([4, 6], arrangement.Vertices.Where(v => !v.IsOnOutline).Select(v => v.Degree).Order());
        Assert.Throws<ArgumentException>(() => Intersection.Between(steep, Standard));
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private static Parabola Upright(double x, double y, double focal) =>
        Parabola.FromFocus(At(x, y + focal), Through(0, y - focal, 1, y - focal));

    private static Arrangement Checked(params CurvePiece[] curves)
    {
        Arrangement arrangement = Arrangement.Build(curves, Frame, null, Token);
        new ArrangementOracle(arrangement).Check();
        return arrangement;
    }
}
