using ExactVoronoi.Curved;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Lists the tours that may be within given upper bounds somewhere in a cell, one for each pair of ends. It is the
/// dynamic program of Held and Karp: paths grow a stop at a time, and of those with the same first stop, last stop and
/// visited set, only the shortest is kept, by the tie rule.
/// </summary>
internal sealed class TourList
{
    private readonly TourSites rules;
    private readonly CellBounds cell;
    private readonly int[] sites;
    private readonly double[][] lowers;
    private readonly double[] upper, loops;
    private readonly double longestLoop;
    private readonly int stops;

    // By the number of stops to come, by site and by corner: a lower bound of the rest of a tour from there.
    private readonly double[][][] rests;
    private readonly Dictionary<(int, int), AffineForm> legs = [];

    /// <param name="tourSites">What a tour may visit.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="sites">The sites that may be visited, in rising order.</param>
    /// <param name="lowers">By entry of the sites and by corner: a lower bound of the distance.</param>
    /// <param name="upper">By corner: an upper bound of the cost of some tour through these sites.</param>
    public TourList(MetricTourSites tourSites, CellBounds cell, int[] sites, double[][] lowers, double[] upper)
    {
        (rules, this.cell, this.sites, this.lowers, this.upper) = (tourSites.Rules, cell, sites, lowers, upper);
        loops = Array.ConvertAll(sites, tourSites.Loop);
        longestLoop = loops.Max();
        stops = rules.Rule.Stops;
        rests = new double[stops][][];
        rests[0] = rules.Rule.IsOpen ? Array.ConvertAll(lowers, lower => new double[lower.Length]) : lowers;
        for (int more = 1; more < stops - 1; more++)
        {
            double[][] shorter = rests[more - 1];
            rests[more] = [.. sites.Select((_, from) => Extend(shorter, from))];
        }
    }

    public Candidate[] Tours()
    {
        List<Candidate> tours = [];
        for (int first = 0; first < sites.Length; first++)
        {
            bool mayLead = !rules.Rule.HasFixedOrder || rules.ClassOf[sites[first]] == 0;
            List<Path> paths = mayLead ? [new Path([first], 0, null)] : [];
            for (int count = 1; count < stops && paths is not []; count++)
            {
                paths = Grow(paths, stops - count - 1);
            }

            tours.AddRange(paths.Select(path =>
                new Candidate(Array.ConvertAll(path.Stops, stop => sites[stop]), !rules.Rule.IsOpen, LengthOf(path))));
        }

        return [.. tours];
    }

    private double[] Extend(double[][] rest, int from)
    {
        cell.Cancellation.ThrowIfCancellationRequested();
        double[] least = new double[upper.Length];
        Array.Fill(least, double.PositiveInfinity);
        for (int to = 0; to < sites.Length; to++)
        {
            if (MayFollow(from, to))
            {
                double leg = cell.Metric.LeastLeg(sites[from], sites[to]);
                for (int i = 0; i < least.Length; i++)
                {
                    least[i] = Math.Min(least[i], leg + rest[to][i]);
                }
            }
        }

        return least;
    }

    private List<Path> Grow(List<Path> paths, int more)
    {
        // A closed tour in free order starts at the end with the earlier row.
        int least = more == 0 && !rules.Rule.IsOpen && !rules.Rule.HasFixedOrder ? paths[0].Stops[0] + 1 : 0;
        Dictionary<int[], Path> best = new(LabelTable.Sequences);
        foreach (Path path in paths)
        {
            cell.Cancellation.ThrowIfCancellationRequested();
            for (int next = least; next < sites.Length; next++)
            {
                double length = path.Least + cell.Metric.LeastLeg(sites[path.Stops[^1]], sites[next]);
                double limit =
                    Math.Max(loops[path.Stops[0]], rules.Rule.IsOpen ? 0 : more == 0 ? loops[next] : longestLoop);
                if (length <= limit && MayFollow(path.Stops[^1], next)
                    && MayWin(path.Stops[0], length, rests[more][next])
                    && IsNew(path, next))
                {
                    var longer = new Path([.. path.Stops, next], length, path);
                    int[] key =
                        more > 0 ? [next, .. path.Stops.Select(Kind).Order()] : rules.Rule.IsOpen ? [] : [next];
                    best[key] = best.TryGetValue(key, out Path? known) && IsBefore(known, longer) ? known : longer;
                }
            }
        }

        return [.. best.Values];
    }

    /// <summary>What a tour may have only once: a class, or else a site.</summary>
    private int Kind(int stop) => rules.HasClasses ? rules.ClassOf[sites[stop]] : stop;

    private bool MayFollow(int from, int to) =>
        rules.Rule.HasFixedOrder ? Kind(to) == Kind(from) + 1 : Kind(to) != Kind(from);

    private bool IsNew(Path path, int next) => !Array.Exists(path.Stops, stop => Kind(stop) == Kind(next));

    private bool MayWin(int first, double length, double[] rest)
    {
        // The sum has at most TourRule.MaxStops + 1 = 9 terms: the legs and the two ends. In any order of adding, each
        // goes through at most 8 roundings, and each is a lower bound with 25 to spare.
        int corner = 0;
        while (corner < rest.Length && lowers[first][corner] + length + rest[corner] > upper[corner])
        {
            corner++;
        }

        return corner < rest.Length;
    }

    private bool IsBefore(Path a, Path b) => (LengthOf(a) - LengthOf(b)).ConstantSign is not 0 and var order
        ? order < 0
        : a.Stops.AsSpan().SequenceCompareTo(b.Stops) < 0;

    private AffineForm LengthOf(Path path)
    {
        if (path.Length is null)
        {
            (int from, int to) = (sites[path.Stops[^2]], sites[path.Stops[^1]]);
            AffineForm leg = legs[(from, to)] = legs.GetValueOrDefault((from, to)) ?? cell.Metric.Leg(from, to);
            path.Length = path.Stops.Length == 2 ? leg : LengthOf(path.Before!) + leg;
        }

        return path.Length;
    }

    /// <summary>Indices into the sites, a lower bound of their length, and the path less its last stop.</summary>
    private sealed record Path(int[] Stops, double Least, Path? Before)
    {
        public AffineForm? Length { get; set; }
    }
}
