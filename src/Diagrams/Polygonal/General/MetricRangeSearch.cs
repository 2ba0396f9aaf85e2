using ExactVoronoi.Numerics;
using ExactVoronoi.Spatial;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Finds the sites near a point under an A-metric, and perhaps a few more. Immutable and thread-safe.
/// </summary>
internal sealed class MetricRangeSearch(MetricDistances gauge, int[] sites)
{
    // The tree keeps the nearest on the stack.
    private const int MostNearest = 256;

    private readonly SiteTree tree = new(gauge.Points, sites);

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
        tree.Within(point, (1.5 * gauge.Ball.Radius * distance) + Blur(point), found);
        found.RemoveAll(site => Bounds(point, site).Low > distance);
        return found;
    }

    private static double Blur(Point point) => 4 * Interval.Roundoff * (Math.Abs(point.X) + Math.Abs(point.Y));

    private Interval Bounds(Point point, int site)
    {
        (double x, double y) = (point.X - gauge.Points[site].X, point.Y - gauge.Points[site].Y);
        return new(
            gauge.Ball.ApproxLength(x, y),
                gauge.Noise(Math.Abs(x) + Math.Abs(y)) + (gauge.Ball.Steepest * Blur(point)));
    }
}
