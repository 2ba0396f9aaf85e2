namespace ExactVoronoi;

/// <summary>
/// The two tests that planar geometry is built on, with no rounding error. Doubles count at their exact values, so
/// 0.1 is not a tenth. To test decimals as they were typed, pass the points of <see cref="PointSet.ExactAt"/>.
/// </summary>
public static class ExactPredicates
{
    /// <summary>1 if c is left of the line from a to b, -1 if it is right of it, and 0 if all are collinear.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static int Orientation(Point a, Point b, Point c) => IsInRange(a) && IsInRange(b) && IsInRange(c)
        ? Predicates.Orientation.Of(a, b, c)
        : Orientation(ExactPoint.From(a), ExactPoint.From(b), ExactPoint.From(c));

    /// <summary>1 if c is left of the line from a to b, -1 if it is right of it, and 0 if all are collinear.</summary>
    public static int Orientation(ExactPoint a, ExactPoint b, ExactPoint c) =>
        (b.Value - a.Value).Cross(c.Value - a.Value).Sign;

    /// <inheritdoc cref="InCircle(ExactPoint, ExactPoint, ExactPoint, ExactPoint)"/>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static int InCircle(Point a, Point b, Point c, Point d) =>
        IsInRange(a) && IsInRange(b) && IsInRange(c) && IsInRange(d)
            ? Predicates.InCircle.Of(a, b, c, d)
            : InCircle(ExactPoint.From(a), ExactPoint.From(b), ExactPoint.From(c), ExactPoint.From(d));

    /// <summary>
    /// 1 if d is inside the circle that runs counterclockwise through a, b and c, -1 if it is outside, and 0 if it is
    /// on the circle. Swapping any two points negates the result, so the signs are the other way round if a, b and c
    /// run clockwise. If they are collinear, their line takes the circle's place.
    /// </summary>
    public static int InCircle(ExactPoint a, ExactPoint b, ExactPoint c, ExactPoint d)
    {
        (RationalPoint p, RationalPoint q, RationalPoint r) = (a.Value - d.Value, b.Value - d.Value, c.Value - d.Value);
        Rational determinant = (p.Dot(p) * q.Cross(r)) + (q.Dot(q) * r.Cross(p)) + (r.Dot(r) * p.Cross(q));
        return determinant.Sign;
    }

    private static bool IsInRange(Point point) => PointSet.IsInRange(point.X) && PointSet.IsInRange(point.Y);
}
