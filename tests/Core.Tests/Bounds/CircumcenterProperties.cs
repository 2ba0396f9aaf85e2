using ExactVoronoi.Straight;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Bounds;

public sealed class CircumcenterProperties
{
    // The third site is near the line through the others, so that the determinant cancels by up to 12 digits.
    [Property(MaxTest = 2000, Replay = "3,7")]
    public Property TheTrueCenterIsWithinTheError() => Input
        .Of(random =>
        {
            (double size, double bend) = (Math.ScaleB(1, random.Next(-100, 90)), Math.ScaleB(1, -random.Next(40)));
            double offset = random.Next(2) * size * random.Next(1000);
            Point Site(double along) => new(
                offset + (size * (along + (bend * random.NextDouble()))),
                size * ((0.7 * along) + (bend * random.NextDouble())));
            return (Site(random.NextDouble()), Site(-random.NextDouble()), Site(random.NextDouble()));
        })
        .ForAll((a, b, c) =>
        {
            if (Circumcenter.Of(a, b, c) is var (center, error))
            {
                (ERational x, ERational y) = TrueCenter(a, b, c);
                ERational miss = (x - center.X.High - center.X.Low).Abs() + (y - center.Y.High - center.Y.Low).Abs();
                Assert.InRange(miss.ToDouble(), 0, error);
            }
        });

    [Fact]
    public void OnlyNearlyCollinearSitesAreLeftToOthers()
    {
        Assert.Equal(new Point(2, 1.5), Circumcenter.Of(new(0, 0), new(4, 0), new(0, 3))?.Point.ToPoint());
        Assert.Null(Circumcenter.Of(new(0, 0), new(1, 1), new(2, 2 + 1e-12)));
    }

    /// <summary>By Cramer's rule on the equations of two bisectors.</summary>
    private static (ERational X, ERational Y) TrueCenter(Point a, Point b, Point c)
    {
        static ERational Square(Point p) => ((ERational)p.X * p.X) + ((ERational)p.Y * p.Y);
        (ERational A, ERational B, ERational C) Bisector(Point p) =>
            (2 * ((ERational)p.X - a.X), 2 * ((ERational)p.Y - a.Y), Square(p) - Square(a));
        var (first, second) = (Bisector(b), Bisector(c));
        ERational determinant = (first.A * second.B) - (first.B * second.A);
        return (((first.C * second.B) - (first.B * second.C)) / determinant,
            ((first.A * second.C) - (first.C * second.A)) / determinant);
    }
}
