using ExactVoronoi.Numerics;
using ExactVoronoi.Spatial;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Finds the sites near a point under an A-metric, and perhaps a few more. Immutable and thread-safe.
/// </summary>
internal sealed class MetricRangeSearch(MetricDistances metric, int[] sites)
{
    // The tree keeps the nearest on the stack.
    private const int MostNearest = 256;

    private readonly SiteTree tree = new(metric.Points, sites);

    public int[] All => sites;

    /// <summary>Some sites that are near as the crow flies: as many as asked for, if there are.</summary>
    public List<int> Some(Point point, int count)
    {
        List<int> found = [];
        tree.Nearest(point, Math.Min(count, sites.Length), found);
        return found;
    }

    /// <summary>The nearest so many, with all that tie.</summary>
    public IEnumerable<int> Nearest(RationalPoint point, int count)
    {
        Point near = point.ToPoint();
        return count > MostNearest ? sites : Within(near, Some(near, count).Max(site => Bounds(near, site).High));
    }

    /// <summary>The sites within a distance of any point that rounds to this one.</summary>
    public List<int> Within(Point point, double distance)
    {
        // A diagonal is less than 1.5 times the side, which leaves room for all roundings.
        List<int> found = [];
        tree.Within(point, (1.5 * metric.Ball.Radius * distance) + RoundingError(point), found);
        found.RemoveAll(site => Bounds(point, site).Low > distance);
        return found;
    }

    private static double RoundingError(Point point) => 4 * Interval.Roundoff * (Math.Abs(point.X) + Math.Abs(point.Y));

    private Interval Bounds(Point point, int site)
    {
        (double x, double y) = (point.X - metric.Points[site].X, point.Y - metric.Points[site].Y);
        return new(
            metric.Ball.ApproxLength(x, y),
                metric.ErrorBound(Math.Abs(x) + Math.Abs(y)) + (metric.Ball.Steepest * RoundingError(point)));
    }
}
