namespace ExactVoronoi.Formats.Svg;

/// <summary>A bar of a round length in the world.</summary>
internal static class ScaleBar
{
    public const double Height = 30;

    private const double LongestBar = 190;

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is at most the limit.</summary>
    public static double RoundLength(double limit)
    {
        string[] parts = limit.ToString("E16", CultureInfo.InvariantCulture).Split('E');
        int leading = parts[0][0] switch { >= '5' => 5, >= '2' => 2, _ => 1 };
        return double.Parse($"{leading}E{parts[1]}", CultureInfo.InvariantCulture);
    }

    public static void Draw(Canvas canvas, Point corner, double scale, string? units)
    {
        double length = RoundLength(LongestBar / scale);
        (double width, double top) = (length * scale, corner.Y + 18);
        canvas.Open("g", ("id", "scale"));
        canvas.Shape("rect", ("x", corner.X), ("y", top), ("width", width / 2), ("height", 5));
        canvas.Shape(
            "rect",
            ("x", corner.X),
            ("y", top),
            ("width", width),
            ("height", 5),
            ("fill", "none"),
            ("stroke", Canvas.Ink));
        string number = length.ToString(length is >= 1e-4 and < 1e9 ? "#,0.####" : "0e0", CultureInfo.InvariantCulture);
        string unit = TextMetrics.Shorten(units ?? (length == 1 ? "unit" : "units"), 11, 70);
        canvas.Text(new Point(corner.X, top - 10), "0", 11, ("text-anchor", "middle"));
        canvas.Text(new Point(corner.X + width, top - 10), $"{number} {unit}", 11, ("text-anchor", "middle"));
        canvas.Close();
    }
}
