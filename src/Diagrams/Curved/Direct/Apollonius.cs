namespace ExactVoronoi.Curved;

/// <summary>
/// Encloses all ties of three routes whose differences have three foci in all. That is Apollonius's problem, which
/// needs no halving however thin the hyperbolas are.
/// </summary>
/// <remarks>
/// With one focus as the origin and r = |x|, the ties are |x - e| = r + k for two foci e and constants k. If |k| > |e|
/// there is none. Otherwise squaring adds no solution, and gives e·x = m - k r with m = (|e|² - k²) / 2. By Cramer's
/// rule D x = P + r Q. So the ties are the positive roots of (|Q|² - D²) r² + 2 P·Q r + |P|² = 0, whose discriminant
/// is four times D² |P|² - (P × Q)². Intervals carry all errors. After an overflow they have no sign, and the answer
/// is uncertain.
/// </remarks>
internal static class Apollonius
{
    /// <summary>Whether the differences have three foci: the routes have one end in common, or three in all.</summary>
    public static bool Applies(Route a, Route b, Route c) =>
        FocalTerms.Of(a, b) is { Count: 1 } one && FocalTerms.Of(a, c) is { Count: 1 } other &&
        (one.A == other.A || one.C == other.C);

    /// <summary>Writes a box around each tie, and returns their number, or -1 if that is uncertain.</summary>
    public static int Solve(Route a, Route b, Route c, Span<Box> ties)
    {
        (FocalTerms one, FocalTerms other, Point[] foci) = (FocalTerms.Of(a, b), FocalTerms.Of(a, c), a.Foci.Points);
        (Point origin, Point first, Point second, Interval k1, Interval k2) = one.A == other.A
            ? (foci[one.A], foci[one.C], foci[other.C], a.Inner - b.Inner, a.Inner - c.Inner)
            : (foci[one.C], foci[one.A], foci[other.A], b.Inner - a.Inner, c.Inner - a.Inner);

        // The terms are of up to the eighth degree. A power of two keeps them in range, and rounds nothing.
        int exponent = Math.ILogB(Math.Abs(first.X - origin.X) + Math.Abs(first.Y - origin.Y));
        (double scale, double unit) = (Math.ScaleB(1, -exponent), Math.ScaleB(1, exponent));
        (Interval x1, Interval y1) = (Step(origin.X, first.X, scale), Step(origin.Y, first.Y, scale));
        (Interval x2, Interval y2) = (Step(origin.X, second.X, scale), Step(origin.Y, second.Y, scale));
        (k1, k2) = (k1 * scale, k2 * scale);
        Interval m1 = 0.5 * ((x1 * x1) + (y1 * y1) - (k1 * k1)), m2 = 0.5 * ((x2 * x2) + (y2 * y2) - (k2 * k2));
        Interval d = (x1 * y2) - (y1 * x2);
        if (m1.Sign <= 0 || m2.Sign <= 0 || d.Sign == 0)
        {
            return m1.Sign < 0 || m2.Sign < 0 ? 0 : -1;
        }

        (Interval px, Interval py) = ((m1 * y2) - (m2 * y1), (m2 * x1) - (m1 * x2));
        (Interval qx, Interval qy) = ((k2 * y1) - (k1 * y2), (k1 * x2) - (k2 * x1));
        (Interval constant, Interval half) = ((px * px) + (py * py), (px * qx) + (py * qy));
        (Interval leading, Interval cross) = ((qx * qx) + (qy * qy) - (d * d), (px * qy) - (py * qx));
        Interval discriminant = (d * d * constant) - (cross * cross);
        if (discriminant.Sign < 0 || (leading.Sign > 0 && half.Sign > 0))
        {
            return 0;
        }

        if (discriminant.Sign == 0 || leading.Sign == 0)
        {
            return -1;
        }

        // |√x - √mid| ≤ |x - mid| / √mid. This form of the two roots cancels nothing.
        double middle = Math.Sqrt(discriminant.Mid);
        Interval root = Interval.Rounded(middle, discriminant.Radius / middle);
        Interval sum = half.Mid > 0 ? -half - root : root - half;
        int count = 0;
        foreach (Interval r in (ReadOnlySpan<Interval>)[constant / sum, sum / leading])
        {
            if (r.Sign == 0)
            {
                return -1;
            }

            if (r.Sign > 0)
            {
                Interval x = ((px + (r * qx)) / d * unit) + origin.X, y = ((py + (r * qy)) / d * unit) + origin.Y;
                ties[count++] = new Box(x.Low, y.Low, x.High, y.High);
            }
        }

        return count;
    }

    private static Interval Step(double from, double to, double scale) => Interval.Rounded((to - from) * scale);
}
