namespace ExactVoronoi;

/// <summary>
/// A closed rectangle with sides along the axes. Equality is by value; the default is the origin alone.
/// </summary>
/// <param name="MinX">The left side.</param>
/// <param name="MinY">The bottom side.</param>
/// <param name="MaxX">The right side.</param>
/// <param name="MaxY">The top side.</param>
public readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    /// <summary>The extent along x.</summary>
    public double Width => MaxX - MinX;

    /// <summary>The extent along y.</summary>
    public double Height => MaxY - MinY;

    /// <summary>The distance between opposite corners.</summary>
    public double Diagonal => Math.Sqrt((Width * Width) + (Height * Height));

    /// <summary>The middle, rounded.</summary>
    public Point Center => new(0.5 * (MinX + MaxX), 0.5 * (MinY + MaxY));

    /// <summary>The smallest box around this one and another.</summary>
    internal Box Union(in Box other) => new(
        Math.Min(MinX, other.MinX), Math.Min(MinY, other.MinY), Math.Max(MaxX, other.MaxX), Math.Max(MaxY, other.MaxY));

    /// <summary>The square with a given center and half width, rounded.</summary>
    internal static Box Around(Point center, double half) =>
        new(center.X - half, center.Y - half, center.X + half, center.Y + half);

    /// <summary>The smallest box around one point or more.</summary>
    internal static Box Around(ReadOnlySpan<Point> points)
    {
        (double minX, double minY, double maxX, double maxY) = (points[0].X, points[0].Y, points[0].X, points[0].Y);
        foreach (Point point in points)
        {
            (minX, maxX) = (Math.Min(minX, point.X), Math.Max(maxX, point.X));
            (minY, maxY) = (Math.Min(minY, point.Y), Math.Max(maxY, point.Y));
        }

        return new Box(minX, minY, maxX, maxY);
    }
}
