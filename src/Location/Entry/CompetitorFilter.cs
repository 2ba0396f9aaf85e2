namespace ExactVoronoi.Location.Entry;

/// <summary>
/// A filter in doubles that bounds where a facility can win, and which competing sites matter there. Every comparison
/// allows for rounding with the <see cref="ErrorBound"/>, and the exact builders decide the rest. Immutable and
/// thread-safe.
/// </summary>
internal abstract class CompetitorFilter
{
    // A bound sums at most nine distances, each off by a few roundings of the largest coordinate. This allows for 8,192
    // such roundings.
    private const double RelativeError = 1.0 / (1L << 40);

    private readonly DoubleMetric metric;
    private readonly double magnitude;

    protected CompetitorFilter(CompetitorSet competitors, Window window)
    {
        (Competitors, Window, Points) = (competitors, window, [.. competitors.Sites]);
        metric = new DoubleMetric(competitors.Metric);
        magnitude = Points.Concat(window.Corners).Max(Magnitude);
    }

    public CompetitorSet Competitors { get; }

    public Window Window { get; }

    /// <summary>The nearest doubles of all sites.</summary>
    protected Point[] Points { get; }

    /// <summary>An upper bound on the Euclidean length of a vector whose length in the metric is 1.</summary>
    protected double EuclideanFactor => 1.000001 * metric.Radius;

    public static CompetitorFilter Of(CompetitorSet competitors, Window window) => competitors.IsFarthest
        ? new FarthestCompetitorFilter(competitors, window)
        : new NearestCompetitorFilter(competitors, window);

    public double Distance(Point a, Point b) => metric.Length(a - b);

    public double ErrorBound(Point facility) =>
        RelativeError * (Competitors.Metric.Ball?.Steepest ?? 1) * Math.Max(magnitude, Magnitude(facility));

    /// <summary>
    /// The distance from a customer at which the facility passes from possibly winning it to losing it.
    /// </summary>
    public abstract double Reach(Point customer);

    /// <summary>Whether the facility is in a customer's label, or null if distances alone do not tell.</summary>
    /// <param name="margin">The customer's <see cref="Reach"/> less the facility's distance.</param>
    /// <param name="error">The facility's <see cref="ErrorBound"/>.</param>
    public abstract bool? Wins(double margin, double error);

    /// <summary>
    /// A smaller problem in which the facility has the same catchment: the competing sites that matter, in rising
    /// order, and a window. The window is null if the catchment is empty.
    /// </summary>
    public abstract (int[] Rows, Window? Window) Around(FacilityPosition position);

    private static double Magnitude(Point point) => Math.Max(Math.Abs(point.X), Math.Abs(point.Y));
}
