namespace ExactVoronoi.Curved;

/// <summary>
/// Branch and bound for the shortest path between two ends through a number of any other stops. One thread owns a
/// search.
/// </summary>
/// <remarks>
/// A path grows by insertion, which never shortens it, and each stop still to be inserted adds at least what it would
/// add now. So the search inserts the costliest of the remaining stops first, and chooses the others among the cheaper
/// ones. The long detours then come early, which gives tight bounds for the rest.
/// </remarks>
internal sealed class PathSearch(TourSites sites, CancellationToken cancellation)
{
    /// <summary>
    /// The relative error in comparing two tours. A sum of at most ten terms, each off by 3 roundings, is off by 12 of
    /// the terms' magnitudes.
    /// </summary>
    /// <remarks>
    /// A search compares Out + Inner + Back with a reference's inner length R, where Out and Back come from
    /// <see cref="CellDistance.LeastDifference"/> and may be negative. A tour that can win has Inner ≤ R + |Out| +
    /// |Back|. So its sum of nine terms is off by 11 roundings of R and 22 of |Out| + |Back|, and the limit by 10 of R.
    /// The limit has this error for R, and Out and Back have it for themselves.
    /// </remarks>
    public const double RelativeError = 128 * Interval.Roundoff;

    /// <summary>The end of an open path, which is no distance from any stop.</summary>
    public const int Anywhere = -2;

    /// <summary>The point from which the stops' <see cref="StopList.Out"/> was measured, as an end.</summary>
    public const int Home = -1;

    // In roundings of the limit: a length takes 3 in its legs, since a leg that an insertion removes cancels as the
    // same double, and 3 in each of at most eight insertions. What a stop adds takes 8, the limit is a length that is
    // off by 11, and MostAdded takes 2. That is 48 of 512.
    private const double InsertionError = 4 * RelativeError;

    private const int MostPlaces = TourRule.MaxStops + 2;

    // The stop that was inserted at each depth, with both ends first. The path lists depths in the order of travel.
    private readonly int[] inserted = new int[MostPlaces], path = new int[MostPlaces];
    private readonly int[] best = new int[MostPlaces], bestSites = new int[MostPlaces];

    // Rows by depth: the distances from its stop, and the stops that may still be inserted, cheapest first.
    private double[] distances = [];
    private Choice[] choices = [];
    private StopList stops = null!;
    private int places, stride;
    private double limit;

    /// <summary>The length of the last path that was found, or infinity.</summary>
    public double Length { get; private set; }

    /// <summary>Its stops, with both ends.</summary>
    public ReadOnlySpan<int> Path => best.AsSpan(0, places);

    /// <summary>The search gives up when this falls below zero.</summary>
    public long StepsLeft { get; set; }

    /// <summary>
    /// Finds the shortest path, if one is within a limit. Between stops it is exactly the shortest, by the tie rule.
    /// </summary>
    /// <param name="list">The stops.</param>
    /// <param name="first">A stop, or <see cref="Home"/>.</param>
    /// <param name="last">Another stop, or <see cref="Home"/> again, or <see cref="Anywhere"/>.</param>
    /// <param name="between">How many more stops to visit.</param>
    /// <param name="most">The limit.</param>
    public bool TryFind(StopList list, int first, int last, int between, double most)
    {
        (stops, stride) = (list, list.Stride);
        places = between + 2;
        (limit, Length) = (most, double.PositiveInfinity);
        (inserted[0], inserted[1]) = (first, last);
        (path[0], path[1]) = (0, 1);
        double direct = first == Home || last == Anywhere ? 0 : stops.Distance(first, last);
        if (between == 0)
        {
            Offer();
        }
        else if (ListChoices(direct) is var count && count >= between &&
            !(first != Home && last != Anywhere && choices[between - 1].Cost <= RelativeError * direct &&
                TryGoStraight(count)))
        {
            Span<double> legs = stackalloc double[MostPlaces];
            legs[0] = direct;
            Branch(2, choices.AsSpan(0, count), legs, direct);
        }

        return Length <= most;
    }

    private static void Enlist(Span<Choice> sorted, int count, Choice choice)
    {
        for (; count > 0 && sorted[count - 1].Cost > choice.Cost; count--)
        {
            sorted[count] = sorted[count - 1];
        }

        sorted[count] = choice;
    }

