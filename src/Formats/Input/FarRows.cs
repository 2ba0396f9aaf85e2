namespace ExactVoronoi.Formats.Input;

/// <summary>Finds the few points that lie far from all the rest, as those do that a geocoder got wrong.</summary>
internal static class FarRows
{
    private const int SmallestRest = 3;

    /// <summary>Warns of points that are many times as far from the middle as any other.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="points">In the plane.</param>
    /// <param name="source">As the file has them.</param>
    /// <param name="warn">Gets the message.</param>
    public static void Warn(Table table, PointSet points, PointSet source, Action<string>? warn)
    {
        // A handful of points says less about where the next should be.
        double gap = points.Count < 10 ? 100 : 10;
        if (warn is not null && Groups(points, gap, wraps: false).LastOrDefault() is int[] far)
        {
            warn($"{table.Path}: {Describe(table, far, source)} Check for wrong coordinates.");
        }
    }

    /// <summary>The refusal of a few far points, if the rest can be used. Otherwise null.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="source">Their points, as the file has them.</param>
    /// <param name="canUse">Whether the rest has a plane, without these rows.</param>
    public static InputException? Blame(Table table, PointSet source, Func<int[], bool> canUse)
    {
        bool wraps = 2 * source.Count(Extent.IsDegrees) > source.Count;
        int[]? far = Groups(source, gap: 2, wraps).FirstOrDefault(canUse);
        return far is null ? null : new InputException(
            table.Path,
            table.LineOf(far[0]),
            $"{Describe(table, far, source)} No plane holds them all. Correct such coordinates, or empty them to " +
            "have their rows skipped.");
    }

    private static string Describe(Table table, int[] far, PointSet source) =>
        $"{Wording.Count(far.Length, "row")} of {source.Count} {(far is [_] ? "is" : "are")} far from the rest: " +
        $"{table.List(far, row => $" at {source[row]}")}.";

    /// <summary>
    /// The small groups, smallest first, whose points are all several times as far from the median as any other.
    /// </summary>
    private static IEnumerable<int[]> Groups(PointSet points, double gap, bool wraps)
    {
        int count = points.Count;
        int most = Math.Min(count - SmallestRest, Math.Max(Math.Min(count / 4, RowFaults.MaxNamed), count / 20));
        if (most < 1)
        {
            yield break;
        }

        double[] distances = DistancesFromMedian(points, wraps);
        double[] sorted = Largest(distances, most + 1);
        for (int size = 1; size <= most; size++)
        {
            double reach = sorted[^(size + 1)];
            if (reach > 0 && sorted[^size] > gap * reach)
            {
                yield return [.. Enumerable.Range(0, count).Where(row => distances[row] > reach)];
            }
        }
    }

    /// <summary>At least so many of the largest distances, in rising order.</summary>
    private static double[] Largest(double[] distances, int least)
    {
        // The leading bits of doubles that are not negative rise with their values.
        static int BinOf(double distance) => (int)(BitConverter.DoubleToInt64Bits(distance) >> 49);
        int[] sizes = new int[1 << 14];
        foreach (double distance in distances)
        {
            sizes[BinOf(distance)]++;
        }

        int lowest = sizes.Length, count = 0;
        while (count < least)
        {
            count += sizes[--lowest];
        }

        double[] largest = new double[count];
        foreach (double distance in distances)
        {
            if (BinOf(distance) >= lowest)
            {
                largest[--count] = distance;
            }
        }

        Array.Sort(largest);
        return largest;
    }

    private static double[] DistancesFromMedian(PointSet points, bool wraps)
    {
        // A thousand points tell the middle well enough.
        int step = 1 + (points.Count / 1000);
        Point[] sample = [.. Enumerable.Range(0, points.Count / step).Select(i => points[i * step])];
        double x = Median(Array.ConvertAll(sample, point => point.X));
        double y = Median(Array.ConvertAll(sample, point => point.Y));
        double[] distances = new double[points.Count];
        for (int row = 0; row < distances.Length; row++)
        {
            Point point = points[row];
            distances[row] = double.Hypot(wraps ? Math.IEEERemainder(point.X - x, 360) : point.X - x, point.Y - y);
        }

        return distances;

        static double Median(double[] values)
        {
            Array.Sort(values);
            return values[values.Length / 2];
        }
    }
}
