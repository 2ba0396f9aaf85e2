namespace ExactVoronoi.Formats.Svg;

/// <summary>Lines of text, centered on a point of the page and turned about it.</summary>
/// <param name="Lines">The text.</param>
/// <param name="Size">The font size.</param>
/// <param name="Bold">Whether the text is bold.</param>
/// <param name="Degrees">The clockwise turn.</param>
internal sealed record TextLabel(string[] Lines, double Size, bool Bold, int Degrees = 0)
{
    private const double Leading = 1.08;
    private const double Padding = 1.25;

    public Point Center { get; init; }

    public double Width { get; } =
        (Lines.Max(line => TextMetrics.Width(line, Size)) * (Bold ? TextMetrics.Bold : 1)) + (2 * Padding);

    public double Height { get; } = (Size * (0.9 + (Leading * (Lines.Length - 1)))) + (2 * Padding);

    /// <summary>A rectangle that holds the text.</summary>
    public Polygon Outline()
    {
        // Rounding hides the last bits, in which platforms' sines differ.
        double sin = Math.Round(double.SinPi(Degrees / 180.0), 6);
        double cos = Math.Round(double.CosPi(Degrees / 180.0), 6);
        (double x, double y) = (Width / 2, Height / 2);
        return new Polygon(
            new LinearRing([Corner(-x, -y), Corner(x, -y), Corner(x, y), Corner(-x, y), Corner(-x, -y)]));

        Coordinate Corner(double u, double v) =>
            new(Center.X + (cos * u) - (sin * v), Center.Y + (sin * u) + (cos * v));
    }

    public void Draw(Canvas canvas, string? color = null)
    {
        string? turn = Degrees == 0
            ? null
            : $"rotate({Canvas.Number(Degrees)} {Canvas.Number(Center.X)} {Canvas.Number(Center.Y)})";
        for (int i = 0; i < Lines.Length; i++)
        {
            double y = Center.Y + (Leading * Size * (i - (0.5 * (Lines.Length - 1))));
            canvas.Text(Center with { Y = y }, Lines[i], Size, ("transform", turn), ("fill", color));
        }
    }
}
