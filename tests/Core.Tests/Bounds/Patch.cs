using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>
/// A square from which a test draws its points. Its size is between 1e-50 and 1e30, and it may be much smaller than its
/// distance from the origin, so that differences cancel.
/// </summary>
/// <param name="Scale">The binary exponent of the coordinates.</param>
/// <param name="Cancelled">The number of leading bits that the points share.</param>
/// <param name="Seed">Fixes the points.</param>
internal sealed record Patch(int Scale, int Cancelled, Seed Seed)
{
    public static Input<Patch> Any => Input.Of(Draw);

    public double Size => Math.ScaleB(1, Scale - Cancelled);

    public static Patch Draw(Random random) =>
        new(random.Pick(-164, 97, random.Next(-164, 98)), random.Pick(0, 0, 10, 30), Seed.Draw(random));

    public static Fixed Exact(Rational value) => new Fixed(value.Numerator) / new Fixed(value.Denominator);

    /// <summary>The greatest double that is not above a number, and the least that is not below it.</summary>
    public static (double Low, double High) Bracket(Fixed value)
    {
        double near = value.ToDouble();
        int side = (value - near).Sign;
        return (side < 0 ? Math.BitDecrement(near) : near, side > 0 ? Math.BitIncrement(near) : near);
    }

    public static void AssertWithin(Fixed truth, double approx, double error) =>
        Assert.InRange(Math.Abs((truth - approx).ToDouble()), 0, error);

    /// <summary>The nearest coordinates that a site may have.</summary>
    public static Point Site(double x, double y) => new(Math.Abs(x) < 1e-50 ? 0 : x, Math.Abs(y) < 1e-50 ? 0 : y);

    public Point Next(Random random)
    {
        double Coordinate() => (Cancelled == 0 ? 0 : Math.ScaleB(1, Scale)) + (Size * ((4 * random.NextDouble()) - 2));
        return Site(Coordinate() * (Math.PI / 3), Coordinate() * (Math.E / 3));
    }

    /// <summary>Two different points.</summary>
    public (Point From, Point To) NextPair(Random random) =>
        (Next(random), Next(random)) is var pair && pair.Item1 != pair.Item2 ? pair : NextPair(random);

    /// <summary>A point that doubles cannot hold.</summary>
    public RationalPoint NextRational(Random random) =>
        Next(random) + (new Rational(1, 7) * ((RationalPoint)Next(random) - Next(random)));

    /// <summary>Sites whose distances from a center differ by rounding alone.</summary>
    public Point[] Ring(Random random, Point center, int count) => Repeat(count, () =>
    {
        (double sine, double cosine) = Math.SinCos(7 * random.NextDouble());
        return Site(center.X + (Size * cosine), center.Y + (Size * sine));
    });
}