    private Vector256<double> DistancesFrom(int end, int first) => end >= 0 ? stops.Distances(end, first)
        : end == Home ? Vector256.Create(stops.Out, first)
        : default;

    /// <summary>Lists the stops that fit between the ends alone.</summary>
    private int ListChoices(double direct)
    {
        if (distances.Length < MostPlaces * stride)
        {
            (distances, choices) = (new double[2 * MostPlaces * stride], new Choice[2 * MostPlaces * stride]);
        }

        (int first, int last, int count) = (inserted[0], inserted[1], 0);
        StepsLeft -= stops.Count / StopList.Lanes;
        double most = limit * (1 + InsertionError);

        // With one stop to choose, each choice is a whole path, and limits the others.
        bool isWhole = places == 3 && !sites.HasCoincident;
        for (int block = 0; block < stops.Count; block += StopList.Lanes)
        {
            Vector256<double> there = DistancesFrom(first, block), back = DistancesFrom(last, block);
            uint near = Vector256.LessThanOrEqual(there + back, Vector256.Create(most)).ExtractMostSignificantBits();
            for (near &= (1u << Math.Min(stops.Count - block, StopList.Lanes)) - 1; near != 0; near &= near - 1)
            {
                int lane = BitOperations.TrailingZeroCount(near), stop = block + lane;
                if (stop != first && stop != last)
                {
                    (distances[stop], distances[stride + stop]) = (there[lane], back[lane]);
                    choices[count++] = new Choice(there[lane] + back[lane] - direct, stop);
                    most = isWhole ? Math.Min(most, (there[lane] + back[lane]) * (1 + InsertionError)) : most;
                }
            }
        }

        if (count > 32)
        {
            choices.AsSpan(0, count).Sort();
            return count;
        }

        for (int sorted = 1; sorted < count; sorted++)
        {
            Enlist(choices, sorted, choices[sorted]);
        }

        return count;
    }

    /// <summary>
    /// If enough stops lie exactly on the segment between the ends, all choices of them tie. The tie rule then takes,
    /// one by one, the earliest site that leaves enough of them ahead.
    /// </summary>
    private bool TryGoStraight(int count)
    {
        (Point from, Point to) = (stops[inserted[0]], stops[inserted[1]]);
        double Position(Point point) => from.X != to.X ? Math.Sign(to.X - from.X) * point.X
            : from.Y <= to.Y ? point.Y : -point.Y;
        bool IsOnSegment(Point point) => from == to ? point == from
            : Orientation.Of(from, to, point) == 0 && Position(from) <= Position(point) &&
                Position(point) <= Position(to);
        List<int> ahead =
            [.. choices.Take(count).Select(choice => choice.Stop).Where(stop => IsOnSegment(stops[stop]))];
        if (ahead.Count < places - 2)
        {
            return false;
        }

        for (int place = 1; place < places - 1; place++)
        {
            double last = ahead.Select(stop => Position(stops[stop])).OrderDescending().ElementAt(places - 2 - place);
            int next = ahead.Where(stop => Position(stops[stop]) <= last).MinBy(stop => stops.Site[stop]);
            ahead.RemoveAll(stop => stop == next || Position(stops[stop]) < Position(stops[next]));
            (inserted[place + 1], path[place]) = (next, place + 1);
        }

        path[places - 1] = 1;
        Offer();
        return true;
    }

