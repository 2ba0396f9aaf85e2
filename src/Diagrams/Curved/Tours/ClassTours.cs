namespace ExactVoronoi.Curved;

/// <summary>
/// The table of tours through one stop of each class. Every tour passes a stop of the smallest class, its pivot. So one
/// <see cref="PathTable"/> for each pivot has both halves of every path, and for m pivots among n stops all pairs of
/// ends take about m 2^k n² / 4 steps. Open tours need just one such table, of the paths that start anywhere.
/// </summary>
internal sealed class ClassTours : TourTable
{
    private const int NoClass = -1;

    private readonly int[] firstOfClass;
    private readonly int pivotClass;
    private readonly ClassOrder order;
    private readonly PathTable[] tables;

    /// <param name="sites">The sites.</param>
    /// <param name="stops">The stops.</param>
    /// <param name="limit">The most that a tour may cost, with the stops' own costs of starting and ending.</param>
    /// <param name="found">An empty list to work in.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ClassTours(TourSites sites, StopList stops, double limit, List<Entry> found, CancellationToken cancellation)
        : base(sites, stops)
    {
        firstOfClass = [.. stops.FirstOfClass];
        pivotClass = sites.Rule.IsOpen ? NoClass : stops.SmallestClass;
        order = sites.OrderFrom(pivotClass);
        tables = new PathTable[pivotClass == NoClass ? 1 : stops.CountOf(pivotClass)];
        if (pivotClass != NoClass && stops.Classes > 2)
        {
            stops.Tabulate();
        }

        int size = PathTable.SizeFor(order, stops);
        double[] storage = GC.AllocateUninitializedArray<double>(tables.Length * size);
        for (int pivot = 0; pivot < tables.Length; pivot++)
        {
            cancellation.ThrowIfCancellationRequested();
            tables[pivot] = new PathTable(order, stops.Stride, storage.AsMemory(pivot * size, size));
            for (int stop = 0; stop < stops.Count; stop += StopList.Lanes)
            {
                (pivotClass == NoClass ? default : stops.Distances(firstOfClass[pivotClass] + pivot, stop))
                    .CopyTo(tables[pivot].Row(0)[stop..]);
            }

            tables[pivot].Fill(stops, membersOnly: true);
        }

        AddEntries(stops, storage, limit, found, cancellation);
        SetEntries(found);
    }

    /// <summary>About how many steps of four stops it takes to make a table and to look through its entries.</summary>
    public static double Work(TourRule rule, StopList stops)
    {
        const int StepsOfEntry = 8;
        (int classes, double count) = (stops.Classes, stops.Count);
        double pivots = stops.CountOf(stops.SmallestClass), squares = 0, neighbors = 0;
        for (int kind = 0; kind < classes; kind++)
        {
            squares += (double)stops.CountOf(kind) * stops.CountOf(kind);
            neighbors += kind == 0 ? 0 : (double)stops.CountOf(kind) * stops.CountOf(kind - 1);
        }

        double pairs = ((count * count) - squares) / 2, ends = (double)stops.CountOf(0) * stops.CountOf(classes - 1);
        return (rule.IsOpen, rule.HasFixedOrder) switch
        {
            (true, true) => neighbors + (StepsOfEntry * count),
            (true, false) => (pairs * (1 << classes) / 4) + (StepsOfEntry * count),
            (false, true) => (pivots * (neighbors + ends) / 4) + (count * count / 2) + (StepsOfEntry * ends),
            (false, false) =>
                (pivots * (pairs - (pivots * (count - pivots))) * (1 << classes) / 10) + (StepsOfEntry * pairs),
        };
    }

    /// <summary>The order in which the other classes come on the way from a pivot to either end.</summary>
    public static ClassOrder OrderFrom(TourRule rule, int pivotClass)
    {
        var order = new ClassOrder(rule.Stops, pivotClass == NoClass ? ~0 : ~(1 << pivotClass));
        int[] others = order.Members;
        int origin = pivotClass == NoClass ? rule.Stops : pivotClass;
        foreach (int one in rule.HasFixedOrder ? others : [])
        {
            foreach (int other in others)
            {
                if (one < origin != other < origin)
                {
                    order.Forbid(one, other);
                }
                else if (Math.Abs(one - origin) < Math.Abs(other - origin))
                {
                    order.Require(one, other);
                }
            }
        }

        return order;
    }

