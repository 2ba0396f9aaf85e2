using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Metrics;

[Properties(Replay = "2,9", MaxTest = 50)]
public class MetricTests
{
    [Fact]
    public void NamedMetricsHaveTheirFormulas()
    {
        (Point from, Point to) = (new(1, 2), new(-2, 6));
        Assert.Equal(
            [5, 7, 4], new[] { Metric.Euclidean, Metric.L1, Metric.LInfinity }.Select(each => each.Distance(from, to)));
        RootSum octile = Metric.FromAngles(0, 45, 90, 135).Distance(ExactPoint.From(from), ExactPoint.From(to));
        Assert.Equal(0, RootSum.Compare(RootSum.FromRational(1) + RootSum.Sqrt(18), octile));
    }

    [Fact]
    public void AnglesAreTakenModulo180InAnyOrder()
    {
        Assert.Same(Metric.L1, Metric.FromAngles(-90, 540, 270));
        Assert.Equal(Metric.FromAngles(10.1, 45, 100), Metric.FromAngles(-80, 190.1, 225, 10.1));
        Assert.Equal(Metric.FromAngles(0, 45, 90, 135), Metric.FromDirections((2, -2), (0, -1), (-7, 0), (1, 1)));
        Assert.NotEqual(Metric.LInfinity, Metric.FromAngles(45, 135));
        Assert.Equal([10.1, 45, 100], Metric.FromAngles(-80, 190.1, 225).Angles);
        Assert.Equal([-80, 190.1], Metric.FromAngles(-80, 190.1, 225).ReplacedAngles);
    }

    [Theory]
    [InlineData("there are 0")]
    [InlineData("there is 1", 10.1, 190.1)]
    [InlineData("there is 1", 0.0, 1e-30)]
    [InlineData("NaN is not a finite number", 0.0, double.NaN)]
    [InlineData("Infinity is not a finite number", 0.0, 90.0, double.PositiveInfinity)]
    public void BadAnglesAreRefused(string cause, params double[] angles) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Metric.FromAngles(angles)).Message);

    [Fact]
    public void LimitsAreKept()
    {
        Assert.Throws<ArgumentException>(() => Metric.FromAngles(Enumerable.Range(0, 181).Select(i => i / 2.0)));
        Assert.Throws<ArgumentException>(() => Metric.FromDirections((1, 0), (0, 0)));
        Assert.Throws<ArgumentException>(() => Metric.FromDirections(Enumerable.Range(1, 20).Select(x => (x, 1))));
    }

    [Property]
    public Property ACornerIsOnTheUnitCircleAndWithin1e15OfItsAngle() => Input
        .Of(random => random.Next(2) == 0 ? 15_000 * random.Next(1, 12) : random.Next(1, 180_000))
        .Keeping(thousandths => thousandths > 0)
        .ForAll(thousandths =>
        {
            decimal degrees = thousandths / 1000m;
            RootPoint corner = Metric.FromAngles(0, (double)degrees).Corners[1];
            Assert.Equal(0, ((corner.X * corner.X) + (corner.Y * corner.Y) - RootSum.FromRational(1)).Sign);

            Fixed radians = Fixed.Of(EDecimal.PI(EContext.ForPrecision(100)) * EDecimal.FromDecimal(degrees)) / 180;
            (Fixed cos, Fixed sin, Fixed term) = (0, 0, 1);
            for (int power = 0; power < 120; power += 2)
            {
                (cos, term) = (cos + term, term * radians / (power + 1));
                (sin, term) = (sin + term, -term * radians / (power + 2));
            }

            double miss = Fixed.Hypot(Fixed.Of(corner.X) - cos, Fixed.Of(corner.Y) - sin).ToDouble();
            Assert.InRange(miss, 0, degrees % 15 == 0 ? 1e-90 : 1e-15);
        });

    [Fact]
    public void ATurnedGridStaysPerpendicular()
    {
        IReadOnlyList<RootPoint> corners = Metric.FromAngles(29.3, 119.3).Corners;
        Assert.Equal(new RootPoint(-corners[0].Y, corners[0].X), corners[1]);
    }

    [Property]
    public Property SumsOfRootsMultiplyAndDivideExactly() => Input
        .Of(random => (Terms(random), Terms(random)))
        .ForAll((first, second) =>
        {
            (RootSum a, RootSum b) = (Sum(first), Sum(second));
            Assert.Equal(0, AreaOracle.Sign(Fixed.Of(a * b) - (Fixed.Of(a) * Fixed.Of(b))));
            if (b.Sign != 0)
            {
                Assert.Equal(0, AreaOracle.Sign(Fixed.Of(a / b) - (Fixed.Of(a) / Fixed.Of(b))));
            }

            Assert.Throws<DivideByZeroException>(() => a / (RootSum.Sqrt(8) - RootSum.Sqrt(2) - RootSum.Sqrt(2)));
        });

    [Fact]
    public void ALineWithARationalEquationIsALine()
    {
        RootSum factor = RootSum.FromRational(1) - RootSum.Sqrt(2), one = RootSum.FromRational(1);
        Curve line = Assert.IsType<Line>(RootLine.FromEquation(factor, factor + factor, -factor));
        Assert.Equal([1, 0, -1],
            new Point[] { new(0, 0), new(1, 0), new(1, 1) }.Select(x => line.Evaluate(ExactPoint.From(x)).Sign));
        Assert.IsType<RootLine>(RootLine.FromEquation(factor, factor, one));
        Assert.Throws<ArgumentException>(() => RootLine.FromEquation(RootSum.Zero, factor - factor, one));
    }

    private static (Rational Factor, Rational Radicand)[] Terms(Random random) => Repeat(random.Next(1, 4), () => (
        new Rational(random.Next(-9, 10), random.Next(1, 7)), new Rational(random.Next(1, 40), random.Next(1, 5))));

    private static RootSum Sum((Rational Factor, Rational Radicand)[] terms) => terms.Aggregate(
        RootSum.Zero, (sum, term) => sum + (Draw.Exact(term.Factor) * RootSum.Sqrt(Draw.Exact(term.Radicand))));
}
