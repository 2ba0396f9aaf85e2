namespace ExactVoronoi.Curved;

/// <summary>
/// A short tour from one point, usually the shortest. It is the upper bound of the searches, which are correct with any
/// such tour and fast with a short one.
/// </summary>
internal sealed class ReferenceTour(TourSites sites, PathSearch search)
{
    private const long MostSteps = 1 << 14;
    private const int Home = PathSearch.Home;

    private readonly int length = sites.Rule.Stops;

    // The stops so far, with home at both ends.
    private readonly List<int> tour = [];
    private double[] storage = [];

    /// <summary>Its sites, first to last.</summary>
    public int[] Sites { get; } = new int[sites.Rule.Stops];

    public double Inner { get; private set; }

    public double Cost { get; private set; }

    /// <summary>Inserts the cheapest stop again and again, and then searches for a shorter tour.</summary>
    /// <param name="stops">Enough stops for a tour without classes, measured from the point.</param>
    /// <param name="improve">Whether to search.</param>
    public void Find(StopList stops, bool improve)
    {
        tour.Clear();
        tour.AddRange([Home, Home]);
        for (int size = 0; size < length; size++)
        {
            Insert(stops, 0);
        }

        Adopt(stops);
        search.StepsLeft = MostSteps;
        if (improve && search.TryFind(stops, Home, sites.Rule.IsOpen ? PathSearch.Anywhere : Home, length, Cost))
        {
            search.Path[1..^1].CopyTo(CollectionsMarshal.AsSpan(tour)[1..]);
            Adopt(stops);
        }
    }

    /// <summary>Finds the shortest tour through some classes, and inserts the others where they add least.</summary>
    /// <param name="stops">Stops of every class, measured from the point.</param>
    /// <param name="order">The classes to search.</param>
    /// <param name="ranking">All classes, in the order in which to insert them.</param>
    public void Find(StopList stops, ClassOrder order, int[] ranking)
    {
        int size = PathTable.SizeFor(order, stops);
        storage = storage.Length < size ? new double[2 * size] : storage;
        var table = new PathTable(order, stops.Stride, storage);
        stops.Out.AsSpan(0, stops.Count).CopyTo(table.Row(0));
        table.Fill(stops, membersOnly: true);
        tour.Clear();
        tour.Add(Home);
        for (int set = order.All; set != 0; set &= ~order.BitOf(stops.ClassOf(tour[^1])))
        {
            tour.Add(BestLast(stops, table, set, tour[^1]));
        }

        tour.Add(Home);
        tour.Reverse();
        foreach (int kind in ranking)
        {
            if (order.BitOf(kind) == 0)
            {
                Insert(stops, kind);
            }
        }

        // The earlier choices did not know of the later ones.
        foreach (int kind in order.Members.Length < length ? ranking : [])
        {
            tour.RemoveAll(stop => stop != Home && stops.ClassOf(stop) == kind);
            Insert(stops, kind);
        }

        Adopt(stops);
    }

    private static double Leg(StopList stops, int from, int to) =>
        from == Home ? (to == Home ? 0 : stops.Out[to]) : to == Home ? stops.Back[from] : stops.Distance(from, to);

    /// <summary>The last stop of the cheapest path through a set of classes and on to a next stop.</summary>
    private static int BestLast(StopList stops, in PathTable table, int set, int next)
    {
        (int best, double least) = (Home, double.PositiveInfinity);
        foreach (int kind in table.Order.Members)
        {
            int rest = set & ~table.Order.BitOf(kind);
            ReadOnlySpan<double> row = table.Row(rest);
            int end = rest != set && table.Order.Allows(rest, kind) ? stops.FirstOfClass[kind + 1] : 0;
            for (int stop = stops.FirstOfClass[kind]; stop < end; stop++)
            {
                double cost = row[stop] < least ? row[stop] + Leg(stops, stop, next) : least;
                (best, least) = cost < least ? (stop, cost) : (best, least);
            }
        }

        return best;
    }

    private void Adopt(StopList stops)
    {
        Inner = 0;
        for (int i = 1; i <= length; i++)
        {
            Sites[i - 1] = stops.Site[tour[i]];
            Inner += i > 1 ? stops.Distance(tour[i - 1], tour[i]) : 0;
        }

        Cost = stops.Out[tour[1]] + Inner + stops.Back[tour[length]];
    }

    /// <summary>Adds the stop of one class that lengthens the tour least.</summary>
    private void Insert(StopList stops, int kind)
    {
        (int start, int end) = (stops.FirstOfClass[kind], stops.FirstOfClass[kind + 1]);
        (double least, int chosen, int place) = (double.PositiveInfinity, 0, 0);
        for (int gap = 1; gap < tour.Count; gap++)
        {
            (int before, int after) = (tour[gap - 1], tour[gap]);
            bool inOrder = !sites.Rule.HasFixedOrder || (before < start && (after == Home || after >= end));
            double skipped = Leg(stops, before, after);
            for (int first = start; inOrder && first < end; first += StopList.Lanes)
            {
                Vector256<double> added =
                    (before == Home ? Vector256.Create(stops.Out, first) : stops.Distances(before, first)) +
                    (after == Home ? Vector256.Create(stops.Back, first) : stops.Distances(after, first)) -
                    Vector256.Create(skipped);
                bool mayGain = Vector256.LessThanAny(added, Vector256.Create(least));
                for (int lane = 0; mayGain && lane < Math.Min(end - first, StopList.Lanes); lane++)
                {
                    if (added[lane] < least && !tour.Contains(first + lane))
                    {
                        (least, chosen, place) = (added[lane], first + lane, gap);
                    }
                }
            }
        }

        tour.Insert(place, chosen);
    }
}
