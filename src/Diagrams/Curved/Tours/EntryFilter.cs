namespace ExactVoronoi.Curved;

/// <summary>
/// Drops the entries of a <see cref="TourTable"/> that a reference entry dominates in a cell. The references are the
/// cheapest entries at the cell's center and at its corners. The bounds of a stop are computed once for all its
/// entries. One thread owns a filter.
/// </summary>
internal sealed class EntryFilter
{
    private readonly List<int> references = [];
    private int[] kept = [], stamps = [], used = [];
    private StopDistance[] distances = [];
    private (double Out, double Back)[] differences = [];
    private TourTable table = null!;
    private int stamp, count, usedCount;

    /// <summary>The entry that was the best at the middle of the last cell.</summary>
    public int Reference => references[0];

    /// <summary>Of some entries, those that may win in a cell.</summary>
    /// <param name="tours">The table.</param>
    /// <param name="entries">Its entries that may win in a cell around this one.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="enough">A number that is small enough to spare the costlier test.</param>
    public int[] Undominated(TourTable tours, ReadOnlySpan<int> entries, in Quadrilateral cell, int enough)
    {
        Reserve(tours, entries);
        Point center = cell.Center;
        CostLinearization.Steps steps = cell.StepsFrom(center);
        ListStops();
        foreach (int stop in used.AsSpan(0, usedCount))
        {
            distances[stop + 1] = new StopDistance(table.PointOf(stop), center, steps);
        }

        FindReferences();
        double size = cell.Size;
        foreach (int reference in references)
        {
            DropByPlanes(table.Entries[reference], size);
        }

        for (int i = 0; i < references.Count && count > enough; i++)
        {
            DropByDifferences(table.Entries[references[i]], new CellDistance.Sides(cell));
        }

        return kept.AsSpan(0, count).ToArray();
    }

    /// <summary>Arrays by stop have one more place in front, for the missing end of an open tour.</summary>
    private void Reserve(TourTable tours, ReadOnlySpan<int> entries)
    {
        (table, count) = (tours, entries.Length);
        kept = kept.Length < count ? new int[2 * count] : kept;
        entries.CopyTo(kept);
        if (stamps.Length <= tours.SiteOfStop.Length)
        {
            int size = 2 * tours.SiteOfStop.Length;
            (stamps, used, distances, differences) =
                (new int[size], new int[size], new StopDistance[size], new (double, double)[size]);
        }
    }

    /// <summary>Lists each end of the entries once.</summary>
    private void ListStops()
    {
        TourTable.Entry[] entries = table.Entries;
        int[] seen = stamps, stops = used;
        int listed = 0;
        seen[TourTable.NoStop + 1] = ++stamp;
        foreach (int index in kept.AsSpan(0, count))
        {
            (int first, int last, _) = entries[index];
            stops[listed] = first;
            listed += seen[first + 1] == stamp ? 0 : 1;
            seen[first + 1] = stamp;
            stops[listed] = last;
            listed += seen[last + 1] == stamp ? 0 : 1;
            seen[last + 1] = stamp;
        }

        usedCount = listed;
    }

    private void FindReferences()
    {
        TourTable.Entry[] entries = table.Entries;
        Vector256<double> least = Vector256.Create(double.PositiveInfinity);
        Vector256<long> best = default;
        (double leastAtCenter, int bestAtCenter) = (double.PositiveInfinity, 0);
        foreach (int index in kept.AsSpan(0, count))
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            ref readonly StopDistance first = ref distances[entry.First + 1];
            ref readonly StopDistance last = ref distances[entry.Last + 1];
            Vector256<double> cost = first.Length + last.Length + Vector256.Create(entry.Inner);
            best = Vector256.ConditionalSelect(
                Vector256.LessThan(cost, least).AsInt64(), Vector256.Create((long)index), best);
            least = Simd.Lesser(cost, least);
            if (first.AtCenter + last.AtCenter + entry.Inner is var atCenter && atCenter < leastAtCenter)
            {
                (leastAtCenter, bestAtCenter) = (atCenter, index);
            }
        }