    /// <summary>Tries each choice as the costliest of those to come, in each gap of the path.</summary>
    private void Branch(int depth, ReadOnlySpan<Choice> sorted, ReadOnlySpan<double> legs, double length)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<double> nextLegs = stackalloc double[MostPlaces];
        for (int rank = places - depth - 1;
            rank < sorted.Length && sorted[rank].Cost <= MostAdded(length) && StepsLeft >= 0;
            rank++)
        {
            int stop = inserted[depth] = sorted[rank].Stop;
            bool measured = false;
            for (int gap = 0; gap < depth - 1; gap++)
            {
                double there = distances[(path[gap] * stride) + stop];
                double back = distances[(path[gap + 1] * stride) + stop];
                double added = there + back - legs[gap];
                if (added > MostAdded(length) || (sites.HasCoincident && !KeepsCoincidentInOrder(stop, gap, depth)))
                {
                    continue;
                }

                path.AsSpan(gap + 1, depth - gap - 1).CopyTo(path.AsSpan(gap + 2));
                path[gap + 1] = depth;
                if (depth + 1 == places)
                {
                    Offer();
                }
                else
                {
                    for (int i = 0; i < rank && !measured; i++)
                    {
                        distances[(depth * stride) + sorted[i].Stop] = stops.Distance(stop, sorted[i].Stop);
                    }

                    measured = true;
                    legs[..gap].CopyTo(nextLegs);
                    (nextLegs[gap], nextLegs[gap + 1]) = (there, back);
                    legs[(gap + 1)..(depth - 1)].CopyTo(nextLegs[(gap + 2)..]);
                    Deepen(depth + 1, sorted[..rank], nextLegs, length + added);
                }

                path.AsSpan(gap + 2, depth - gap - 1).CopyTo(path.AsSpan(gap + 1));
            }
        }
    }

    /// <summary>Sorts the choices by what they add to a longer path, and goes on if enough of them still fit.</summary>
    private void Deepen(int depth, ReadOnlySpan<Choice> earlier, ReadOnlySpan<double> legs, double length)
    {
        StepsLeft -= earlier.Length * depth;
        Span<Choice> sorted = choices.AsSpan(depth * stride, earlier.Length);
        (double mostAdded, int count, int spare) = (MostAdded(length), 0, earlier.Length - (places - depth));
        for (int i = 0; i < earlier.Length && i - count <= spare; i++)
        {
            int stop = earlier[i].Stop;
            double least = double.PositiveInfinity, there = distances[stop];
            for (int gap = 0; gap < depth - 1; gap++)
            {
                double back = distances[(path[gap + 1] * stride) + stop], added = there + back - legs[gap];
                (least, there) = (added < least ? added : least, back);
            }

            if (least <= mostAdded)
            {
                Enlist(sorted, count++, new Choice(least, stop));
            }
        }

        if (count >= places - depth)
        {
            Branch(depth, sorted[..count], legs, length);
        }
    }

    /// <summary>
    /// The most that can be added to a length. A path from home is only a reference, so ties need not be kept.
    /// </summary>
    private double MostAdded(double length) =>
        (limit * (inserted[0] == Home ? 1 - RelativeError : 1 + InsertionError)) - length;

    /// <summary>Sites at one position can stand in for each other, so the tie rule takes them in their order.</summary>
    private bool KeepsCoincidentInOrder(int stop, int gap, int depth)
    {
        (int site, int[] focusOf) = (stops.Site[stop], sites.Foci.OfSite);
        for (int place = 0; place < depth; place++)
        {
            if (inserted[path[place]] is >= 0 and var other && focusOf[stops.Site[other]] == focusOf[site] &&
                stops.Site[other] < site != place <= gap)
            {
                return false;
            }
        }

        return true;
    }

    private void Offer()
    {
        Span<int> visited = stackalloc int[MostPlaces];
        (double length, int count) = (0, 0);
        for (int place = 0; place < places; place++)
        {
            (int stop, int previous) = (inserted[path[place]], place == 0 ? Anywhere : inserted[path[place - 1]]);
            length += stop == Anywhere || previous == Anywhere ? 0
                : stop == Home || previous == Home ? stops.Out[Math.Max(stop, previous)]
                : stops.Distance(previous, stop);
            visited[count] = stop >= 0 ? stops.Site[stop] : 0;
            count += stop >= 0 ? 1 : 0;
        }

        if (double.IsInfinity(Length) || (inserted[0] == Home ? length < Length
            : PathOrder.Compare(sites.Foci, visited[..count], length, bestSites.AsSpan(0, count), Length) < 0))
        {
            for (int place = 0; place < places; place++)
            {
                best[place] = inserted[path[place]];
            }

            visited.CopyTo(bestSites);
            (Length, limit) = (length, Math.Min(limit, length));
        }
    }

    /// <summary>A stop, and the least that it adds to a path.</summary>
    private readonly record struct Choice(double Cost, int Stop) : IComparable<Choice>
    {
        public int CompareTo(Choice other) => Cost != other.Cost ? Cost.CompareTo(other.Cost) : Stop - other.Stop;
    }
}
