using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 200, Replay = "1,3")]
public class CurveTests
{
    [Property]
    public Property ACurveFromFociHasTheSignOfItsEquation() => Input
        .Of(random => (
            Repeat(random.Next(1, 3), () => (Added: Focus(random, side: -1), Taken: Focus(random, side: 1))),
            random.Next(3),
            new Point(random.Next(-4, 5) / 2.0, random.Next(-4, 5))))
        .Keeping((pairs, _, _) => pairs.Length > 0 && pairs.All(pair => pair.Added.X < 0 && pair.Taken.X > 0))
        .ForAll((pairs, radicand, at) =>
        {
            Point[] added = [.. pairs.Select(pair => pair.Added)], taken = [.. pairs.Select(pair => pair.Taken)];
            Curve curve = Curve.FromFoci(
                [.. added.Select(point => (RationalPoint)point)],
                [.. taken.Select(point => (RationalPoint)point)],
                RootSum.Root(radicand));

            Fixed Total(Point[] foci) =>
                foci.Aggregate(default(Fixed), (sum, f) => sum + Fixed.Hypot(at.X - f.X, at.Y - f.Y));
            double truth = (Total(added) - Total(taken) - ((Fixed)radicand).Sqrt()).ToDouble();
            int sign = Math.Abs(truth) < 1e-150 ? 0 : Math.Sign(truth);
            Assert.Equal(sign, curve.Evaluate(new ExactPoint(at)).Sign);
            Assert.Equal(-sign, curve.Reversed().Evaluate(new ExactPoint(at)).Sign);
            Assert.Equal(sign, curve.Scaled(new Rational(3, 7)).Evaluate(new Rational(3, 7) * (RationalPoint)at).Sign);
            Assert.Equal(
                new CurveOracle(curve).At(at.X, at.Y).ToDouble(),
                curve.Evaluate(new ExactPoint(at)).ToDouble(),
                1e-150);

            bool twoFoci = added.Distinct().Count() + taken.Distinct().Count() == 2;
            Assert.IsType(
                !twoFoci ? typeof(FourFocusCurve) : radicand == 0 ? typeof(Line) : typeof(Hyperbola), curve);
        });

    [Fact]
    public void ALineIsNegativeOnItsLeft()
    {
        var line = Line.Through(new Point(1, 1), new Point(3, 2));
        Assert.Equal([-1, 0, 1], new Point[] { new(1, 2), new(5, 3), new(3, 1) }.Select(point => line.At(point).Sign));
        Assert.True(line.Coincides(Line.Through(new Point(7, 4), new Point(5, 3))));
        Assert.False(line.Coincides(Line.Through(new Point(1, 2), new Point(3, 3))));
    }

    private static Point Focus(Random random, int side) => new(side * random.Next(1, 4), random.Next(3));
}
