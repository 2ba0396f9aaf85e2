namespace ExactVoronoi.Curved;

/// <summary>The table of tours through any sites, with one <see cref="PathSearch"/> for each pair of ends.</summary>
internal sealed class PlainTours : TourTable
{
    private readonly int[] paths;

    private PlainTours(TourSites sites, StopList stops, List<Entry> entries, List<int> paths)
        : base(sites, stops)
    {
        SetEntries(entries);
        this.paths = [.. paths];
    }

    /// <summary>
    /// For each number of stops, about how many steps it takes to choose and order those between the ends.
    /// </summary>
    private static ReadOnlySpan<int> StepsOfSearch => [0, 0, 0, 3, 9, 27, 81, 243, 729];

    /// <summary>About how many steps of four stops a table takes, if the searches prune well.</summary>
    public static double Work(TourRule rule, StopList stops)
    {
        const int StepsOfEntry = 8;
        double search = rule.Stops == 2 ? 0 : (stops.Count / 8.0) + StepsOfSearch[rule.Stops];
        return (rule.IsOpen ? 4 : 0.5 * stops.Count) * stops.Count * (StepsOfEntry + search);
    }

    protected override int[] PathOf(int entry) => paths.AsSpan(entry * Sites.Rule.Stops, Sites.Rule.Stops).ToArray();

    /// <summary>Makes tables. One thread owns a collector.</summary>
    public sealed class Collector(TourSites sites, PathSearch search)
    {
        private readonly List<Entry> entries = [];
        private readonly List<int> paths = [];

        /// <summary>The table of the tours within a limit, or null if finding them takes too many steps.</summary>
        public PlainTours? Collect(StopList stops, double limit, long mostSteps)
        {
            entries.Clear();
            paths.Clear();
            search.StepsLeft = mostSteps;
            if (!sites.Rule.IsOpen && sites.Rule.Stops > 2)
            {
                stops.Tabulate();
            }

            for (int first = 0; first < stops.Count && search.StepsLeft >= 0; first++)
            {
                if (sites.Rule.IsOpen)
                {
                    Add(stops, first, PathSearch.Anywhere, limit - stops.Out[first]);
                    continue;
                }

                for (int last = first + 1; last < stops.Count; last += StopList.Lanes)
                {
                    // A tour costs the same both ways, so both bounds hold.
                    Vector256<double> most = Vector256.Create(limit) - Simd.Greater(
                        Vector256.Create(stops.Out[first]) + Vector256.Create(stops.Back, last),
                        Vector256.Create(stops.Back[first]) + Vector256.Create(stops.Out, last));
                    uint near =
                        Vector256.LessThanOrEqual(stops.Distances(first, last), most).ExtractMostSignificantBits();
                    for (near &= (1u << Math.Min(stops.Count - last, StopList.Lanes)) - 1; near != 0; near &= near - 1)
                    {
                        int lane = BitOperations.TrailingZeroCount(near);
                        Add(stops, first, last + lane, most[lane]);
                    }
                }
            }

            return search.StepsLeft >= 0 ? new PlainTours(sites, stops, entries, paths) : null;
        }

        /// <summary>
        /// By the tie rule, a tour starts at its earlier end, and never at a site that coincides with an earlier one.
        /// </summary>
        private void Add(StopList stops, int first, int last, double most)
        {
            bool open = last == PathSearch.Anywhere;
            (first, last) = !open && stops.Site[last] < stops.Site[first] ? (last, first) : (first, last);
            int length = sites.Rule.Stops;
            if (sites.Foci.OfSite[stops.Site[first]] == stops.Site[first] &&
                search.TryFind(stops, first, last, length - (open ? 1 : 2), most))
            {
                entries.Add(new Entry(first, open ? NoStop : last, search.Length));
                foreach (int stop in search.Path[..length])
                {
                    paths.Add(stops.Site[stop]);
                }
            }
        }
    }
}
