using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Topology;
using static ExactVoronoi.Tests.Measuring.Figure;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>
/// The tip of a branch, cut off by a line, has textbook measures. A four-focus curve with one focus on both sides is
/// the same branch, which puts the guided quadrature to the same test.
/// </summary>
public class HyperbolicSegmentTests
{
    // Half the distance of the foci, the gap from apex to focus as a fraction of that, the depth, and a shift.
    public static TheoryData<double, double, double, double> Tips => new()
    {
        { 5, 0.4, 7, 0 },
        { 5, 0.4, 1e-3, 0 },
        { 5, 0.4, 1e-40, 0 },
        { 1, 0.25, 1, 6_671_450 },
        { 1e5, 0.5, 1e-4, 0 },
        { 1, 1e-16, 10, 0 },
        { 1, 1e-32, 10, 0 },
        { 1e-9, 0.3, 10, 3 },
        { 2.220446049250313e-16, 0.7, 10, 1.5 },
        { 1, 0.999999999999, 1e-11, 0 },
    };

    [Theory]
    [MemberData(nameof(Tips))]
    public void ABranchHasItsTextbookMeasures(double c, double gap, double depth, double shift) =>
        Check(c, gap, depth, shift, disguised: false);

    [Theory]
    [MemberData(nameof(Tips))]
    public void AFourFocusCurveThatIsABranchHasThemToo(double c, double gap, double depth, double shift) =>
        Check(c, gap, depth, shift, disguised: true);

    [Theory]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 1)]
    public void AThinBranchEndsWhereItFirstMeetsASpotThatCoversBothArms(double from, double length)
    {
        // The edge comes in along the upper arm, towards the tip at x = 1. The spot is at x = 3.
        var branch = new Hyperbola(new Point(1, 0), new Point(-1, 0), RootSum.From((Rational)1e-40 - 2));
        foreach (double off in new[] { 1e-12, -1e-12 })
        {
            var spot = new VertexDefinition.Merged(new Point(3, off), 1e-11);
            VertexDefinition source =
                from == 3 ? spot : Crossing(branch, Vertical(from), new(from, 1e-20, from, 1e-19));
            Diagram diagram = new Figure().Add(source, branch).Add(spot, Horizontal(0)).ToDiagram();
            Expect.Close(length, diagram.Edges[0].Length);
            double tip = diagram.Evaluator.ArcOf(0).Sample(1e-3).Min(t => diagram.Edges[0].PointAt(t).X);
            Assert.Equal(from > 3 ? 3 : 1, tip, 1e-3);
        }
    }

    private static void Check(double c, double gap, double depth, double shift, bool disguised)
    {
        c = shift + c - shift;
        Fixed a = c * (1 - (Fixed)gap), b = ((c * (Fixed)c) - (a * a)).Sqrt(), cosh = (a + depth) / a;
        Fixed sinh = ((cosh * cosh) - 1).Sqrt(), area = a * b * ((sinh * cosh) - (sinh + cosh).Log());
        double half = (b * sinh).ToDouble();

        // The frame's origin is the apex, and the edge runs from the upper arm to the lower one.
        Dyadic semiAxis = c * (1.0 - (Dyadic)gap);
        var frame = new Frame(new DyadicPoint(semiAxis + shift, shift), new DyadicPoint(1.0, 0.0));
        RationalPoint inner = new Point(shift + c, shift), outer = new Point(shift - c, shift);
        RationalPoint other = new Point(-7, 3);
        RootSum difference = RootSum.From(-2 * (Rational)semiAxis);
        Curve curve = disguised
            ? new FourFocusCurve(inner, other, other, outer, difference)
            : new Hyperbola(inner, outer, difference);
        Line cut = Vertical(semiAxis + shift + depth);
        Diagram diagram = new Figure()
            .Add(
                Crossing(curve, cut, new Box(depth, half / 2, depth, 2 * half), frame),
                curve,
                Piece(new Box(-depth, -2 * half, 2 * depth, 2 * half), MonotoneKind.OverY, frame: frame))
            .Add(Crossing(curve, cut, new Box(depth, -2 * half, depth, -half / 2), frame), cut)
            .ToDiagram();

        Region region = diagram.Regions[0];
        double length = Length(a.ToDouble(), b.ToDouble(), (sinh + cosh).Log().ToDouble());
        Point centroid = new((shift + (a * a * b * sinh * sinh * sinh * 2 / 3 / area)).ToDouble(), shift);
        Expect.Close(area.ToDouble(), region.Area);
        Expect.Close(length + (2 * half), region.Perimeter);
        Assert.InRange(Expect.Distance(centroid, region.Centroid), 0, (1e-9 * length / 2) + (3e-16 * centroid.X));
        Assert.InRange(Expect.FaithfulArc(diagram, 0, 1e-4 * length), 1, 60);

        Point tangent = diagram.Edges[0].TangentAt(0), velocity = new(-(a * sinh).ToDouble(), -(b * cosh).ToDouble());
        double speed = Expect.Distance(default, velocity);
        Assert.InRange(Expect.Distance(tangent, new(velocity.X / speed, velocity.Y / speed)), 0, 1e-9);
    }

    /// <summary>Simpson's rule over the hyperbolic angle.</summary>
    private static double Length(double a, double b, double angle)
    {
        const int Steps = 20_000;
        double Speed(int i) => double.Hypot(a * Math.Sinh(angle * i / Steps), b * Math.Cosh(angle * i / Steps));
        double Pair(int i) => Speed(2 * i) + (4 * Speed((2 * i) + 1)) + Speed((2 * i) + 2);
        return 2 * angle / (3 * Steps) * Enumerable.Range(0, Steps / 2).Sum(Pair);
    }
}
