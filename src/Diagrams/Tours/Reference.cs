namespace ExactVoronoi.Tours;

/// <summary>
/// A short tour from one point, usually the shortest. It bounds the searches, which are right with any tour here and
/// fast with a good one.
/// </summary>
internal sealed class Reference(TourSites sites, PathSearch search) : IPathSink
{
    private const long MostSteps = 1 << 20;
    private const int Home = -1;

    private readonly int length = sites.Model.Stops;
    private readonly StopList near = new(sites.Trees.Length);
    private double slack;

    public int First { get; private set; }

    public int Last { get; private set; }

    public double Inner { get; private set; }

    public double Cost { get; private set; }

    /// <summary>Starts with the class that is farthest away, and inserts the cheapest stop again and again.</summary>
    /// <param name="stops">Enough stops for a tour, as they were loaded.</param>
    public void Guess(StopList stops)
    {
        Span<int> tour = stackalloc int[length + 2];
        Span<double> nearest = stackalloc double[stops.Classes];
        tour.Fill(Home);
        nearest.Fill(double.PositiveInfinity);
        for (int kind = 0; kind < nearest.Length && sites.HasClasses; kind++)
        {
            foreach (double distance in stops.Out.AsSpan(stops.FirstOfClass[kind]..stops.FirstOfClass[kind + 1]))
            {
                nearest[kind] = distance < nearest[kind] ? distance : nearest[kind];
            }
        }

        for (int size = 0; size < length; size++)
        {
            int farthest = 0;
            for (int kind = 1; kind < nearest.Length; kind++)
            {
                farthest = nearest[kind] > nearest[farthest] ? kind : farthest;
            }

            nearest[farthest] = -1;
            Insert(stops, tour[..(size + 3)], farthest);
        }

        double inner = 0;
        for (int i = 1; i < length; i++)
        {
            inner += stops.Distance(tour[i], tour[i + 1]);
        }

        Adopt(stops, tour[1], tour[length], inner);
    }

    /// <summary>Searches some stops, as they were loaded, for a shorter tour. Ties need no search.</summary>
    public void Improve(StopList stops, double error)
    {
        slack = error;
        near.Select(stops, Cost + slack);
        search.Run(near, Cost - (2 * slack), slack, MostSteps, this);
    }

    double IPathSink.Take(ReadOnlySpan<int> path, double length, double limit)
    {
        if (near.Out[path[0]] + length + near.Back[path[^1]] < Cost)
        {
            Adopt(near, path[0], path[^1], length);
        }

        return Cost - (2 * slack);
    }

    private void Adopt(StopList stops, int first, int last, double inner) =>
        (First, Last, Inner, Cost) =
            (stops.Site[first], stops.Site[last], inner, stops.Out[first] + inner + stops.Back[last]);

    /// <summary>Adds a stop of one class to a tour that has home at both ends and one free place after that.</summary>
    private void Insert(StopList stops, Span<int> tour, int kind)
    {
        double Leg(int from, int to) =>
            from == Home ? (to == Home ? 0 : stops.Out[to]) : to == Home ? stops.Back[from] : stops.Distance(from, to);
        (int start, int end) = (stops.FirstOfClass[kind], stops.FirstOfClass[kind + 1]);
        (double least, int chosen, int place) = (double.PositiveInfinity, 0, 0);
        for (int gap = 1; gap < tour.Length - 1; gap++)
        {
            (int before, int after) = (tour[gap - 1], tour[gap]);
            bool inOrder = !sites.Model.HasFixedOrder || (before < start && (after == Home || after >= end));
            double skipped = Leg(before, after);
            for (int stop = start; inOrder && stop < end; stop++)
            {
                if (Leg(before, stop) + Leg(stop, after) - skipped is var added && added < least &&
                    !tour.Contains(stop))
                {
                    (least, chosen, place) = (added, stop, gap);
                }
            }
        }

        tour[place..^1].CopyTo(tour[(place + 1)..]);
        tour[place] = chosen;
    }
}
