namespace ExactVoronoi.Straight;

/// <summary>Andrew's monotone chain, with exact turns.</summary>
internal static class ConvexHull
{
    /// <summary>The hull's corners, counterclockwise, of distinct sites in order from west to east.</summary>
    public static int[] Of(Point[] points, ReadOnlySpan<int> sorted)
    {
        if (sorted.Length <= 2)
        {
            return sorted.ToArray();
        }

        // Goes east along the lower side, and back along the upper one. The upper side never removes a corner of the
        // lower.
        List<int> hull = [];
        for (int step = 0, last = sorted.Length - 1, kept = 1; step <= 2 * last; step++)
        {
            int site = sorted[last - Math.Abs(last - step)];
            while (hull.Count > kept && Orientation.Of(points[hull[^2]], points[hull[^1]], points[site]) <= 0)
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(site);
            kept = step == last ? hull.Count : kept;
        }

        return [.. hull[..^1]];
    }
}
