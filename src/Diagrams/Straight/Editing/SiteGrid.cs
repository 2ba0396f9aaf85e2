namespace ExactVoronoi.Straight;

/// <summary>
/// What the coordinates of an editable diagram mean: doubles, or decimals with a fixed number of places.
/// </summary>
internal readonly record struct SiteGrid(int? Places)
{
    public const int MaxPlaces = 22;

    // Up to here, the nearest double of a decimal is within an eighth of a unit of it, and so rounds back to it.
    private const double MaxUnits = 1e15;

    public DecimalScale Scale => new(Places ?? 0);

    /// <summary>The point in the sites' units, rounded to the grid.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public Point ToUnits(Point point)
    {
        Point units = Places is null ? new(point.X + 0.0, point.Y + 0.0) : new(Round(point.X), Round(point.Y));
        return PointSet.IsInRange(units.X) && PointSet.IsInRange(units.Y) ? units : throw new ArgumentException(
            Places is null
                ? $"The point {point} is out of range. {PointSet.RangeRule}."
                : $"The point {point} is out of range. With {Places} decimal places, a coordinate must be a number of "
                    + $"magnitude at most 1e{15 - Places}.",
            nameof(point));
    }

    private double Round(double coordinate) =>
        Math.Round(Scale.ToUnits(coordinate).Mid) is var units && Math.Abs(units) <= MaxUnits
            ? units + 0.0
            : double.NaN;
}
