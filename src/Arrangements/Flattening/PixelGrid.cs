using System.Numerics;

namespace ExactVoronoi.Flattening;

/// <summary>
/// The multiples of a power of two, up to 2^53 of it, and the square pixel around each. A pixel has its left and
/// bottom side, as if it were shifted by (-ε, -ε²).
/// </summary>
internal readonly struct PixelGrid(double spacing)
{
    public double Spacing => spacing;

    public Point Round(Point point) => new(Round(point.X), Round(point.Y));

    public Point Round(RationalPoint point) => new(Round(point.X), Round(point.Y));

    /// <summary>Whether the segment between two grid points meets the pixel of a third, exactly.</summary>
    public bool Meets(Point from, Point to, Point pixel)
    {
        if (pixel.X < Math.Min(from.X, to.X) || pixel.X > Math.Max(from.X, to.X)
            || pixel.Y < Math.Min(from.Y, to.Y) || pixel.Y > Math.Max(from.Y, to.Y))
        {
            return false;
        }

        (Int128 stepX, Int128 stepY) = (Steps(from.X, to.X), Steps(from.Y, to.Y));

        // Twice the cross product at the pixel's center, and the most that it changes from there to a corner.
        Int128 center = 2 * ((stepX * Steps(from.Y, pixel.Y)) - (stepY * Steps(from.X, pixel.X)));
        Int128 toCorner = Int128.Abs(stepX) + Int128.Abs(stepY);

        // The shift adds ε stepY - ε² stepX to the cross product, which decides a line through a corner.
        int shift = Int128.Sign(stepY != 0 ? stepY : -stepX);
        return Int128.Abs((2 * center) + shift) < 2 * toCorner;
    }

    private long Steps(double from, double to) => (long)(to / spacing) - (long)(from / spacing);

    private double Round(double value)
    {
        double steps = value / spacing, floor = Math.Floor(steps);
        return (floor + (steps - floor >= 0.5 ? 1 : 0)) * spacing;
    }

    private double Round(Rational value)
    {
        Rational steps = (value / spacing) + 0.5;
        (BigInteger whole, BigInteger rest) = BigInteger.DivRem(steps.Numerator, steps.Denominator);
        return (long)(rest.Sign < 0 ? whole - 1 : whole) * spacing;
    }
}
