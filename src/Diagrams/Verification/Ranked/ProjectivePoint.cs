namespace ExactVoronoi.Verification;

/// <summary>A rational point, or the point at infinity in a direction, from which sites are ranked exactly.</summary>
internal sealed class ProjectivePoint
{
    // The point is scaled / weight, and the weight is zero at infinity.
    private readonly DyadicPoint scaled;
    private readonly Dyadic weight;
    private readonly bool isFinite;
    private readonly Point rounded;

    private ProjectivePoint(RationalPoint point, bool isFinite)
    {
        (Rational x, Rational y) = point;
        scaled = new(new Dyadic(x.Numerator * y.Denominator, 0), new Dyadic(y.Numerator * x.Denominator, 0));
        weight = isFinite ? new Dyadic(x.Denominator * y.Denominator, 0) : default;
        (this.isFinite, rounded) = (isFinite, point.ToPoint());
    }

    public static ProjectivePoint At(RationalPoint point) => new(point, isFinite: true);

    public static ProjectivePoint Toward(RationalPoint direction) => new(direction, isFinite: false);

    /// <summary>The sign of the first site's distance minus the second's.</summary>
    public int Compare(Point site, Point other)
    {
        if (site == other)
        {
            return 0;
        }

        // |x - p|² - |x - q|² = (p - q) · (p + q - 2 x).
        (DyadicPoint p, DyadicPoint q) = (site, other);
        return FilteredSign(site, other) is not 0 and var sure
            ? sure
            : (p - q).Dot((weight * (p + q)) - scaled - scaled).Sign;
    }

    /// <summary>False only if no point of the box is nearer than the site. With the sense -1, read farther.</summary>
    public bool MayHoldBetter(Box box, Point site, int sense)
    {
        Point extreme =
            new(Extreme(rounded.X, box.MinX, box.MaxX, sense), Extreme(rounded.Y, box.MinY, box.MaxY, sense));
        return FilteredSign(extreme, site, Rounding(box)) != sense;
    }

    private double Extreme(double value, double min, double max, int sense) =>
        !isFinite ? (value * sense > 0 ? max : min)
        : sense > 0 ? Math.Clamp(value, min, max)
        : value - min > max - value ? min : max;

    /// <summary>
    /// The error that comes from choosing a box's extreme point by the rounded point. If that is off by e, a difference
    /// of the squared distances to two points of the box changes by at most 2 e times the box's size. Rounding a
    /// direction keeps its signs, and so causes no error.
    /// </summary>
    private double Rounding(Box box)
    {
        double error = 4 * Interval.Roundoff * (Math.Abs(rounded.X) + Math.Abs(rounded.Y) + box.Width + box.Height);
        return isFinite ? 2 * error * (box.Width + box.Height) : 0;
    }

    /// <summary>
    /// The sign of <see cref="Compare"/> if doubles prove it, else 0. A term has six roundings, including that of the
    /// point, and each is at most 2^-53 of the term's size. Overflow gives NaN or an infinite error, and so 0.
    /// </summary>
    private int FilteredSign(Point p, Point q, double extraError = 0)
    {
        double w = isFinite ? 1 : 0, dx = p.X - q.X, dy = p.Y - q.Y;
        double value = (dx * ((w * (p.X + q.X)) - (2 * rounded.X))) + (dy * ((w * (p.Y + q.Y)) - (2 * rounded.Y)));
        double size = (Math.Abs(dx) * ((w * Math.Abs(p.X + q.X)) + (2 * Math.Abs(rounded.X))))
            + (Math.Abs(dy) * ((w * Math.Abs(p.Y + q.Y)) + (2 * Math.Abs(rounded.Y))));
        double error = (8 * Interval.Roundoff * size) + extraError + Interval.Underflow;
        return Math.Abs(value) > error ? Math.Sign(value) : 0;
    }
}
