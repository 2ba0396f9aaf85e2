using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// A frame in doubles: an exact frame's origin, and its unit vector to within sixteen roundings. So a point's
/// coordinates change from one to the other with an error below <see cref="Error"/>.
/// </summary>
internal readonly record struct RoundedFrame(Point Origin, double X, double Y)
{
    private const int MostHalvings = 44;

    /// <summary>How much further off the origin may be.</summary>
    public double OriginError { get; init; }

    /// <summary>
    /// For a point within some distance of the origin: four roundings of the origin, and 32 of the step from it.
    /// The step takes 16 from the unit vector, and fewer than 8 from a difference, the products and two sums. The
    /// origin takes one in the last sum, or in a box's center.
    /// </summary>
    public double Error(double distance) =>
        OriginError +
            (CostLinearization.RelativeError / 16 * (Math.Abs(Origin.X) + Math.Abs(Origin.Y) + (8 * distance)));

    public Point ToGlobal(double x, double y) => new(Origin.X + ((x * X) - (y * Y)), Origin.Y + ((x * Y) + (y * X)));

    /// <summary>The center of a box in this frame, and a radius about it that holds the box.</summary>
    public (double X, double Y, double Radius) ToLocal(in Box box)
    {
        (double x, double y) = (box.Center.X - Origin.X, box.Center.Y - Origin.Y);
        return ((x * X) + (y * Y), (y * X) - (x * Y), box.Width + box.Height + Error(Math.Abs(x) + Math.Abs(y)));
    }

    /// <summary>A quadrilateral around a box of this frame.</summary>
    public Quadrilateral Around(in Box box)
    {
        double distance = Math.Max(-box.MinX, box.MaxX) + Math.Max(-box.MinY, box.MaxY);
        Box wider = box.Widened(2 * Error(distance));
        return new Quadrilateral(
            ToGlobal(wider.MinX, wider.MinY),
            ToGlobal(wider.MaxX, wider.MinY),
            ToGlobal(wider.MaxX, wider.MaxY),
            ToGlobal(wider.MinX, wider.MaxY));
    }

    /// <summary>
    /// Narrows the range of y, at some x, in which two routes tie once, until it is short enough or rounding hides
    /// the winner.
    /// </summary>
    public (double Low, double High) Narrow(Route below, Route above, double x, double half, double enough)
    {
        (double low, double high, double error) = (-half, half, Error(x + half));
        for (int step = 0; step < MostHalvings && high - low > enough; step++)
        {
            double middle = Axes.CutPosition(low, high);
            int sign = CostDifference.Sign(below, above, ToGlobal(x, middle), error);
            if (sign == 0)
            {
                break;
            }

            (low, high) = sign < 0 ? (middle, high) : (low, middle);
        }

        return (low, high);
    }

    /// <summary>A box around a range of y at some x.</summary>
    public Box Around(double x, (double Low, double High) y)
    {
        Point center = ToGlobal(x, 0.5 * (y.Low + y.High));
        double half = (0.5 * (y.High - y.Low)) + Error(x + Math.Abs(y.Low) + Math.Abs(y.High));
        return Box.Around(center, half);
    }
}
