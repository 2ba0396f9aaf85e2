namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>A Helmert transformation from a datum to WGS 84.</summary>
/// <param name="Parameters">
/// As in TOWGS84: three translations in meters, three rotations of the position vector in arc seconds, and a difference
/// of scale in parts per million.
/// </param>
/// <param name="Accuracy">In meters, or null if a file gave the parameters without it.</param>
/// <param name="Area">Where it holds, in degrees, or null for anywhere. It may run on past 180 degrees east.</param>
internal sealed record DatumShift(double[] Parameters, double? Accuracy = null, Box? Area = null)
{
    private const double ArcSecond = Math.PI / (180 * 3600);

    public bool IsZero => Array.TrueForAll(Parameters, value => value == 0);

    /// <summary>Whether both move every place alike to about a meter, as rounded copies of one shift do.</summary>
    public bool IsSameAs(DatumShift other) =>
        Parameters.Select((value, i) => Math.Abs(value - other.Parameters[i]) < (i < 3 ? 0.5 : 0.01)).All(same => same);

    /// <summary>How many degrees a place is outside the <see cref="Area"/>.</summary>
    public double DistanceTo(Point degrees) => Area is Box box
        ? double.Hypot(
            Math.Max(0, Math.Abs(Extent.Unwrap(degrees.X - box.Center.X, 0)) - (box.Width / 2)),
            Math.Max(0, Math.Abs(degrees.Y - box.Center.Y) - (box.Height / 2)))
        : 0;

    /// <summary>Moves geocentric coordinates to WGS 84, or with the sign -1 back, to within a centimeter.</summary>
    public Point3 Apply(Point3 point, int sign)
    {
        (double x, double y, double z) = point;
        if (sign < 0)
        {
            (x, y, z) = (x - Parameters[0], y - Parameters[1], z - Parameters[2]);
        }

        double turn = sign * ArcSecond, rx = turn * Parameters[3], ry = turn * Parameters[4], rz = turn * Parameters[5];
        double scale = 1 + (sign * 1e-6 * Parameters[6]), move = sign > 0 ? 1 : 0;
        return new Point3(
            (move * Parameters[0]) + (scale * (x - (rz * y) + (ry * z))),
            (move * Parameters[1]) + (scale * (y + (rz * x) - (rx * z))),
            (move * Parameters[2]) + (scale * (z - (ry * x) + (rx * y))));
    }
}
