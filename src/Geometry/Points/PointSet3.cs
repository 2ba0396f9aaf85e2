using System.Collections;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// A list of points of space whose exact values are known, by the rules of <see cref="PointSet"/>. Every method that
/// takes a sequence of such points uses the exact values when it is given one of these. Immutable and thread-safe.
/// </summary>
public sealed class PointSet3 : IReadOnlyList<Point3>
{
    // Each point is two planar ones, (x, y) and (z, 0), so that one decimal scale serves all coordinates.
    private readonly PointSet pairs;

    private PointSet3(PointSet pairs) => this.pairs = pairs;

    /// <inheritdoc/>
    public int Count => pairs.Count / 2;

    internal DecimalScale Scale => pairs.Scale;

    /// <summary>The nearest doubles of a point.</summary>
    public Point3 this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            Point3 units = UnitsAt(index);
            return new Point3(Scale.ToWorld(units.X), Scale.ToWorld(units.Y), Scale.ToWorld(units.Z));
        }
    }

    /// <summary>The exact values of these doubles. A <see cref="PointSet3"/> is returned as it is.</summary>
    /// <exception cref="ArgumentException">A coordinate fails <see cref="PointSet.IsInRange(double)"/>.</exception>
    public static PointSet3 From(IEnumerable<Point3> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points is PointSet3 set)
        {
            return set;
        }

        List<Point> halves = new(points.TryGetNonEnumeratedCount(out int count) ? 2 * count : 0);
        foreach (Point3 point in points)
        {
            if (!PointSet.IsInRange(point.X) || !PointSet.IsInRange(point.Y) || !PointSet.IsInRange(point.Z))
            {
                throw new ArgumentException(OutOfRange(halves.Count / 2, point), nameof(points));
            }

            halves.Add(new Point(point.X, point.Y));
            halves.Add(new Point(point.Z, 0));
        }

        return new PointSet3(PointSet.From(halves));
    }

    /// <summary>
    /// These decimals exactly, if one power of ten makes integers of at most 2^53 of them all. Otherwise the
    /// nearest doubles.
    /// </summary>
    /// <exception cref="ArgumentException">A coordinate fails <see cref="PointSet.IsInRange(double)"/>.</exception>
    public static PointSet3 FromDecimals(IEnumerable<(EDecimal X, EDecimal Y, EDecimal Z)> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        List<(EDecimal, EDecimal)> halves = [];
        foreach ((EDecimal x, EDecimal y, EDecimal z) in points)
        {
            if (!PointSet.IsInRange(x) || !PointSet.IsInRange(y) || !PointSet.IsInRange(z))
            {
                throw new ArgumentException(OutOfRange(halves.Count / 2, (x, y, z)), nameof(points));
            }

            halves.Add((x, y));
            halves.Add((z, EDecimal.Zero));
        }

        return new PointSet3(PointSet.FromDecimals(halves));
    }

    /// <summary>The exact value of a point, in lowest terms.</summary>
    public (ERational X, ERational Y, ERational Z) ExactAt(int index)
    {
        ExactPoint planar = pairs.ExactAt(2 * index);
        return (planar.X, planar.Y, pairs.ExactAt((2 * index) + 1).X);
    }

    /// <inheritdoc/>
    public IEnumerator<Point3> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A point times 10^places, which doubles hold exactly.</summary>
    internal Point3 UnitsAt(int index) =>
        new(pairs.Units[2 * index].X, pairs.Units[2 * index].Y, pairs.Units[(2 * index) + 1].X);

    private static string OutOfRange(int index, object point) => $"Point {index} is {point}. {PointSet.RangeRule}.";
}