        references.Clear();
        references.Add(bestAtCenter);
        for (int corner = 0; corner < 4; corner++)
        {
            if (!references.Contains((int)best[corner]))
            {
                references.Add((int)best[corner]);
            }
        }
    }

    /// <summary>
    /// A cost is above its tangent plane, and that plane less the reference's cost is concave, so it is least at a
    /// corner. An end that both share cancels.
    /// </summary>
    private void DropByPlanes(TourTable.Entry reference, double size)
    {
        (StopDistance start, StopDistance end) = (distances[reference.First + 1], distances[reference.Last + 1]);

        // Let M be the reference's cost at the center. In roundings, an end's plane or length is off by 5 of its
        // distance and 10 of the size, and an inner length by 9. With the sums, the threshold is off by 12 M + 26 size.
        // An entry that can win costs at most M + 4 size at the center, and is off by 11 M + 68 size. The bound is
        // 512 M + 1024 size.
        double error = 4 * PathSearch.RelativeError * (start.AtCenter + end.AtCenter + reference.Inner + (2 * size));
        Vector256<double> threshold = start.Length + end.Length + Vector256.Create(reference.Inner + error);

        // The reference's ends are their own lower bounds, since an entry that has one is compared without it.
        (distances[reference.First + 1].Plane, distances[reference.Last + 1].Plane) = (start.Length, end.Length);
        (TourTable.Entry[] entries, StopDistance[] byStop, int left) = (table.Entries, distances, 0);
        Span<int> remaining = kept.AsSpan(0, count);
        foreach (int index in remaining)
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            Vector256<double> least =
                byStop[entry.First + 1].Plane + byStop[entry.Last + 1].Plane + Vector256.Create(entry.Inner);
            remaining[left] = index;
            left += Vector256.GreaterThanAll(least, threshold) ? 0 : 1;
        }

        (distances[reference.First + 1].Plane, distances[reference.Last + 1].Plane) = (start.Plane, end.Plane);
        count = left;
    }

    /// <summary>
    /// Bounds each end's distance less that of the reference's end. This stays tight in a long cell and far from a
    /// cluster, where tangent planes do not.
    /// </summary>
    private void DropByDifferences(TourTable.Entry reference, in CellDistance.Sides sides)
    {
        bool open = reference.Last == TourTable.NoStop;
        var first = new CellDistance(table.PointOf(reference.First), sides);
        CellDistance last = open ? first : new CellDistance(table.PointOf(reference.Last), sides);
        ListStops();
        foreach (int stop in used.AsSpan(0, usedCount))
        {
            var distance = new CellDistance(table.PointOf(stop), sides);
            differences[stop + 1] =
                (distance.LeastDifference(first, sides), open ? 0 : distance.LeastDifference(last, sides));
        }

        // Either end of a closed tour can be compared with either of the reference's.
        double limit = reference.Inner * (1 + PathSearch.RelativeError);
        TourTable.Entry[] entries = table.Entries;
        int left = 0;
        Span<int> remaining = kept.AsSpan(0, count);
        foreach (int index in remaining)
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            (double Out, double Back) start = differences[entry.First + 1], end = differences[entry.Last + 1];
            bool loses =
                (start.Out + end.Back + entry.Inner > limit) | (!open & (start.Back + end.Out + entry.Inner > limit));
            remaining[left] = index;
            left += loses ? 0 : 1;
        }

        count = left;
    }

    /// <summary>The distance to a site: at the cell's center, at its corners, and there by the tangent plane.</summary>
    private struct StopDistance
    {
        public Vector256<double> Plane;
        public Vector256<double> Length;
        public double AtCenter;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public StopDistance(Point site, Point center, in CostLinearization.Steps steps)
        {
            (double x, double y) = (center.X - site.X, center.Y - site.Y);
            AtCenter = Math.Sqrt((x * x) + (y * y));
            double inverse = AtCenter > CostLinearization.LeastLength ? 1 / AtCenter : 0;
            Plane = Vector256.Create(AtCenter) + (steps.X * (x * inverse)) + (steps.Y * (y * inverse));
            Vector256<double> cornerX = Vector256.Create(x) + steps.X, cornerY = Vector256.Create(y) + steps.Y;
            Length = Vector256.Sqrt((cornerX * cornerX) + (cornerY * cornerY));
        }
    }
}
