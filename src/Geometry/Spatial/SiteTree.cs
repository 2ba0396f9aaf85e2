namespace ExactVoronoi.Spatial;

/// <summary>A k-d tree over some sites, stored as their order alone. Immutable and thread-safe.</summary>
internal sealed class SiteTree
{
    /// <summary>A longer range is split into its middle entry and the entries before and after that.</summary>
    public const int LeafSize = 16;

    private readonly Entry[] entries;

    public SiteTree(Point[] points, IEnumerable<int> sites)
    {
        entries = [.. sites.Select(site => new Entry(points[site].X, points[site].Y, site, false))];
        Arrange(entries);
    }

    /// <summary>The sites, so ordered that each node is a range.</summary>
    public int[] Order => Array.ConvertAll(entries, entry => entry.Site);

    /// <summary>
    /// Adds the sites within a distance of a point, and perhaps some that are a rounding error further. A site's
    /// squared distance takes four roundings and the limit three, which <see cref="Interval.Up"/> covers.
    /// </summary>
    public void Within(Point center, double radius, List<int> found) =>
        Within(entries, center, (radius * radius * Interval.Up) + Interval.Underflow, found);

    /// <summary>Adds the sites that are nearest to a point, to rounding. The tree must have as many.</summary>
    public void Nearest(Point center, int count, List<int> found)
    {
        Span<(double Square, int Site)> nearest = stackalloc (double, int)[count];
        nearest.Fill((double.PositiveInfinity, -1));
        Nearest(entries, center, nearest);
        foreach ((_, int site) in nearest)
        {
            found.Add(site);
        }
    }

    private static void Arrange(Span<Entry> range)
    {
        while (range.Length > LeafSize)
        {
            (double minX, double maxX, double minY, double maxY) = (range[0].X, range[0].X, range[0].Y, range[0].Y);
            foreach (Entry entry in range)
            {
                (minX, maxX) = (entry.X < minX ? entry.X : minX, entry.X > maxX ? entry.X : maxX);
                (minY, maxY) = (entry.Y < minY ? entry.Y : minY, entry.Y > maxY ? entry.Y : maxY);
            }

            int middle = range.Length / 2;
            bool byY = maxY - minY > maxX - minX;
            Quickselect.Place(range, middle, new Along(byY));
            range[middle] = range[middle] with { ByY = byY };
            Arrange(range[..middle]);
            range = range[(middle + 1)..];
        }
    }

    private static void Within(ReadOnlySpan<Entry> range, Point center, double square, List<int> found)
    {
        while (range.Length > LeafSize)
        {
            int middle = range.Length / 2;
            double beyond = range[middle].Beyond(center);
            if (beyond * beyond <= square)
            {
                Within(beyond < 0 ? range[(middle + 1)..] : range[..middle], center, square, found);
                if (range[middle].Square(center) <= square)
                {
                    found.Add(range[middle].Site);
                }
            }

            range = beyond < 0 ? range[..middle] : range[(middle + 1)..];
        }

        foreach (ref readonly Entry entry in range)
        {
            if (entry.Square(center) <= square)
            {
                found.Add(entry.Site);
            }
        }
    }

    private static void Nearest(ReadOnlySpan<Entry> range, Point center, Span<(double Square, int Site)> nearest)
    {
        if (range.Length > LeafSize)
        {
            int middle = range.Length / 2;
            double beyond = range[middle].Beyond(center);
            Nearest(beyond < 0 ? range[..middle] : range[(middle + 1)..], center, nearest);
            if (beyond * beyond < nearest[^1].Square)
            {
                Nearest(range.Slice(middle, 1), center, nearest);
                Nearest(beyond < 0 ? range[(middle + 1)..] : range[..middle], center, nearest);
            }

            return;
        }

        foreach (ref readonly Entry entry in range)
        {
            double square = entry.Square(center);
            for (int i = nearest.Length - 1; i >= 0 && square < nearest[i].Square; i--)
            {
                nearest[i] = i > 0 && square < nearest[i - 1].Square ? nearest[i - 1] : (square, entry.Site);
            }
        }
    }

    /// <summary>A site, and if it is the middle of a range, the coordinate by which it divides the range.</summary>
    private readonly record struct Entry(double X, double Y, int Site, bool ByY)
    {
        public double Beyond(Point point) => ByY ? point.Y - Y : point.X - X;

        public double Square(Point point) => ((point.X - X) * (point.X - X)) + ((point.Y - Y) * (point.Y - Y));
    }

    private readonly struct Along(bool byY) : Quickselect.IKey<Entry>
    {
        public double Of(in Entry item) => byY ? item.Y : item.X;
    }
}
