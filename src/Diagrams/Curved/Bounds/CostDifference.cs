namespace ExactVoronoi.Curved;

/// <summary>The sign of one route's cost less another's near a point: in doubles, and then in double-doubles.</summary>
internal static class CostDifference
{
    /// <summary>The sign that it has everywhere within a radius of a point, or 0 if that is not proved.</summary>
    public static int Sign(Route first, Route second, Point point, double radius = 0)
    {
        // A difference of two costs has a slope of 4 at most. A cost is off by 17 roundings of its magnitude: 3 in the
        // distances, 12 in the inner length and two sums. The difference and the margin take 3 more, of the 64 allowed.
        double one = first.ApproxCost(point.X, point.Y), other = second.ApproxCost(point.X, point.Y);
        double margin =
            (4 * radius) + (CostLinearization.RelativeError * (one + first.Cancelled + other + second.Cancelled));
        return one - other > margin ? 1 : other - one > margin ? -1
            : ExtendedSign(first, second, new RealPoint<DoubleDouble>(point.X, point.Y), radius);
    }

    /// <summary>The same for a point in double-doubles.</summary>
    /// <remarks>
    /// Across a sliver the slope is tiny too, and the general bound of 4 is too loose. So the slope is computed at the
    /// nearest doubles, where its two components are off by 64 roundings together, of the 128 allowed. From there,
    /// each of its four unit vectors changes by at most twice the step divided by the distance to its focus.
    /// </remarks>
    public static int ExtendedSign(Route first, Route second, RealPoint<DoubleDouble> point, double radius)
    {
        DoubleDouble one = first.ExtendedCost(point), other = second.ExtendedCost(point);
        double margin = Route.ExtendedError * (one.High + first.Cancelled + other.High + second.Cancelled);
        if (radius > 0)
        {
            (double x, double y) = point.ToPoint();
            (_, double firstX, double firstY) = first.ApproxTangent(x, y);
            (_, double secondX, double secondY) = second.ApproxTangent(x, y);
            double step = radius + (Interval.Roundoff * point.Size);
            double nearest = Math.Sqrt(Math.Min(first.SquareToNearerEnd(x, y), second.SquareToNearerEnd(x, y)));
            double slope =
                Math.Abs(firstX - secondX) + Math.Abs(firstY - secondY) + (2 * CostLinearization.RelativeError) +
                (8 * step / nearest);
            margin += radius * (slope < 4 ? slope : 4) * Interval.Up;
        }

        double difference = (one - other).High;
        return difference > margin ? 1 : difference < -margin ? -1 : 0;
    }
}
