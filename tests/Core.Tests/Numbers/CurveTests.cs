using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Numbers;

[Properties(MaxTest = 200, Replay = "1,3")]
public class CurveTests
{
    [Property]
    public void ACurveFromFociHasTheSignOfItsEquation(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Point Any(int side) => new(side * random.Next(1, 4), random.Next(3));
        int count = random.Next(1, 3);
        Point[] added = [.. Enumerable.Range(0, count).Select(_ => Any(-1))];
        Point[] taken = [.. Enumerable.Range(0, count).Select(_ => Any(1))];
        (int radicand, Point at) = (random.Next(3), new(random.Next(-4, 5) / 2.0, random.Next(-4, 5)));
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
            new CurveOracle(curve).At(at.X, at.Y).ToDouble(), curve.Evaluate(new ExactPoint(at)).ToDouble(), 1e-150);

        bool twoFoci = added.Distinct().Count() + taken.Distinct().Count() == 2;
        Assert.IsType(!twoFoci ? typeof(FourFocusCurve) : radicand == 0 ? typeof(Line) : typeof(Hyperbola), curve);
    }

    [Fact]
    public void ALineIsNegativeOnItsLeft()
    {
        var line = Line.Through(new Point(1, 1), new Point(3, 2));
        Assert.Equal([-1, 0, 1], new Point[] { new(1, 2), new(5, 3), new(3, 1) }.Select(point => line.At(point).Sign));
        Assert.True(line.Coincides(Line.Through(new Point(7, 4), new Point(5, 3))));
        Assert.False(line.Coincides(Line.Through(new Point(1, 2), new Point(3, 3))));
    }
}
