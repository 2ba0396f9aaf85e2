namespace ExactVoronoi.Predicates;

/// <summary>
/// Whether a point lies in the circle through three others, exactly, for points in the range of a site. Swapping any
/// two arguments negates the result.
/// </summary>
internal static class InCircle
{
    // With u = 2^-53, a squared length carries 4 roundings and a cross product 4 (relative to the sum of its two
    // products' magnitudes). Their product adds one and the first sum one; the last sum keeps the sign. As
    // |ax by| + |ay bx| <= (|a|² + |b|²) / 2, those magnitudes add up to at most |a|²|b|² + |b|²|c|² + |c|²|a|².
    // That bound is too wide for long thin triangles, so the magnitudes themselves are tried next. The second-order
    // terms and the 12 roundings of a bound stay below 256u². Sites are multiples of 2^-219, so nothing underflows.
    private const double RelativeError = (10 + (256 * Interval.Roundoff)) * Interval.Roundoff;

    /// <summary>1 if d is inside the circle through a, b, c (counterclockwise), -1 if outside, 0 if on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(in Point a, in Point b, in Point c, in Point d) => Of(a, b, c, d, out _);

    /// <summary>The same, with the stage that decided.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(in Point a, in Point b, in Point c, in Point d, out Stage stage)
    {
        double ax = a.X - d.X, ay = a.Y - d.Y, bx = b.X - d.X, by = b.Y - d.Y, cx = c.X - d.X, cy = c.Y - d.Y;
        double aa = (ax * ax) + (ay * ay), bb = (bx * bx) + (by * by), cc = (cx * cx) + (cy * cy);
        double determinant =
            (aa * ((bx * cy) - (by * cx))) + (bb * ((cx * ay) - (cy * ax))) + (cc * ((ax * by) - (ay * bx)));
        stage = Stage.Filter;
        return Math.Abs(determinant) > RelativeError * ((aa * bb) + (cc * (aa + bb)))
            ? determinant > 0 ? 1 : -1
            : Closely(a, b, c, d, determinant, out stage);
    }

    private static int Closely(in Point a, in Point b, in Point c, in Point d, double determinant, out Stage stage)
    {
        Point p = new(a.X - d.X, a.Y - d.Y), q = new(b.X - d.X, b.Y - d.Y), r = new(c.X - d.X, c.Y - d.Y);
        if (Math.Abs(determinant) > RelativeError * (Magnitude(p, q, r) + Magnitude(q, r, p) + Magnitude(r, p, q)))
        {
            stage = Stage.Filter;
            return determinant > 0 ? 1 : -1;
        }

        stage = Stage.FixedWidth;
        if (IsDifference(p, a, d) && IsDifference(q, b, d) && IsDifference(r, c, d)
            && FixedInCircle.TrySign(p, q, r, out int sign))
        {
            return sign;
        }

        stage = Stage.Expansion;
        if (Determinant<DoubleDoubleInterval>(a, b, c, d).TrySign(out sign))
        {
            return sign;
        }

        stage = Stage.BigInteger;
        return Determinant<Dyadic>(a, b, c, d).Sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Magnitude(Point a, Point b, Point c) =>
        ((a.X * a.X) + (a.Y * a.Y)) * (Math.Abs(b.X * c.Y) + Math.Abs(b.Y * c.X));

    // Of the two checks, the one that subtracts the operand of larger magnitude is free of rounding (Dekker).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDifference(Point rounded, in Point a, in Point b) =>
        a.X - rounded.X == b.X && rounded.X + b.X == a.X && a.Y - rounded.Y == b.Y && rounded.Y + b.Y == a.Y;

    private static T Determinant<T>(Point a, Point b, Point c, Point d)
        where T : IEnclosure<T>
    {
        T ax = T.Difference(a.X, d.X), bx = T.Difference(b.X, d.X), cx = T.Difference(c.X, d.X);
        T ay = T.Difference(a.Y, d.Y), by = T.Difference(b.Y, d.Y), cy = T.Difference(c.Y, d.Y);
        return (((ax * ax) + (ay * ay)) * ((bx * cy) - (by * cx)))
            + (((bx * bx) + (by * by)) * ((cx * ay) - (cy * ax)))
            + (((cx * cx) + (cy * cy)) * ((ax * by) - (ay * bx)));
    }
}
