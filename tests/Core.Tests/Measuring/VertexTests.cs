using ExactVoronoi.Algebra;
using ExactVoronoi.Evaluation;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Measuring.Figure;

namespace ExactVoronoi.Tests.Measuring;

public class VertexTests
{
    private static readonly Point A = new(-3, 1), B = new(-2, -2), C = new(4, 1), D = new(3, -3), E = new(0, 5);

    [Property(MaxTest = 100, Replay = "1,3")]
    public Property BothStagesEncloseAPlantedVertexAndItRoundsCorrectly() => Input
        .Of(random => (
            random.Next(2) * 6_671_450.0,
            Repeat(9, () => new Point(random.Double(0), random.Double(0))),
            random.Next(30)))
        .Keeping((_, shifts, _) => shifts.Length == 9)
        .ForAll((offset, shifts, places) =>
        {
            int used = 0;
            Point Near(double x, double y) => new(offset + x + shifts[used].X, offset + y + shifts[used++].Y);
            RationalPoint truth = (RationalPoint)Near(0, 0) + new RationalPoint(new(1, 3001), new(1, 7001));
            Point approx = truth.ToPoint();
            var definition = new VertexDefinition.Isolated(
                Through(truth, Near(-9, 3), Near(-7, -2), Near(8, 4), Near(9, -3)),
                Through(truth, Near(3, -9), Near(-2, -7), Near(4, 8), Near(-3, 9)),
                Frame.Identity,
                new Box(approx.X - 0.3, approx.Y - 0.2, approx.X + 0.2, approx.Y + 0.4),
                new Point(approx.X + 1e-9, approx.Y));
            double Miss(DyadicPoint point) => Expect.Distance(default, (truth - point).ToPoint());

            Assert.True(ExtendedRefiner.TryRefine(definition, out RealPoint<DoubleDouble> extended, out double error));
            Assert.InRange(error, Miss(extended.ToDyadic()), 1e-25 * (10 + offset));
            var refiner = new VertexRefiner(definition);
            Assert.True(refiner.Refine(-400));
            Assert.InRange(refiner.Error.ToDouble(), Miss(refiner.Point), Math.ScaleB(1, -400));
            Assert.Equal((Rational.PowerOfTen(-places) * truth).ToPoint(), VertexOf(definition, places).Position);
        });

    [Fact]
    public void AVertexHasAsManyDigitsAsAreAskedFor()
    {
        // x^2 / 9 - y^2 / 16 = 1 meets y = -4 at x = sqrt(18).
        var branch = new Hyperbola(new Point(-5, 0), new Point(5, 0), RootSum.From(6));
        Vertex vertex = VertexOf(Crossing(branch, Horizontal(-4), new Box(3, -4, 9, -4)));
        (EDecimal x, EDecimal y) = vertex.PositionTo(2000);
        var unit = EDecimal.Create(1, -2000);
        Assert.Equal((-1, 1), ((((x - unit) * (x - unit)) - 18).Sign, (((x + unit) * (x + unit)) - 18).Sign));
        Assert.Equal((0, -2000), (y.CompareToValue(-4), y.Exponent.ToInt32Checked()));
        Assert.Equal(new Point(Math.Sqrt(18), -4), vertex.Position);
        Assert.False(vertex.TryGetExactPosition(out _));
        Assert.Throws<ArgumentOutOfRangeException>(() => vertex.PositionTo(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => vertex.PositionTo(10_001));
    }

    [Fact]
    public void TwoLinesCrossAtAKnownRationalPoint()
    {
        Curve first = Line.Through(new Point(0, 0), new Point(1, 2));
        Curve second = Line.Through(new Point(1, 0), new Point(0, 1));
        Vertex vertex = VertexOf(Crossing(first, second, new Box(0, 0, 1, 1)), places: 1);
        Assert.True(vertex.TryGetExactPosition(out ExactPoint point));
        Assert.Equal(new ExactPoint(ERational.Create(1, 30), ERational.Create(2, 30)), point);
        Assert.Equal(("0.0333", "0.0667"), (vertex.PositionTo(4).X.ToString(), vertex.PositionTo(4).Y.ToString()));
    }

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(3, 1.0000000000000004)]
    public void ZeroAndATieDoNotLoop(int halfUlps, double rounded)
    {
        RationalPoint truth = new(0, (Rational)1 + Math.ScaleB(halfUlps, -53));
        Vertex vertex =
            VertexOf(Crossing(Through(truth, A, B, C, D), Through(truth, B, D, E, E), new Box(-0.1, 0.8, 0.2, 1.1)));
        Assert.Equal(new Point(0, rounded), vertex.Position);
    }

    [Theory]
    [InlineData(1e-8)]
    [InlineData(1e-16)]
    [InlineData(1e-40)]
    public void CurvesMayCrossAtATinyAngle(double nudge)
    {
        RationalPoint truth = new(new(1, 3), new(1, 7));
        var box = new Box(0.3, 0.1, 0.4, 0.2);
        Vertex vertex = VertexOf(Crossing(Through(truth, A, B, C, E), Through(truth, A, B, C, new(nudge, 5)), box));
        Assert.Equal(truth.ToPoint(), vertex.Position);
    }

    [Fact]
    public void TheBoxMayBeThinAndTurned()
    {
        DyadicPoint direction = new DyadicPoint(3.0, 4.0).Divide(5.0, 260);
        var frame = new Frame(new DyadicPoint((Dyadic)0.25 + 1e-20, 0.5), direction);
        RationalPoint truth = frame.ToGlobal(new Point(1e-3, 3e-36));
        Curve first = Through(truth, A, B, C, D), second = Through(truth, B, D, E, E);
        Vertex vertex = VertexOf(Crossing(first, second, new Box(-0.01, 0, 0.05, 1e-35), frame));
        Assert.Equal(truth.ToPoint(), vertex.Position);
        Assert.InRange((Fixed.Of(vertex.PositionTo(90).Y) - Fixed.Of(truth.Y.ToERational())).ToDouble(), -1e-90, 1e-90);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-9, 1e-9)]
    [InlineData(-1e-32, 2e-32)]
    [InlineData(0, -1e-70)]
    public void AFocusMayBeAtOrNextToTheVertex(double x, double y)
    {
        RationalPoint truth = new Point(x, y);
        Curve first = Through(truth, default, new(-5, 0), new(4, 1), new(4, -1)), second = Through(truth, B, D, E, E);
        Vertex vertex = VertexOf(Crossing(first, second, new Box(-0.1, -0.2, 0.2, 0.1)));
        Assert.Equal(new Point(x, y), vertex.Position);
        Assert.Equal(truth == default, vertex.TryGetExactPosition(out _));
    }

    [Fact]
    public void AZeroOutsideTheBoxIsNotTakenForTheVertex()
    {
        var branch = new Hyperbola(new Point(-5, 0), new Point(5, 0), RootSum.From(6));
        var definition =
            new VertexDefinition.Isolated(branch, Vertical(5), Frame.Identity, new Box(5, 0.1, 5, 6), new(5, -5.3));
        Assert.Equal(new Point(5, 16.0 / 3), VertexOf(definition).Position);
    }

    private static Vertex VertexOf(VertexDefinition definition, int places = 0) =>
        new Figure().Add(definition, Vertical(0)).ToDiagram(places).Vertices[0];
}
