namespace ExactVoronoi.Straight;

/// <summary>The center of the circle through three sites, in double-doubles. Nearly every vertex is one.</summary>
internal static class Circumcenter
{
    // Beyond this ratio of the determinant's terms to its value, errors of second order would count.
    private const double MostCancellation = 1e10;

    /// <summary>
    /// The center and a bound of its distance from the true one, or null if the sites are nearly collinear.
    /// </summary>
    /// <remarks>
    /// Let U be one rounding. The offsets p and q from the first site are exact. A squared length takes 2U, so a
    /// numerator is off by 4U of the sum N of its two products' magnitudes, and the determinant d by 2U of its own sum
    /// D. The quotient is then off by (4U N + 2U N D / |d|) / 2|d|, and its own rounding adds U N / 2|d|. Adding the
    /// first site takes U of the result. Sites are multiples of 2^-219 and below 2^100, so no product underflows or
    /// overflows.
    /// </remarks>
    public static (RealPoint<DoubleDouble> Point, double Error)? Of(Point a, Point b, Point c)
    {
        var origin = new RealPoint<DoubleDouble>(a.X, a.Y);
        RealPoint<DoubleDouble> p = new RealPoint<DoubleDouble>(b.X, b.Y) - origin;
        RealPoint<DoubleDouble> q = new RealPoint<DoubleDouble>(c.X, c.Y) - origin;
        DoubleDouble pp = p.Dot(p), qq = q.Dot(q), determinant = p.Cross(q);
        double size = Math.Abs(determinant.High);
        double cancellation = (Math.Abs(p.X.High * q.Y.High) + Math.Abs(p.Y.High * q.X.High)) / size;
        if (!(cancellation <= MostCancellation))
        {
            return null;
        }

        DoubleDouble divisor = determinant + determinant;
        var offset =
            new RealPoint<DoubleDouble>(((pp * q.Y) - (qq * p.Y)) / divisor, ((qq * p.X) - (pp * q.X)) / divisor);
        RealPoint<DoubleDouble> center = origin + offset;

        // Both coordinates' errors are added. The 6 for 5 covers the terms of second order.
        double numerators = (pp.High * q.Size) + (qq.High * p.Size);
        double error = (numerators * (6 + (2 * cancellation)) / (2 * size)) + center.Size;
        return (center, DoubleDouble.Roundoff * error * Interval.Up);
    }
}
