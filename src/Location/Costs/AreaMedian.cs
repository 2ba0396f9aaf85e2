namespace ExactVoronoi.Location.Costs;

/// <summary>
/// The point whose vertical and horizontal lines each halve a region's area. Between the abscissas of two corners the
/// area on the left is a quadratic, so the median is a root of one.
/// </summary>
internal static class AreaMedian
{
    public static Point Of(ReadOnlySpan<Sector> region)
    {
        if (region.IsEmpty)
        {
            return default;
        }

        Span<Sector> turned = region.Length <= 64 ? stackalloc Sector[region.Length] : new Sector[region.Length];
        for (int i = 0; i < region.Length; i++)
        {
            turned[i] = new Sector(region[i].From.Left(), region[i].To.Left(), 0);
        }

        return new Point(Abscissa(region), -Abscissa(turned));
    }

    private static double Abscissa(ReadOnlySpan<Sector> region)
    {
        int size = (2 * region.Length) + 1;
        Span<double> breaks = size <= 128 ? stackalloc double[size] : new double[size];
        double total = breaks[^1] = 0;
        for (int i = 0; i < region.Length; i++)
        {
            (breaks[2 * i], breaks[(2 * i) + 1]) = (region[i].From.X, region[i].To.X);
            total += region[i].Area;
        }

        breaks.Sort();
        (int low, int high) = (0, breaks.Length - 1);
        (double below, double above) = (0, total);
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            double area = AreaLeftOf(breaks[middle], region);
            (low, high, below, above) = area < total / 2 ? (middle, high, area, above) : (low, middle, below, area);
        }

        // The median is at the share u of this slab's width that solves a u² + (1 - a) u = c, with areas in units of
        // the slab's area.
        double halfway = (AreaLeftOf(0.5 * (breaks[low] + breaks[high]), region) - below) / (above - below);
        (double a, double c) = (2 - (4 * halfway), ((total / 2) - below) / (above - below));
        double share = 2 * c / (1 - a + Math.Sqrt(Math.Max(0, ((1 - a) * (1 - a)) + (4 * a * c))));
        return breaks[low] + ((share > 0 ? Math.Min(share, 1) : 0) * (breaks[high] - breaks[low]));
    }

    /// <summary>By Green's theorem: the integral of min(X - x, 0) dY around every sector.</summary>
    private static double AreaLeftOf(double x, ReadOnlySpan<Sector> region)
    {
        double area = 0;
        foreach ((Point a, Point b, _) in region)
        {
            area += (a.Y * MeanDeficit(-x, a.X - x)) + ((b.Y - a.Y) * MeanDeficit(a.X - x, b.X - x))
                - (b.Y * MeanDeficit(b.X - x, -x));
        }

        return area;
    }

    /// <summary>The mean of min(u, 0) as u runs evenly from one value to another.</summary>
    private static double MeanDeficit(double from, double to) => from <= 0
        ? to <= 0 ? 0.5 * (from + to) : 0.5 * from * from / (from - to)
        : to >= 0 ? 0 : 0.5 * to * to / (to - from);
}