    protected override int[] PathOf(int entry)
    {
        (int first, int last, double inner) = Entries[entry];
        if (last != NoStop && !Sites.Rule.HasFixedOrder && SiteOfStop[last] < SiteOfStop[first])
        {
            (first, last) = (last, first);
        }

        // A part of a shortest path, and the table's least value for that part, are each off by 9 roundings of the
        // whole.
        var paths = new ShortestPaths(this, PathSearch.RelativeError * inner);
        (int firstClass, int lastClass) = (ClassOf(first), last == NoStop ? NoClass : ClassOf(last));
        if (lastClass == pivotClass)
        {
            int pivot = last == NoStop ? 0 : last - firstOfClass[pivotClass];
            return paths.Between(pivot, order.All & ~order.BitOf(firstClass), first, outward: false);
        }

        if (firstClass == pivotClass)
        {
            return paths.Between(
                first - firstOfClass[pivotClass], order.All & ~order.BitOf(lastClass), last, outward: true);
        }

        int[]? best = null;
        int between = order.All & ~order.BitOf(firstClass) & ~order.BitOf(lastClass);
        for (int set = between; set >= 0; set = set == 0 ? -1 : (set - 1) & between)
        {
            bool allowed = order.Allows(set, firstClass) && order.Allows(between & ~set, lastClass);
            for (int pivot = 0; allowed && pivot < tables.Length; pivot++)
            {
                if (tables[pivot].Row(set)[first] + tables[pivot].Row(between & ~set)[last] <= inner + paths.Tolerance)
                {
                    int[] inward = paths.Between(pivot, set, first, outward: false);
                    int[] outward = paths.Between(pivot, between & ~set, last, outward: true);
                    best = Shorter(best, [.. inward, .. outward.AsSpan(1)]);
                }
            }
        }

        return best!;
    }

    private int ClassOf(int stop) => Sites.ClassOf[SiteOfStop[stop]];

    private int[] Shorter(int[]? known, int[] path) =>
        known is null || PathOrder.CompareExactly(Sites.Foci, path, known) < 0 ? path : known;

    private void AddEntries(
        StopList stops, double[] storage, double limit, List<Entry> found, CancellationToken cancellation)
    {
        (int classes, bool isFixed) = (stops.Classes, Sites.Rule.HasFixedOrder);
        for (int firstClass = 0; firstClass < (isFixed ? 1 : classes); firstClass++)
        {
            for (int first = firstOfClass[firstClass]; first < firstOfClass[firstClass + 1]; first++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (pivotClass == NoClass)
                {
                    double inner = tables[0].Row(order.All & ~order.BitOf(firstClass))[first];
                    if (stops.Out[first] + inner <= limit)
                    {
                        found.Add(new Entry(first, NoStop, inner));
                    }

                    continue;
                }

                // A tour in free order is listed once, from the earlier class, or else from its pivot.
                for (int lastClass = isFixed ? classes - 1 : 0; lastClass < classes; lastClass++)
                {
                    if (isFixed || (lastClass != pivotClass && (firstClass == pivotClass || firstClass < lastClass)))
                    {
                        AddEntries(stops, storage, first, firstClass, lastClass, limit, found);
                    }
                }
            }
        }
    }

