namespace ExactVoronoi.Formats.Svg;

/// <summary>The cost by iteration, on linear axes with round ticks.</summary>
internal sealed class ConvergenceChart
{
    public const double Width = 300, Height = 220;

    private const double Left = 58, Right = Width - 10, Top = 26, Bottom = Height - 36;
    private const double TickSize = 10.5;

    private readonly IReadOnlyList<double> history;
    private readonly double low, high, costStep, last;

    /// <param name="history">The cost at the start and after each iteration.</param>
    public ConvergenceChart(IReadOnlyList<double> history)
    {
        (this.history, last) = (history, Math.Max(1, history.Count - 1));
        (double least, double most) = (history.Min(), history.Max());
        double range = Math.Max(most - least, most == 0 ? 1 : 1e-5 * Math.Abs(most));
        costStep = ScaleBar.RoundLength(range / 2.5);
        low = costStep * Math.Floor(least / costStep);
        high = costStep * Math.Ceiling((least + range) / costStep);
    }

    public string Heading { get; init; } = "Mean cost";

    /// <summary>Draws the chart from the origin of the open group.</summary>
    public void Draw(Canvas canvas)
    {
        canvas.Text(new Point(0, 6), Heading, 12, ("font-weight", "bold"));
        canvas.Open("g", ("fill", Canvas.FaintInk), ("text-anchor", "end"));
        for (int tick = 0; tick <= Math.Round((high - low) / costStep); tick++)
        {
            double cost = low + (tick * costStep), y = ToPage(0, cost).Y;
            canvas.Shape("path", ("d", Canvas.Through([new(Left, y), new(Right, y)])), ("stroke", "#e1e4e8"));
            canvas.Text(new Point(Left - 6, y), cost.ToString("G7", CultureInfo.InvariantCulture), TickSize);
        }

        canvas.Close();
        canvas.Open("g", ("fill", Canvas.FaintInk), ("text-anchor", "middle"));
        for (int tick = 0; tick <= last; tick += (int)Math.Max(1, ScaleBar.RoundLength(last / 2.5)))
        {
            canvas.Text(
                new Point(ToPage(tick, low).X, Bottom + 11), tick.ToString(CultureInfo.InvariantCulture), TickSize);
        }

        canvas.Text(new Point(0.5 * (Left + Right), Bottom + 27), "Iteration", TickSize);
        canvas.Close();
        string color = new Symbol(0, true).Color;
        canvas.Shape(
            "path",
            ("id", "history"),
            ("fill", "none"),
            ("stroke", color),
            ("stroke-width", 1.6),
            ("d", Canvas.Through(Curve())));
        new Symbol(0, true).Draw(canvas, ToPage(history.Count - 1, history[^1]), 3);
    }

    /// <summary>The ends, and between them only points that are a pixel or two from the one before.</summary>
    private IEnumerable<Point> Curve()
    {
        Point drawn = new(double.NegativeInfinity, 0);
        for (int i = 0; i < history.Count; i++)
        {
            Point point = ToPage(i, history[i]);
            if (i == history.Count - 1 || point.X - drawn.X >= 2 || Math.Abs(point.Y - drawn.Y) >= 1)
            {
                yield return drawn = point;
            }
        }
    }

    private Point ToPage(int iteration, double cost) =>
        new(Left + ((Right - Left) * iteration / last), Bottom - ((Bottom - Top) * (cost - low) / (high - low)));
}
