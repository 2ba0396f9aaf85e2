namespace ExactVoronoi.Envelopes;

/// <summary>
/// A frame in doubles: an origin and a unit vector, each within two roundings of an exact frame's. So a point's
/// coordinates change from one to the other with an error below <see cref="Noise"/>.
/// </summary>
internal readonly record struct Bearing(Point Origin, double X, double Y)
{
    private const int MostHalvings = 44;

    /// <summary>Sixteen roundings, for a point within some distance of the origin.</summary>
    public double Noise(double distance) => Facet.Slack / 4 * (Math.Abs(Origin.X) + Math.Abs(Origin.Y) + distance);

    public Point ToGlobal(double x, double y) => new(Origin.X + ((x * X) - (y * Y)), Origin.Y + ((x * Y) + (y * X)));

    /// <summary>The center of a box in this frame, and a radius about it that holds the box.</summary>
    public (double X, double Y, double Radius) ToLocal(in Box box)
    {
        (double x, double y) = (box.Center.X - Origin.X, box.Center.Y - Origin.Y);
        return ((x * X) + (y * Y), (y * X) - (x * Y), box.Width + box.Height + Noise(Math.Abs(x) + Math.Abs(y)));
    }

    /// <summary>The rectangle with a given center and half sides in this frame.</summary>
    public Parallelogram Rectangle(double x, double y, double halfX, double halfY)
    {
        Point center = ToGlobal(x, y);
        return new Parallelogram(center.X, center.Y, halfX * X, halfX * Y, -halfY * Y, halfY * X);
    }

    /// <summary>
    /// Narrows the range of y, at some x, in which two routes tie once, until it is short enough or rounding hides
    /// the winner. A difference of costs has a slope of 4 at most.
    /// </summary>
    public (double Low, double High) Narrow(Route below, Route above, double x, double half, double enough)
    {
        (double low, double high, double noise) = (-half, half, 4 * Noise(x + half));
        for (int step = 0; step < MostHalvings && high - low > enough; step++)
        {
            double middle = Axes.CutPosition(low, high);
            Point point = ToGlobal(x, middle);
            (double one, double other) = (below.RoughCost(point.X, point.Y), above.RoughCost(point.X, point.Y));
            if (!(Math.Abs(one - other) > noise + (Facet.Slack * one)))
            {
                break;
            }

            (low, high) = one < other ? (middle, high) : (low, middle);
        }

        return (low, high);
    }

    /// <summary>A box around a range of y at some x.</summary>
    public Box Around(double x, (double Low, double High) y)
    {
        Point center = ToGlobal(x, 0.5 * (y.Low + y.High));
        double half = (0.5 * (y.High - y.Low)) + Noise(x + Math.Abs(y.Low) + Math.Abs(y.High));
        return new Box(center.X - half, center.Y - half, center.X + half, center.Y + half);
    }
}
