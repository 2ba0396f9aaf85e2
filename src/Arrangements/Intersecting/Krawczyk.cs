namespace ExactVoronoi.Intersecting;

/// <summary>
/// Krawczyk's operator for two curves. Let m be the middle of a box X, J an enclosure of the Jacobian over X, and Y any
/// matrix. Every intersection in X lies in K = m - Y F(m) + (I - Y J) (X - m). If K is strictly inside X, there is
/// exactly one.
/// </summary>
internal sealed class Krawczyk(Curve first, Curve second)
{
    private readonly CurveBounds firstBounds = new(first), secondBounds = new(second);

    /// <summary>K, or the box itself if K is not finite, or null if one of the curves misses the box.</summary>
    public Box? Apply(Box box)
    {
        (Interval x, Interval y) = (Interval.Between(box.MinX, box.MaxX), Interval.Between(box.MinY, box.MaxY));
        (Interval dx, Interval dy) = (new(0, x.Radius), new(0, y.Radius));
        (CurveBounds.Reading f, CurveBounds.Reading g) = (firstBounds.Over(x, y), secondBounds.Over(x, y));
        (Interval atF, Interval atG) = (firstBounds.Over(x.Mid, y.Mid).Value, secondBounds.Over(x.Mid, y.Mid).Value);
        bool Misses(CurveBounds.Reading over, Interval middle) =>
            over.Value.Sign != 0 || (middle + (over.X * dx) + (over.Y * dy)).Sign != 0;
        if (Misses(f, atF) || Misses(g, atG))
        {
            return null;
        }

        // One row of the operator, from a row (p, q) of Y and a row (i, j) of I.
        Interval Row(double p, double q, double i, double j) =>
            ((i - (p * f.X) - (q * g.X)) * dx) + ((j - (p * f.Y) - (q * g.Y)) * dy) - (p * atF) - (q * atG);
        double determinant = (f.X.Mid * g.Y.Mid) - (f.Y.Mid * g.X.Mid);
        Interval newX = x.Mid + Row(g.Y.Mid / determinant, -f.Y.Mid / determinant, 1, 0);
        Interval newY = y.Mid + Row(-g.X.Mid / determinant, f.X.Mid / determinant, 0, 1);
        return double.IsFinite(newX.Magnitude + newY.Magnitude) ? new(newX.Low, newY.Low, newX.High, newY.High) : box;
    }
}
