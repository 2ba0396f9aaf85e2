namespace ExactVoronoi.Polygonal;

/// <summary>Range queries under an A-metric. They may report extra sites. Immutable and thread-safe.</summary>
internal sealed class MetricRangeSearch(MetricDistances metric, int[] sites)
{
    // The k-d tree keeps the nearest sites on the stack, so their number is limited.
    private const int MostNearest = 256;

    private readonly SiteTree tree = new(metric.Points, sites);

    public int[] All => sites;

    /// <summary>The nearest sites by Euclidean distance: as many as asked for, or all.</summary>
    public List<int> Some(Point point, int count)
    {
        List<int> found = [];
        tree.Nearest(point, Math.Min(count, sites.Length), found);
        return found;
    }

    /// <summary>A superset of a number of nearest sites and of all that tie with them.</summary>
    public IEnumerable<int> Nearest(RationalPoint point, int count)
    {
        Point near = point.ToPoint();
        return count > MostNearest ? sites : Within(near, Some(near, count).Max(site => Bounds(near, site).High));
    }

    /// <summary>The sites within a distance of any point that rounds to this one.</summary>
    public List<int> Within(Point point, double distance)
    {
        // The ball lies in a square, which lies in a circle √2 times as wide. The factor 1.5 also covers the roundings.
        List<int> found = [];
        tree.Within(point, (1.5 * metric.Ball.Radius * distance) + RoundingError(point), found);
        found.RemoveAll(site => Bounds(point, site).Low > distance);
        return found;
    }

    private static double RoundingError(Point point) => 4 * Interval.Roundoff * (Math.Abs(point.X) + Math.Abs(point.Y));

    private Interval Bounds(Point point, int site)
    {
        (double x, double y) = (point.X - metric.Points[site].X, point.Y - metric.Points[site].Y);
        double error = metric.ErrorBound(Math.Abs(x) + Math.Abs(y)) + (metric.Ball.Steepest * RoundingError(point));
        return new Interval(metric.Ball.ApproxLength(x, y), error);
    }
}