    private void AddEntries(
        StopList stops, double[] storage, int first, int firstClass, int lastClass, double limit, List<Entry> found)
    {
        (int end, int stride, int size) = (firstOfClass[lastClass + 1], stops.Stride, PathTable.SizeFor(order, stops));
        int between = order.All & ~order.BitOf(firstClass) & ~order.BitOf(lastClass);
        for (int last = firstOfClass[lastClass]; last < end; last += StopList.Lanes)
        {
            // A tour that may be reversed costs the same both ways, so both bounds hold.
            Vector256<double> ends = Vector256.Create(stops.Out[first]) + Vector256.Create(stops.Back, last);
            ends = Sites.Rule.HasFixedOrder ? ends
                : Simd.Greater(ends, Vector256.Create(stops.Back[first]) + Vector256.Create(stops.Out, last));
            Vector256<double> most = Vector256.Create(limit) - ends, inner = Vector256.Create(double.PositiveInfinity);
            uint near = Vector256.LessThanOrEqual(stops.Distances(first, last), most).ExtractMostSignificantBits() &
                ((1u << Math.Min(end - last, StopList.Lanes)) - 1);
            if (near == 0)
            {
                continue;
            }

            if (firstClass == pivotClass)
            {
                inner = Vector256.Create(
                    storage, ((first - firstOfClass[pivotClass]) * size) + (between * stride) + last);
            }
            else if (lastClass == pivotClass)
            {
                for (int lane = 0; lane < Math.Min(end - last, StopList.Lanes); lane++)
                {
                    inner = inner.WithElement(lane, tables[last + lane - firstOfClass[pivotClass]].Row(between)[first]);
                }
            }
            else
            {
                for (int set = between; set >= 0; set = set == 0 ? -1 : (set - 1) & between)
                {
                    bool allowed = order.Allows(set, firstClass) && order.Allows(between & ~set, lastClass);
                    (int inward, int outward) = ((set * stride) + first, ((between & ~set) * stride) + last);
                    for (int table = 0; allowed && table < storage.Length; table += size)
                    {
                        Vector256<double> length =
                            Vector256.Create(storage[table + inward]) + Vector256.Create(storage, table + outward);
                        inner = Simd.Lesser(length, inner);
                    }
                }
            }

            near &= Vector256.LessThanOrEqual(inner, most).ExtractMostSignificantBits();
            for (; near != 0; near &= near - 1)
            {
                int lane = BitOperations.TrailingZeroCount(near);
                found.Add(new Entry(first, last + lane, inner[lane]));
            }
        }
    }

    /// <summary>
    /// Follows the tables back. Each part of an exactly shortest path is exactly shortest too, so it is among those
    /// that rounding cannot tell from the best, and only those are compared exactly.
    /// </summary>
    private struct ShortestPaths(ClassTours tours, double tolerance)
    {
        // Where paths tie, as among collinear sites, the same parts come up again and again.
        private Dictionary<(int Pivot, int Set, int Stop, bool Outward), int[]>? known;

        public readonly double Tolerance => tolerance;

        /// <summary>
        /// The sites from a pivot through a set of classes to a stop, or the other way if not outward.
        /// </summary>
        public int[] Between(int pivot, int set, int stop, bool outward)
        {
            (int site, int pivotClass) = (tours.SiteOfStop[stop], tours.pivotClass);
            if (set == 0)
            {
                int start = pivotClass == NoClass ? site : tours.SiteOfStop[tours.firstOfClass[pivotClass] + pivot];
                return pivotClass == NoClass ? [site] : outward ? [start, site] : [site, start];
            }

            if (known is not null && known.TryGetValue((pivot, set, stop, outward), out int[]? best))
            {
                return best;
            }

            best = null;
            (PathTable table, Point point) = (tours.tables[pivot], tours.PointOf(stop));
            double most = table.Row(set)[stop] + tolerance;
            foreach (int kind in table.Order.Members)
            {
                int rest = set & ~table.Order.BitOf(kind);
                ReadOnlySpan<double> row = table.Row(rest);
                int end = rest != set && table.Order.Allows(rest, kind) ? tours.firstOfClass[kind + 1] : 0;
                for (int previous = tours.firstOfClass[kind]; previous < end; previous++)
                {
                    if (row[previous] <= most && row[previous] + Distance(tours.PointOf(previous), point) <= most)
                    {
                        known ??= best is null ? null : [];
                        int[] part = Between(pivot, rest, previous, outward);
                        best = tours.Shorter(best, outward ? [.. part, site] : [site, .. part]);
                    }
                }
            }

            known?.Add((pivot, set, stop, outward), best!);
            return best!;
        }

        private static double Distance(Point a, Point b) =>
            Math.Sqrt(((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y)));
    }
}
