using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// The few points at which the edge between two routes with four different ends can branch, or around which it can
/// close. Where none matters, the edge needs no bounds, however thin the sliver that it runs around.
/// </summary>
/// <remarks>
/// The gradient of g = |x - a| + |x - b| - |x - c| - |x - d| is a sum of unit vectors. Two pairs of those have one sum
/// only if they are the same pair, or both sums are zero. So g is critical where the line ac meets bd, or ad meets bc,
/// outside both segments, and where the segments ab and cd cross. Each half of g has a Hessian of rank one there, so
/// unless the lines are parallel it is a saddle, or an extremum if it lies beyond both ends of one route. At the focus
/// a, g can have a minimum or be singular only if the other three unit vectors add up to a length of 1 or less.
/// An edge branches only at such a point where both routes win. An innermost closed edge surrounds an extremum, at
/// which the inner route wins.
/// </remarks>
internal readonly struct CriticalPoints(Route[] routes, Box box)
{
    /// <summary>
    /// Whether the edge does not close in the box with nothing inside, and branches in one saddle at most.
    /// </summary>
    /// <param name="one">A route.</param>
    /// <param name="other">Another, with which it shares no end.</param>
    /// <param name="saddle">A box around the saddle at which both routes may win, if there is one.</param>
    public bool AreHarmless(Route one, Route other, out Box? saddle)
    {
        Point[] foci = one.Foci.Points;
        (Point a, Point b, Point c, Point d) = (foci[one.First], foci[one.Last], foci[other.First], foci[other.Last]);
        saddle = null;
        return IsHarmless(one, other, (a, c), (b, d), between: false, ref saddle) &
            IsHarmless(one, other, (a, d), (b, c), between: false, ref saddle) &
            IsHarmless(one, other, (a, b), (c, d), between: true, ref saddle) &&
            IsHarmless(one, a, b, c, d) && IsHarmless(one, b, a, c, d) &&
            IsHarmless(other, c, d, a, b) && IsHarmless(other, d, c, a, b);
    }

    private static (Interval X, Interval Y) Step(Point from, Point to) =>
        (Interval.Rounded(to.X - from.X), Interval.Rounded(to.Y - from.Y));

    private static Interval Cross((Interval X, Interval Y) u, (Interval X, Interval Y) v) => (u.X * v.Y) - (u.Y * v.X);

    private static (double X, double Y) Unit(Point from, Point to)
    {
        (double x, double y) = (to.X - from.X, to.Y - from.Y);
        double length = Math.Sqrt((x * x) + (y * y));
        return (x / length, y / length);
    }

    /// <summary>Examines the point where two lines meet, at p + s (q - p) on the first.</summary>
    private bool IsHarmless(
        Route one, Route other, (Point P, Point Q) first, (Point P, Point Q) second, bool between, ref Box? saddle)
    {
        (Interval X, Interval Y) u = Step(first.P, first.Q), v = Step(second.P, second.Q), w = Step(first.P, second.P);
        Interval determinant = Cross(u, v);
        if (determinant.Sign == 0)
        {
            return false;
        }

        (Interval s, Interval t) = (Cross(w, v) / determinant, Cross(w, u) / determinant);
        (Interval x, Interval y) = ((s * u.X) + first.P.X, (s * u.Y) + first.P.Y);
        if (x.High < box.MinX || x.Low > box.MaxX || y.High < box.MinY || y.Low > box.MaxY || (between
            ? s.High < 0 || s.Low > 1 || t.High < 0 || t.Low > 1
            : (s.Low > 0 && s.High < 1) || (t.Low > 0 && t.High < 1)))
        {
            return true;
        }

        (bool oneWins, bool otherWins) = (MayWin(one, x, y), MayWin(other, x, y));
        bool isSaddle = between || (s.High < 0 && t.Low > 1) || (s.Low > 1 && t.High < 0);
        if (isSaddle && oneWins && otherWins && saddle is null)
        {
            saddle = new Box(x.Low, y.Low, x.High, y.High);
            return true;
        }

        return isSaddle ? !oneWins || !otherWins : !oneWins && !otherWins;
    }

    /// <summary>Examines one end of a route, given its other end and those of the rival.</summary>
    private bool IsHarmless(Route route, Point end, Point mate, Point c, Point d)
    {
        if (end.X < box.MinX || end.X > box.MaxX || end.Y < box.MinY || end.Y > box.MaxY)
        {
            return true;
        }

        (double X, double Y) own = Unit(mate, end), first = Unit(c, end), second = Unit(d, end);
        (double x, double y) = (own.X - first.X - second.X, own.Y - first.Y - second.Y);
        return (x * x) + (y * y) > 1 + (4 * Facet.Slack) || !MayWin(route, end.X, end.Y);
    }

    /// <summary>A difference of two costs has a slope of 4 at most.</summary>
    private bool MayWin(Route route, Interval x, Interval y)
    {
        double cost = route.RoughCost(x.Mid, y.Mid);
        double bar = cost - (2 * Facet.Slack * cost) - (4 * (x.Radius + y.Radius) * Interval.Up);
        foreach (Route rival in routes)
        {
            if (rival.RoughCost(x.Mid, y.Mid) < bar)
            {
                return false;
            }
        }

        return true;
    }
}
