namespace ExactVoronoi.Curved;

/// <summary>An enclosure of the point where two lines meet, each through two points.</summary>
/// <param name="Center">An estimate of the point.</param>
/// <param name="Half">Half the side of a square about it that holds the point. Infinite if there is none.</param>
/// <param name="First">Where the point is on the first line.</param>
/// <param name="Second">Where it is on the second.</param>
internal readonly record struct LineIntersection(
    Point Center, double Half, LineIntersection.Position First = default, LineIntersection.Position Second = default)
{
    /// <summary>Whether the lines are parallel and apart, or one is a single point.</summary>
    public bool IsEmpty => double.IsInfinity(Half);

    /// <summary>The intersection of the lines pq and rs, or null if they may be one line.</summary>
    public static LineIntersection? Of(Point p, Point q, Point r, Point s)
    {
        var none = new LineIntersection(default, double.PositiveInfinity);
        if (p == q || r == s)
        {
            return none;
        }

        Interval determinant = Cross(p, q, r, s);
        if (determinant.Sign == 0)
        {
            return determinant is { Mid: 0, Radius: 0 } && Orientation.Of(p, q, r) != 0 ? none : null;
        }

        Interval first = Cross(p, r, r, s) / determinant, second = Cross(p, r, p, q) / determinant;
        Interval x = (first * Interval.Rounded(q.X - p.X)) + p.X, y = (first * Interval.Rounded(q.Y - p.Y)) + p.Y;
        double half = Math.Max(x.Radius, y.Radius) + (2 * Interval.Roundoff * (Math.Abs(x.Mid) + Math.Abs(y.Mid)));
        return double.IsFinite(half) ? new(new Point(x.Mid, y.Mid), half, new(first), new(second)) : null;
    }

    /// <summary>(b - a) × (d - c), in double-doubles if doubles leave it less than 40 bits.</summary>
    private static Interval Cross(Point a, Point b, Point c, Point d)
    {
        Interval approx = (Interval.Rounded(b.X - a.X) * Interval.Rounded(d.Y - c.Y)) -
            (Interval.Rounded(b.Y - a.Y) * Interval.Rounded(d.X - c.X));
        return Math.Abs(approx.Mid) > approx.Radius * (1L << 40)
            ? approx
            : ((DoubleDoubleInterval.Difference(b.X, a.X) * DoubleDoubleInterval.Difference(d.Y, c.Y)) -
                (DoubleDoubleInterval.Difference(b.Y, a.Y) * DoubleDoubleInterval.Difference(d.X, c.X))).ToInterval();
    }

    /// <summary>A place on a line, as a share of the way from its first point to its second.</summary>
    public readonly struct Position(Interval share)
    {
        public bool IsBefore => share.High < 0;

        public bool IsAfter => share.Low > 1;

        public bool IsInside => share.Low > 0 && share.High < 1;

        public bool MayBeBefore => share.Low <= 0;

        public bool MayBeAfter => share.High >= 1;

        public bool MayBeInside => !IsBefore && !IsAfter;
    }
}
