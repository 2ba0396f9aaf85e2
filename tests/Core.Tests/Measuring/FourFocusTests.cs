using ExactVoronoi.Algebra;
using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;
using static ExactVoronoi.Tests.Measuring.Figure;

namespace ExactVoronoi.Tests.Measuring;

public class FourFocusTests
{
    // Between its foci, this curve's function is about x y^2: it changes sign on the y axis, and touches zero on the x
    // axis.
    private static readonly FourFocusCurve Touching = Through(default, new(1, 0), new(-4, 0), new(-1, 0), new(4, 0));

    [Fact]
    public void AClosedCurveWithOneVertexEnclosesItsEllipse()
    {
        // Two foci on either side of the origin and 1e20 away add a constant, to 1e-19. What is left has semi-axes 5
        // and 4.
        FourFocusCurve curve = Through(new Point(4, 2.4), new(-3, 0), new(3, 0), new(0, 1e20), new(0, -1e20));
        var turned = new Frame(new Point(1, 1), new Point(0, 1));
        Diagram diagram = new Figure().Add(
            At(4, 2.4),
            curve,
            Piece(new Box(-4, 0, 4, 5), MonotoneKind.OverX, new Box(-4, 0, -4, 100)),
            new ArcEnclosure(Frame.Identity, new Box(-6, -3, 0, 3), MonotoneKind.OverY, turned, new Box(-4, 1, -4, 9)),
            Piece(new Box(-6, -3, -1, 5), MonotoneKind.OverY, new Box(-6, -3, -1, -3), turned),
            Piece(new Box(0, -3, 6, 3), MonotoneKind.OverY)).ToDiagram();
        Expect.Close(20 * Math.PI, diagram.Regions[0].Area);
        static double Speed(int i) => double.Hypot(5 * double.SinPi(i / 100.0), 4 * double.CosPi(i / 100.0));
        Expect.Close(Enumerable.Range(0, 200).Sum(Speed) * Math.PI / 100, diagram.Edges[0].Length);
        Assert.InRange(Expect.Distance(default, diagram.Regions[0].Centroid), 0, 1e-8);

        // The fewest chords that can do are about 150.
        Assert.InRange(Expect.FaithfulArc(diagram, 0, 1e-3), 140, 230);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1e-8)]
    [InlineData(1e-25)]
    public void ASliverBetweenTwoCurvesHasItsArea(double width)
    {
        // One curve is the other moved up, so the area between them is a parallelogram's.
        FourFocusCurve lower = Through(new Point(0, 0), new(-1, 2), new(2, 3), new(0.5, -1), new(3, -4));
        RationalPoint up = new(0, width);
        var upper = new FourFocusCurve(lower.C + up, lower.D + up, lower.A + up, lower.B + up, -lower.Difference);
        Box left = new(-1, -1, -1, 1.5), right = new(2, -1, 2, 1.5), all = new(-1, -1, 2, 1.5);
        ArcEnclosure half = Piece(all, MonotoneKind.OverX, new Box(0.3, -1, 0.3, 1));
        Diagram diagram = new Figure()
            .Add(Crossing(lower, Vertical(-1), left), lower, half, Piece(all, MonotoneKind.OverX))
            .Add(Crossing(lower, Vertical(2), right), Vertical(2))
            .Add(Crossing(upper, Vertical(2), right), upper, Piece(all, MonotoneKind.OverX))
            .Add(Crossing(upper, Vertical(-1), left), Vertical(-1).Reversed())
            .ToDiagram();
        Expect.Close(3 * width, diagram.Regions[0].Area);
        Assert.Equal(0.5, diagram.Regions[0].Centroid.X, 3e-9);
        Expect.Close(width, diagram.Edges[1].Length);
        Expect.Close(diagram.Edges[0].Length, diagram.Edges[2].Length);
        Assert.InRange(Expect.FaithfulArc(diagram, 0, 1e-4), 10, 70);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(0, 1)]
    public void AMirrorLineIsOneChordEvenOnItsBoxsSide(double left, double right)
    {
        FourFocusCurve curve = Through(default, new(-1, 1), new(-2, 5), new(1, 1), new(2, 5));
        Diagram diagram = new Figure()
            .Add(At(0, 0), curve, Piece(new Box(left, 0, right, 3), MonotoneKind.OverY))
            .Add(At(0, 3), Line.Through(new Point(0, 3), new Point(-2, 0)))
            .Add(At(-2, 0), Horizontal(0))
            .ToDiagram();
        Expect.Close(3, diagram.Regions[0].Area);
        Expect.Close(3, diagram.Edges[0].Length);
        Assert.Equal(1, Expect.FaithfulArc(diagram, 0, 1e-9));
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(-1, 2)]
    [InlineData(0, 2)]
    public void ACurveMayCrossALineOnWhichTheFunctionVanishes(double from, double to)
    {
        Diagram diagram = new Figure()
            .Add(At(0, from), Touching, Piece(new Box(-0.5, from, 0.25, to), MonotoneKind.OverY))
            .Add(At(0, to), Line.Through(new Point(0, to), new Point(-2, 0)))
            .Add(At(-2, 0), Line.Through(new Point(-2, 0), new Point(0, from)))
            .ToDiagram();
        Expect.Close(to - from, diagram.Regions[0].Area);
        Expect.Close(to - from, diagram.Edges[0].Length);
        Assert.Equal(1, Expect.FaithfulArc(diagram, 0, 1e-9));
        Assert.All(
            [0, 0.5, 1], t => Assert.InRange(Expect.Distance(new(0, 1), diagram.Edges[0].TangentAt(t)), 0, 1e-9));
    }

    [Theory]
    [InlineData(0.625)]
    [InlineData(0.62500001)]
    [InlineData(0.7)]
    [InlineData(0.55)]
    public void ATouchOfZeroIsNotTakenForTheCrossing(double guess)
    {
        // This slanted line leaves the y axis at ordinate 0, and meets the x axis at 0.625.
        var function = new SourceFunction<Binary64>(Touching, new VertexEnclosure(new Point(0, -0.375), 0, null), 1);
        var strip = new Strip<Binary64>(new(0.6, 0.8), 0, -0.5, 1);
        Transversal<Binary64>.Crossing crossing = strip.Solve(function, 0, guess);
        Assert.InRange(crossing.Error, Math.Abs(crossing.Ordinate.ToDouble()), 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(-1e-12)]
    public void ACornerAtAFocusIsMeasuredWhereverThePiecesEnd(double miss)
    {
        FourFocusCurve curve = Through(new Point(0, miss), default, new(0, 5), new(0, -4), new(0, -4));
        (Box box, double constant) = (new(-1, -1, 1, 2), curve.Difference.ToDouble());
        ArcEnclosure UpTo(double x) => Piece(box, MonotoneKind.OverX, box with { MinX = x, MaxX = x });
        Diagram Cut(params double[] exits) => new Figure()
            .Add(
                Crossing(curve, Vertical(-1), box with { MaxX = -1 }),
                curve,
                [.. exits.Select(UpTo), Piece(box, MonotoneKind.OverX)])
            .Add(Crossing(curve, Vertical(1), box with { MinX = 1 }), Horizontal(Height(1, constant)).Reversed())
            .ToDiagram();

        // The curve is symmetric about its corner. Chords graded towards that, twice as many again, and Richardson's
        // rule give the truth.
        (double Area, double Length) Polygon(int count)
        {
            Point[] points = [.. Enumerable.Range(0, count + 1)
                .Select(i => Math.Pow(i / (double)count, 4)).Select(x => new Point(x, Height(x, constant)))];
            return (
                points.Zip(points.Skip(1), (p, q) => (q.X - p.X) * ((2 * points[^1].Y) - p.Y - q.Y)).Sum(),
                2 * points.Zip(points.Skip(1), Expect.Distance).Sum());
        }

        ((double Area, double Length) coarse, (double Area, double Length) fine) = (Polygon(2000), Polygon(4000));
        foreach (Diagram diagram in new[] { Cut(), Cut(0), Cut(-0.3, 1e-5) })
        {
            Expect.Close(((4 * fine.Area) - coarse.Area) / 3, diagram.Regions[0].Area);
            Expect.Close(((4 * fine.Length) - coarse.Length) / 3, diagram.Edges[0].Length);
            Assert.InRange(Expect.FaithfulArc(diagram, 0, 1e-5), 2, 300);
        }
    }

    [Fact]
    public void MergedPiecesAreStraightAndMergedVerticesMayBeOffTheCurve()
    {
        FourFocusCurve curve = Through(default, new(-1, 1), new(-2, 5), new(1, 1), new(2, 5));
        Diagram diagram = new Figure()
            .Add(
                new VertexDefinition.Merged(new Point(0.003, 0), 0.01),
                curve,
                Piece(new Box(-0.01, -0.01, 0.01, 0.004), MonotoneKind.Merged, new Box(-1, 0.004, 1, 0.004)),
                Piece(new Box(-1, 0, 1, 3), MonotoneKind.OverY))
            .Add(new VertexDefinition.Merged(new Point(1e-11, 3), 2e-11), Line.Through(
                new Point(0, 3), new Point(-2, 0)))
            .Add(At(-2, 0), Horizontal(0))
            .ToDiagram();
        Expect.Close(3.000006, diagram.Regions[0].Area);
        Expect.Close(3.001, diagram.Edges[0].Length);
        Assert.InRange(Expect.Distance(new(-0.6, 0.8), diagram.Edges[0].TangentAt(0.2)), 0, 1e-12);
        Assert.InRange(diagram.Evaluator.ArcOf(0).Sample(1e-6).Count, 3, 4);
        Assert.False(diagram.Vertices[0].TryGetExactPosition(out _));
    }

    [Fact]
    public void BoxesMayShrinkFarBelowRoundingTowardsASaddle()
    {
        // The diagonals of a rectangle tie on both of its axes, which cross at (1, 1).
        FourFocusCurve curve = Through(new Point(1, 1), new(-1, 0), new(3, 2), new(-1, 2), new(3, 0));
        var frame = new Frame(new Point(1, 1), new Point(1, 0));
        ArcEnclosure[] enclosures = [.. Enumerable.Range(0, 130).Select(i => Math.ScaleB(1, -i)).Select(side => Piece(
            new Box(-side / 3, side / 2, side / 2, side), MonotoneKind.OverY, new Box(
                -1, side / 2, 1, side / 2), frame))];
        Diagram diagram = new Figure()
            .Add(At(1, 2), curve, [.. enclosures, Piece(
                new Box(-1e-39, 0, 1e-39, 1e-39), MonotoneKind.OverY, null, frame)])
            .Add(At(1, 1), Horizontal(1))
            .Add(At(3, 1), Line.Through(new Point(3, 1), new Point(1, 2)))
            .ToDiagram();
        Expect.Close(1, diagram.Regions[0].Area);
        Expect.Close(1, diagram.Edges[0].Length);
        Assert.Equal(1, Expect.FaithfulArc(diagram, 0, 1e-9));
        Assert.InRange(Expect.Distance(new(0, -1), diagram.Edges[0].TangentAt(1)), 0, 1e-9);
    }

    [Fact]
    public void AWedgeLeadsIntoASaddlePastTheOtherArc()
    {
        // The box also holds part of the line x = 1, but the wedge does not.
        FourFocusCurve curve = Through(new Point(1, 1), new(-1, 0), new(3, 2), new(-1, 2), new(3, 0));
        var frame = new Frame(new Point(1, 1), new DyadicPoint(4.0, 3.0).Divide(5.0, 260));
        Diagram diagram = new Figure()
            .Add(At(1, 1), curve, Piece(new Box(0, -2, 2, 2), MonotoneKind.Wedge, null, frame))
            .Add(At(3, 1), Line.Through(new Point(3, 1), new Point(1, 2)))
            .Add(At(1, 2), Vertical(1).Reversed())
            .ToDiagram();
        Expect.Close(1, diagram.Regions[0].Area);
        Expect.Close(2, diagram.Edges[0].Length);
        Assert.Equal(1, Expect.FaithfulArc(diagram, 0, 1e-9));
        Assert.InRange(Expect.Distance(new(1, 0), diagram.Edges[0].TangentAt(0)), 0, 1e-9);
    }

    [Fact]
    public void AnEnclosureThatMissesItsCurveGivesALargeError()
    {
        FourFocusCurve curve = Through(default, new(-1, 1), new(-2, 5), new(1, 1), new(2, 5));
        VertexEnclosure source = new(new Point(0, 0), 0, null), target = new(new Point(0, 3), 0, null);
        ArcEnclosure[] enclosures = [Piece(new Box(0.5, 0, 1, 3), MonotoneKind.OverY)];
        SegmentMoments bulge =
            new TracedArc<Binary64>(curve, source, target, enclosures, ArcPrecision.First.Tolerance).Measure(
                needsLength: true);
        Assert.True(bulge.LengthError > 1e-3 && bulge.AreaError > 1e-3);
    }

    /// <summary>The y of the cornered curve, by bisection.</summary>
    private static double Height(double x, double constant)
    {
        (double low, double high) = (-1, 2);
        for (int i = 0; i < 60; i++)
        {
            double y = (low + high) / 2;
            bool below = double.Hypot(x, y) + double.Hypot(x, y - 5) - (2 * double.Hypot(x, y + 4)) > constant;
            (low, high) = below ? (y, high) : (low, y);
        }

        return low;
    }
}
