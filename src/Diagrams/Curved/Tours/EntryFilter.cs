using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Curved;

/// <summary>
/// Drops the entries of a <see cref="TourTable"/> that lose throughout a cell to a leader: the best at its middle or at
/// a corner. What is known of a stop is computed once for all its entries. One thread owns a filter.
/// </summary>
internal sealed class EntryFilter
{
    private readonly List<int> leaders = [];
    private int[] kept = [], stamps = [], used = [];
    private Cone[] cones = [];
    private (double Out, double Back)[] leads = [];
    private TourTable table = null!;
    private int stamp, count, usedCount;

    /// <summary>The entry that was the best at the middle of the last cell.</summary>
    public int Leader => leaders[0];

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
            cones[stop + 1] = new Cone(table.PointOf(stop), center, steps);
        }

        FindLeaders();
        double size = cell.Size;
        foreach (int leader in leaders)
        {
            DropByPlanes(table.Entries[leader], size);
        }

        for (int i = 0; i < leaders.Count && count > enough; i++)
        {
            DropByLeads(table.Entries[leaders[i]], new CellDistance.Sides(cell));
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
            (stamps, used, cones, leads) = (new int[size], new int[size], new Cone[size], new (double, double)[size]);
        }
    }

    /// <summary>Lists each end of the entries once.</summary>
    private void ListStops()
    {
        (TourTable.Entry[] entries, int[] seen, int[] stops, int listed) = (table.Entries, stamps, used, 0);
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

    private void FindLeaders()
    {
        TourTable.Entry[] entries = table.Entries;
        Vector256<double> least = Vector256.Create(double.PositiveInfinity);
        Vector256<long> best = default;
        (double leastAtCenter, int bestAtCenter) = (double.PositiveInfinity, 0);
        foreach (int index in kept.AsSpan(0, count))
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            ref readonly Cone first = ref cones[entry.First + 1];
            ref readonly Cone last = ref cones[entry.Last + 1];
            Vector256<double> cost = first.Length + last.Length + Vector256.Create(entry.Inner);
            best = Vector256.ConditionalSelect(
                Vector256.LessThan(cost, least).AsInt64(), Vector256.Create((long)index), best);
            least = CostLinearization.Lesser(cost, least);
            if (first.AtCenter + last.AtCenter + entry.Inner is var atCenter && atCenter < leastAtCenter)
            {
                (leastAtCenter, bestAtCenter) = (atCenter, index);
            }
        }

        leaders.Clear();
        leaders.Add(bestAtCenter);
        for (int corner = 0; corner < 4; corner++)
        {
            if (!leaders.Contains((int)best[corner]))
            {
                leaders.Add((int)best[corner]);
            }
        }
    }

    /// <summary>
    /// A cost is above its tangent plane, and that plane less the leader's cost is concave, so it is least at a corner.
    /// An end that both share cancels.
    /// </summary>
    private void DropByPlanes(TourTable.Entry leader, double size)
    {
        (Cone start, Cone end) = (cones[leader.First + 1], cones[leader.Last + 1]);
        double slack = 4 * PathSearch.RelativeError * (start.AtCenter + end.AtCenter + leader.Inner + (2 * size));
        Vector256<double> bar = start.Length + end.Length + Vector256.Create(leader.Inner + slack);

        // The leader's ends are their own lower bounds, since an entry that has one is compared without it.
        (cones[leader.First + 1].Plane, cones[leader.Last + 1].Plane) = (start.Length, end.Length);
        (TourTable.Entry[] entries, Cone[] byStop, int left) = (table.Entries, cones, 0);
        Span<int> survivors = kept.AsSpan(0, count);
        foreach (int index in survivors)
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            Vector256<double> least =
                byStop[entry.First + 1].Plane + byStop[entry.Last + 1].Plane + Vector256.Create(entry.Inner);
            survivors[left] = index;
            left += Vector256.GreaterThanAll(least, bar) ? 0 : 1;
        }

        (cones[leader.First + 1].Plane, cones[leader.Last + 1].Plane, count) = (start.Plane, end.Plane, left);
    }

    /// <summary>
    /// Tangent planes are poor in a long cell and far from a cluster, where the leads of the ends are not.
    /// </summary>
    private void DropByLeads(TourTable.Entry leader, in CellDistance.Sides sides)
    {
        bool open = leader.Last == TourTable.NoStop;
        var first = new CellDistance(table.PointOf(leader.First), sides);
        CellDistance last = open ? first : new CellDistance(table.PointOf(leader.Last), sides);
        ListStops();
        foreach (int stop in used.AsSpan(0, usedCount))
        {
            var distance = new CellDistance(table.PointOf(stop), sides);
            leads[stop + 1] = (distance.LeastDifference(first, sides), open ? 0 : distance.LeastDifference(last, sides));
        }

        // Either end of a closed tour can be compared with either of the leader's.
        (double limit, TourTable.Entry[] entries, int left) = (leader.Inner * (1 + PathSearch.RelativeError), table.Entries, 0);
        Span<int> survivors = kept.AsSpan(0, count);
        foreach (int index in survivors)
        {
            ref readonly TourTable.Entry entry = ref entries[index];
            ((double Out, double Back) start, (double Out, double Back) end) =
                (leads[entry.First + 1], leads[entry.Last + 1]);
            bool loses =
                (start.Out + end.Back + entry.Inner > limit) | (!open & (start.Back + end.Out + entry.Inner > limit));
            survivors[left] = index;
            left += loses ? 0 : 1;
        }

        count = left;
    }

    /// <summary>The distance to a site: at the cell's center, at its corners, and there by the tangent plane.</summary>
    private struct Cone
    {
        public Vector256<double> Plane;
        public Vector256<double> Length;
        public double AtCenter;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cone(Point site, Point center, in CostLinearization.Steps steps)
        {
            (double x, double y) = (center.X - site.X, center.Y - site.Y);
            AtCenter = Math.Sqrt((x * x) + (y * y));
            double inverse = AtCenter > 0 ? 1 / AtCenter : 0;
            Plane = Vector256.Create(AtCenter) + (steps.X * (x * inverse)) + (steps.Y * (y * inverse));
            (Vector256<double> cornerX, Vector256<double> cornerY) =
                (Vector256.Create(x) + steps.X, Vector256.Create(y) + steps.Y);
            Length = Vector256.Sqrt((cornerX * cornerX) + (cornerY * cornerY));
        }
    }
}
