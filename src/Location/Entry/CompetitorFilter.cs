using ExactVoronoi.Location.Arithmetic;

namespace ExactVoronoi.Location.Entry;

/// <summary>
/// Bounds, in doubles, where a facility can win and which rivals matter there. Every comparison leaves the
/// <see cref="Slack"/> for rounding, and the exact builders decide the rest. Immutable and thread-safe.
/// </summary>
internal abstract class CompetitorFilter
{
    // A bound adds up to nine distances, each off by a few roundings of the largest coordinate. This is 8,192 of them.
    private const double RelativeSlack = 1.0 / (1L << 40);

    private readonly DoubleMetric gauge;
    private readonly double magnitude;

    protected CompetitorFilter(CompetitorSet roster, Window window)
    {
        (Competitors, Window, Points, gauge) = (roster, window, [.. roster.Sites], new DoubleMetric(roster.Metric));
        magnitude = Points.Concat(window.Corners).Max(Magnitude);
    }

    public CompetitorSet Competitors { get; }

    public Window Window { get; }

    /// <summary>The nearest doubles of all sites.</summary>
    protected Point[] Points { get; }

    /// <summary>No vector of length 1 is longer than this as the crow flies.</summary>
    protected double EuclideanFactor => 1.000001 * gauge.Radius;

    public static CompetitorFilter Of(CompetitorSet roster, Window window) =>
        roster.IsFarthest ? new FarthestCompetitorFilter(roster, window) : new NearestCompetitorFilter(roster, window);

    public double Distance(Point a, Point b) => gauge.Length(a - b);

    public double Slack(Point facility) =>
        RelativeSlack * (Competitors.Metric.Ball?.Steepest ?? 1) * Math.Max(magnitude, Magnitude(facility));

    /// <summary>The distance from a customer at which the facility's chance ends.</summary>
    public abstract double Reach(Point customer);

    /// <summary>Whether the facility is in a customer's label, or null if distances alone do not tell.</summary>
    /// <param name="lead">The customer's <see cref="Reach"/> less the facility's distance.</param>
    /// <param name="slack">The facility's <see cref="Slack"/>.</param>
    public abstract bool? Wins(double lead, double slack);

    /// <summary>
    /// Rivals, in rising order, among which alone the facility has the same catchment as among all. And a window in
    /// which it has that too, or null if the catchment is empty.
    /// </summary>
    public abstract (int[] Rows, Window? Window) Around(FacilityPosition spot);

    private static double Magnitude(Point point) => Math.Max(Math.Abs(point.X), Math.Abs(point.Y));
}
