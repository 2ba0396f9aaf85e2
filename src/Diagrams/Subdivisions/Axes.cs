namespace ExactVoronoi.Subdivisions;

/// <summary>Operations on boxes by <see cref="Axis"/>, and the choice of where to cut them.</summary>
internal static class Axes
{
    /// <summary>How many different places <see cref="CutPosition"/> offers.</summary>
    public const int CutChoices = 24;

    public static Axis Other(this Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;

    public static double Min(this in Box box, Axis axis) => axis == Axis.X ? box.MinX : box.MinY;

    public static double Max(this in Box box, Axis axis) => axis == Axis.X ? box.MaxX : box.MaxY;

    public static Axis Longer(this in Box box) => box.Width >= box.Height ? Axis.X : Axis.Y;

    public static (Box Low, Box High) Halves(this in Box box, Axis axis, double position) => axis == Axis.X
        ? (box with { MaxX = position }, box with { MinX = position })
        : (box with { MaxY = position }, box with { MinY = position });

    public static Box Inflate(this in Box box, Axis axis, double margin) => axis == Axis.X
        ? box with { MinX = box.MinX - margin, MaxX = box.MaxX + margin }
        : box with { MinY = box.MinY - margin, MaxY = box.MaxY + margin };

    /// <summary>Moves the points below a cut to the front, and returns their number.</summary>
    public static int Partition(Span<Point> points, Axis axis, double position)
    {
        int low = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Point point = points[i];
            (points[i], points[low]) = (points[low], point);
            low += (axis == Axis.X ? point.X : point.Y) < position ? 1 : 0;
        }

        return low;
    }

    /// <summary>The part of a cut between two values of the other coordinate.</summary>
    public static Box Segment(Axis axis, double at, double from, double to) =>
        axis == Axis.X ? new Box(at, from, at, to) : new Box(from, at, to, at);

    /// <summary>
    /// A position near the middle of a range. The features of a diagram gather on round numbers and lines of symmetry,
    /// so a cut avoids those: it divides the range in no simple ratio, and its last bit is set.
    /// </summary>
    public static double CutPosition(double low, double high, int choice = 0)
    {
        double offset = (1 + choice) * (Math.PI / 199);
        double position = low + ((high - low) * (choice % 2 == 0 ? 0.5 - offset : 0.5 + offset));
        return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(position) | 1);
    }
}
