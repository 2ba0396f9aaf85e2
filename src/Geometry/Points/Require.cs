namespace ExactVoronoi;

/// <summary>Checks of the arguments with which users state and draw curves.</summary>
internal static class Require
{
    /// <summary>Requires two points in range that differ, and else states the rule.</summary>
    public static void Distinct(ExactPoint first, ExactPoint second, string rule)
    {
        InRange(first);
        InRange(second);
        if (first == second)
        {
            throw new ArgumentException($"{rule}, but both are {first}.");
        }
    }

    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive and finite.</exception>
    public static void Tolerance(double tolerance)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance, "The tolerance must be a positive, finite number.");
        }
    }

    public static void InRange(ExactPoint point)
    {
        if (!IsInRange(point.Value.X) || !IsInRange(point.Value.Y))
        {
            throw new ArgumentException($"The point {point.ToPoint()} is out of range. {PointSet.RangeRule}.");
        }
    }

    private static bool IsInRange(Rational value) =>
        value.Sign == 0 || Math.Abs(value.ToDouble()) is >= PointSet.MinMagnitude and <= PointSet.MaxMagnitude;
}
