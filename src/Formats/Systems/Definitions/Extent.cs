namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>Where some points are, roughly.</summary>
internal static class Extent
{
    /// <summary>The box around one point or more.</summary>
    public static Box Of(IEnumerable<Point> points) => points.Aggregate(
        new Box(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue),
        (box, p) => new Box(
            Math.Min(box.MinX, p.X), Math.Min(box.MinY, p.Y), Math.Max(box.MaxX, p.X), Math.Max(box.MaxY, p.Y)));

    /// <summary>The box around points in degrees, with longitudes taken within half a turn of one.</summary>
    public static Box Of(IEnumerable<Point> degrees, double longitude) =>
        Of(degrees.Select(point => point with { X = Unwrap(point.X, longitude) }));

    /// <summary>The longitude, give or take whole turns, that is nearest to another.</summary>
    public static double Unwrap(double longitude, double near, double turn = 360) =>
        longitude - (turn * Math.Round((longitude - near) / turn));

    /// <summary>Whether a point could be a longitude, from -180 or from 0, and a latitude.</summary>
    public static bool IsDegrees(Point point) => point.X is >= -360 and <= 360 && Math.Abs(point.Y) <= 90;

    /// <summary>The point that is furthest from the median of all, for a message about an outlier.</summary>
    public static int Outlier(IReadOnlyList<Point> degrees)
    {
        double[] xs = [.. degrees.Select(point => Unwrap(point.X, degrees[0].X))];
        (double x, double y) = (Median(xs), Median(degrees.Select(point => point.Y)));
        return Enumerable.Range(0, xs.Length).MaxBy(i => double.Hypot(xs[i] - x, degrees[i].Y - y));

        double Median(IEnumerable<double> values) => values.Order().ElementAt(degrees.Count / 2);
    }
}
