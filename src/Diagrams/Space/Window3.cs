using ExactVoronoi.Windows;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// A box with sides along the axes, to divide into cells. Along each axis it has two walls, or it repeats with its
/// own length as the period. Immutable and thread-safe.
/// </summary>
public sealed class Window3
{
    private Window3(PointSet3 corners, PeriodicAxes periodic) => (Corners, Periodic) = (corners, periodic);

    /// <summary>The nearest doubles of the lowest corner.</summary>
    public Point3 Min => Corners[0];

    /// <summary>The nearest doubles of the highest corner.</summary>
    public Point3 Max => Corners[1];

    /// <summary>The axes along which the box repeats.</summary>
    public PeriodicAxes Periodic { get; }

    /// <summary>The lowest corner and the highest.</summary>
    internal PointSet3 Corners { get; }

    /// <summary>A box with six walls.</summary>
    /// <exception cref="ArgumentException">A minimum is not below its maximum, or a side is out of range.</exception>
    public static Window3 Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ)
    {
        double[] sides = [minX, minY, minZ, maxX, maxY, maxZ];
        return Of(sides, PointSet.IsInRange, () => PointSet3.From([new(minX, minY, minZ), new(maxX, maxY, maxZ)]));
    }

    /// <summary>A box with decimal sides, which are read as by <see cref="PointSet3.FromDecimals"/>.</summary>
    /// <exception cref="ArgumentException">A minimum is not below its maximum, or a side is out of range.</exception>
    public static Window3 DecimalBox(
        EDecimal minX, EDecimal minY, EDecimal minZ, EDecimal maxX, EDecimal maxY, EDecimal maxZ)
    {
        EDecimal[] sides = [minX, minY, minZ, maxX, maxY, maxZ];
        return Of(sides, PointSet.IsInRange, () => PointSet3.FromDecimals([(minX, minY, minZ), (maxX, maxY, maxZ)]));
    }

    /// <summary>A box with round sides around the points, with the margin of <see cref="Window.Around"/>.</summary>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is out of range.</exception>
    public static Window3 Around(IEnumerable<Point3> points)
    {
        PointSet3 set = PointSet3.From(points);
        if (set.Count == 0)
        {
            throw new ArgumentException("A window cannot be put around no points.", nameof(points));
        }

        int[] axes = [0, 1, 2];
        EDecimal[] sides = Margin.Around(
            Array.ConvertAll(axes, axis => set.Min(point => point[axis])),
            Array.ConvertAll(axes, axis => set.Max(point => point[axis])));
        return DecimalBox(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5]);
    }

    /// <summary>The same box, repeating along these axes and no others.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is no set of axes.</exception>
    public Window3 WithPeriodic(PeriodicAxes axes) => (axes & ~PeriodicAxes.All) == 0
        ? new Window3(Corners, axes)
        : throw new ArgumentOutOfRangeException(nameof(axes), axes, "The axes are X, Y and Z.");

    private static Window3 Of<T>(T[] sides, Func<T, bool> isInRange, Func<PointSet3> read)
    {
        PointSet3 corners = sides.All(isInRange) ? read() : throw Invalid(PointSet.RangeRule);
        (Point3 min, Point3 max) = (corners.UnitsAt(0), corners.UnitsAt(1));
        return min.X < max.X && min.Y < max.Y && min.Z < max.Z
            ? new Window3(corners, PeriodicAxes.None)
            : throw Invalid("It is empty: each minimum must be less than its maximum");

        ArgumentException Invalid(string cause) => new($"The box runs from {Corner(0)} to {Corner(3)}. {cause}.");

        string Corner(int i) => FormattableString.Invariant($"({sides[i]}, {sides[i + 1]}, {sides[i + 2]})");
    }
}
