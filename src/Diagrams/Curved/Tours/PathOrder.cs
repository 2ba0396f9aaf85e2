namespace ExactVoronoi.Curved;

/// <summary>Orders paths with as many stops by their exact lengths, and then by the tie rule.</summary>
internal static class PathOrder
{
    /// <summary>At most seven distances, each off by three roundings, and six additions: 9 of 12.</summary>
    public const double LengthError = 12 * Interval.Roundoff;

    /// <summary>Compares two paths, each given by its sites and its length in doubles.</summary>
    /// <remarks>The two errors add up to less than the bound, unless the first path is three times as long.</remarks>
    public static int Compare(
        FocusSet foci, ReadOnlySpan<int> a, double lengthOfA, ReadOnlySpan<int> b, double lengthOfB) =>
        Math.Abs(lengthOfA - lengthOfB) > 4 * LengthError * lengthOfB
            ? lengthOfA.CompareTo(lengthOfB)
            : CompareExactly(foci, a, b);

    /// <summary>Compares two paths whose lengths are too close for doubles.</summary>
    public static int CompareExactly(FocusSet foci, ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        DoubleDouble first = foci.ExtendedLength(a), second = foci.ExtendedLength(b);
        double difference = (first - second).High;
        int order = Math.Abs(difference) > Route.ExtendedError * (first.High + second.High)
            ? Math.Sign(difference)
            : CompareLengths(foci, a, b);
        return order != 0 ? order : a.SequenceCompareTo(b);
    }

    /// <summary>
    /// Compares exact lengths. Most ties are among collinear sites, where lengths are in proportion to the steps along
    /// the axes and need no square root.
    /// </summary>
    private static int CompareLengths(FocusSet foci, ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        Point[] points = [.. ((int[])[.. a, .. b]).Select(site => foci.Points[site])];
        Point other = points.FirstOrDefault(point => point != points[0], points[0]);
        if (Array.TrueForAll(points, point => Orientation.Of(points[0], other, point) == 0))
        {
            return (Steps(points.AsSpan(0, a.Length)) - Steps(points.AsSpan(a.Length))).Sign;
        }

        RootSum difference = RootSum.Zero;
        for (int stop = 1; stop < a.Length; stop++)
        {
            difference += foci.ExactDistance(a[stop - 1], a[stop]) - foci.ExactDistance(b[stop - 1], b[stop]);
        }

        return difference.Sign;
    }

    private static Dyadic Steps(ReadOnlySpan<Point> path)
    {
        Dyadic sum = default;
        for (int stop = 1; stop < path.Length; stop++)
        {
            DyadicPoint step = (DyadicPoint)path[stop] - path[stop - 1];
            sum += step.X.Abs() + step.Y.Abs();
        }

        return sum;
    }
}
