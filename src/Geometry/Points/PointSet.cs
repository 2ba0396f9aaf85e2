using System.Collections;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// A list of points whose exact values are known: doubles, or decimals as they were typed. Every method that takes
/// a sequence of points uses the exact values when it is given a <see cref="PointSet"/>. Immutable and thread-safe.
/// </summary>
public sealed class PointSet : IReadOnlyList<Point>
{
    /// <summary>The largest magnitude of a coordinate.</summary>
    public const double MaxMagnitude = 1e30;

    /// <summary>The smallest magnitude of a coordinate other than zero.</summary>
    public const double MinMagnitude = 1e-50;

    internal const string RangeRule = "A coordinate must be a number: zero, or of magnitude 1e-50 to 1e30";

    /// <summary>The largest magnitude of a decimal in units.</summary>
    internal const long MaxInteger = 1L << 53;

    internal PointSet(Point[] units, DecimalScale scale) => (Units, Scale) = (units, scale);

    /// <inheritdoc/>
    public int Count => Units.Length;

    /// <summary>The points times 10^places, which doubles hold exactly. Builders work in these units.</summary>
    internal Point[] Units { get; }

    internal DecimalScale Scale { get; }

    /// <summary>The nearest doubles of a point.</summary>
    public Point this[int index] => Scale.ToWorld(Units[index]);

    /// <summary>The exact values of these doubles. A <see cref="PointSet"/> is returned as it is.</summary>
    /// <exception cref="ArgumentException">A coordinate fails <see cref="IsInRange(double)"/>.</exception>
    public static PointSet From(IEnumerable<Point> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points is PointSet set)
        {
            return set;
        }

        Point[] copy = [.. points];
        for (int i = 0; i < copy.Length; i++)
        {
            Require(IsInRange(copy[i].X) && IsInRange(copy[i].Y), i, copy[i], nameof(points));

            // Adding zero turns -0 into 0, so that equal points have equal bits.
            copy[i] = new Point(copy[i].X + 0.0, copy[i].Y + 0.0);
        }

        return new PointSet(copy, default);
    }

    /// <summary>
    /// These decimals exactly, if one power of ten makes integers of at most 2^53 of them all. Otherwise the
    /// nearest doubles.
    /// </summary>
    /// <exception cref="ArgumentException">A coordinate fails <see cref="IsInRange(double)"/>.</exception>
    public static PointSet FromDecimals(IEnumerable<(EDecimal X, EDecimal Y)> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        (EDecimal X, EDecimal Y)[] decimals = [.. points];
        var nearest = new Point[decimals.Length];
        int places = 0;
        for (int i = 0; i < decimals.Length; i++)
        {
            (EDecimal x, EDecimal y) = decimals[i];
            ArgumentNullException.ThrowIfNull(x, nameof(points));
            ArgumentNullException.ThrowIfNull(y, nameof(points));
            nearest[i] = new Point(x.ToDouble() + 0.0, y.ToDouble() + 0.0);
            Require(Fits(x, nearest[i].X) && Fits(y, nearest[i].Y), i, decimals[i], nameof(points));
            places = MostPlaces(MostPlaces(places, x), y);
        }

        var units = new Point[decimals.Length];
        for (int i = 0; i < units.Length; i++)
        {
            if (!TryScale(decimals[i].X, places, out double x) || !TryScale(decimals[i].Y, places, out double y))
            {
                return new PointSet(nearest, default);
            }

            units[i] = new Point(x, y);
        }

        return new PointSet(units, new DecimalScale(places));
    }

    /// <summary>
    /// Whether a coordinate is zero or has a magnitude from <see cref="MinMagnitude"/> to <see cref="MaxMagnitude"/>.
    /// </summary>
    public static bool IsInRange(double coordinate) =>
        coordinate == 0 || Math.Abs(coordinate) is >= MinMagnitude and <= MaxMagnitude;

    /// <summary>The exact value of a point.</summary>
    public ExactPoint ExactAt(int index) => new(Scale.ToWorld((RationalPoint)Units[index]));

    /// <inheritdoc/>
    public IEnumerator<Point> GetEnumerator() => Units.Select(Scale.ToWorld).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static bool IsInRange(EDecimal? coordinate) =>
        coordinate is { IsFinite: true } && Fits(coordinate, coordinate.ToDouble());

    /// <summary>Joins sets. If any holds decimals, all are read as by <see cref="FromDecimals"/>.</summary>
    internal static PointSet Concat(IReadOnlyList<PointSet> sets)
    {
        int places = sets.Select(set => set.Scale.Places).DefaultIfEmpty().Max(), count = 0;
        var units = new Point[sets.Sum(set => set.Count)];
        foreach (PointSet set in sets)
        {
            var gain = new DecimalScale(places - set.Scale.Places);
            foreach (Point point in set.Units)
            {
                // A product of integers that rounds to less than 2^53 was not rounded.
                Point scaled = units[count++] = new Point(gain.ToUnits(point.X).Mid, gain.ToUnits(point.Y).Mid);
                if (places > 0 && !(double.IsInteger(point.X) && double.IsInteger(point.Y)
                    && Math.Abs(scaled.X) < MaxInteger && Math.Abs(scaled.Y) < MaxInteger))
                {
                    return FromDecimals(sets.SelectMany(each => each.ToDecimals()));
                }
            }
        }

        return new PointSet(units, new DecimalScale(places));
    }

    /// <summary>The exact values.</summary>
    internal IEnumerable<(EDecimal X, EDecimal Y)> ToDecimals() => Units.Select(point => (
        EDecimal.FromDouble(point.X).ScaleByPowerOfTen(-Scale.Places),
        EDecimal.FromDouble(point.Y).ScaleByPowerOfTen(-Scale.Places)));

    private static bool Fits(EDecimal value, double nearest) => IsInRange(nearest) && value.IsZero == (nearest == 0);

    private static int MostPlaces(int places, EDecimal value) => value.IsZero || value.Exponent.CompareTo(-places) >= 0
        ? places
        : Math.Max(places, -value.Reduce(EContext.Unlimited).Exponent.ToInt32Checked());

    private static bool TryScale(EDecimal value, int places, out double units)
    {
        EDecimal scaled = value.ScaleByPowerOfTen(places);
        bool fits = scaled.Abs().CompareToValue(MaxInteger) <= 0;
        units = fits ? scaled.ToInt64Checked() : 0;
        return fits;
    }

    private static void Require<T>(bool inRange, int index, T point, string parameter)
    {
        if (!inRange)
        {
            throw new ArgumentException($"Point {index} is {point}. {RangeRule}.", parameter);
        }
    }
}
