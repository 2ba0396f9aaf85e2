namespace ExactVoronoi.Curved;

/// <summary>
/// Finds a cell's candidate sites: those that a winning tour can visit. A tour can win only where it is no longer than
/// a reference tour. The difference of the two is bounded end by end, which stays tight far from the sites, where each
/// cost alone varies much more. One thread owns a filter.
/// </summary>
internal sealed class CandidateSiteFilter
{
    // Classes enter the bounds while a stop takes no more than this many distances for each set of all classes. The
    // first class enters unless it has more stops than this.
    private const int MostDistances = 32, MostInFirstClass = 1024;

    // A class is apart from the farthest if their gap is this many times the second's, and this share of the way there.
    private const double ApartRatio = 4, ApartShare = 1.0 / 32;

    private const int NoClass = -1;

    private readonly TourSites sites;
    private readonly ReferenceTour reference;
    private readonly PlainTours.Collector collector;
    private readonly CancellationToken cancellation;
    private readonly List<int> near = [];
    private readonly HashSet<int> kept = [];
    private readonly List<TourTable.Entry> entries = [];
    private readonly int[] ranking;
    private double[] storage = [], least = [];

    public CandidateSiteFilter(TourSites sites, CancellationToken cancellation)
    {
        var search = new PathSearch(sites, cancellation);
        (this.sites, this.cancellation, Stops) = (sites, cancellation, new StopList(sites.Trees.Length));
        ranking = new int[Stops.Classes];
        (reference, collector) = (new ReferenceTour(sites, search), new PlainTours.Collector(sites, search));
    }

    /// <summary>The candidate sites so far.</summary>
    public StopList Stops { get; }

    /// <summary>The sites of the last reference.</summary>
    public ReadOnlySpan<int> ReferenceSites => reference.Sites;

    /// <summary>About how many steps the table of the candidates' tours takes.</summary>
    public double Work => sites.HasClasses ? ClassTours.Work(sites.Rule, Stops) : PlainTours.Work(sites.Rule, Stops);

    /// <summary>
    /// The most that a winner can cost, if its ends cost what <see cref="SetDifferences"/> gives them.
    /// </summary>
    private double Limit => reference.Inner * (1 + PathSearch.RelativeError);

    /// <summary>
    /// Starts from some candidate sites, or if there are none yet, from all that are near enough to a cell.
    /// </summary>
    public void Load(in Quadrilateral cell, int[]? known)
    {
        if (known is not null)
        {
            Stops.Load(sites, known);
            return;
        }

        Point center = cell.Center;
        near.Clear();
        foreach (SiteTree tree in sites.Trees)
        {
            tree.Nearest(center, sites.HasClasses ? 1 : sites.Rule.Stops, near);
        }

        Stops.Load(sites, CollectionsMarshal.AsSpan(near));
        FindReference(center, limitFactor: 1, improve: false);

        // From a point x of the cell, a stop p costs at least ways * |x - p|, and the reference at most ways * radius
        // more than from the center. The cost is off by 11 roundings and the radius by 3, and the reach adds 2.
        CostLinearization.Steps steps = cell.StepsFrom(center);
        double radius = Math.Sqrt(Simd.Greatest((steps.X * steps.X) + (steps.Y * steps.Y)));
        double reach = ((reference.Cost / (sites.Rule.IsOpen ? 1 : 2)) + (2 * radius)) * (1 + PathSearch.RelativeError);
        near.Clear();
        foreach (SiteTree tree in sites.Trees)
        {
            tree.Within(center, reach, near);
        }

        Stops.Load(sites, CollectionsMarshal.AsSpan(near));
    }

    /// <summary>Drops the stops whose tours all lose, throughout a cell, to a short tour from one point.</summary>
    /// <param name="sides">The cell.</param>
    /// <param name="home">The point.</param>
    /// <param name="limitFactor">A factor for the effort.</param>
    public void Narrow(in CellDistance.Sides sides, Point home, double limitFactor)
    {
        cancellation.ThrowIfCancellationRequested();
        FindReference(home, limitFactor, improve: true);
        SetDifferences(sides);
        Stops.Select(Limit);
        if (sites.HasClasses && HasBounds(limitFactor))
        {
            DropOffTheWay(OrderOf(LeadingClasses(limitFactor)));
        }
    }

    /// <summary>
    /// Narrows the candidates by the tours from the corners, until their table takes no more than some work.
    /// </summary>
    /// <remarks>
    /// Where the corners' tours lead to different far stops, each is a tight reference only for the tours that go its
    /// own way. So the far class is shared out among the corners, and each part is narrowed by itself.
    /// </remarks>
    public void NarrowFromCorners(in CellDistance.Sides sides, double enough, double limitFactor)
    {
        if (Work <= enough)
        {
            return;
        }

        Span<int> farStops = stackalloc int[4];
        int farClass = sites.HasClasses ? FindFarStops(sides.Cell, farStops, limitFactor) : NoClass;
        if (farClass == NoClass)
        {
            for (int corner = 0; corner < 4 && Work > enough; corner++)
            {
                Narrow(sides, sides.Cell[corner], limitFactor);
            }

            return;
        }

        int[] whole = [.. Stops.Sites];
        kept.Clear();
        for (int owner = 0; owner < 4; owner++)
        {
            if (farStops.IndexOf(farStops[owner]) == owner)
            {
                LoadPart(whole, farClass, farStops, farStops[owner]);
                for (int corner = owner; corner < 4; corner++)
                {
                    if (farStops[corner] == farStops[owner])
                    {
                        Narrow(sides, sides.Cell[corner], limitFactor);
                    }
                }

                foreach (int site in Stops.Sites)
                {
                    kept.Add(site);
                }
            }
        }

        Stops.Load(sites, Array.FindAll(whole, kept.Contains));
        Narrow(sides, sides.Cell.Center, limitFactor);
    }

    public Bounds SaveBounds() => new(Stops.Out[..Stops.Count], Stops.Back[..Stops.Count], Limit);

    /// <summary>
    /// The tours that the last reference does not dominate, or null if finding them takes too many steps.
    /// </summary>
    public TourTable? Tabulate(long mostSteps) => Tabulate(Limit, mostSteps);

    /// <summary>The same for candidate sites that were found earlier.</summary>
    public TourTable? Tabulate(int[] candidateSites, Bounds bounds, long mostSteps)
    {
        Stops.Load(sites, candidateSites);
        bounds.Out.CopyTo(Stops.Out, 0);
        bounds.Back.CopyTo(Stops.Back, 0);
        return Tabulate(bounds.Limit, mostSteps);
    }

    private TourTable? Tabulate(double limit, long mostSteps)
    {
        entries.Clear();
        return sites.HasClasses
            ? new ClassTours(sites, Stops, limit, entries, cancellation)
            : collector.Collect(Stops, limit, mostSteps);
    }

    /// <summary>
    /// One of the two farthest classes in which the corners' tours differ, and their sites of that class.
    /// </summary>
    private int FindFarStops(in Quadrilateral cell, Span<int> farStops, double limitFactor)
    {
        (int farthest, int second) = (ranking[0], ranking.Length > 2 ? ranking[1] : ranking[0]);
        Span<int> secondStops = stackalloc int[4];
        for (int corner = 0; corner < 4; corner++)
        {
            FindReference(cell[corner], limitFactor, improve: false);
            foreach (int site in reference.Sites)
            {
                farStops[corner] = sites.ClassOf[site] == farthest ? site : farStops[corner];
                secondStops[corner] = sites.ClassOf[site] == second ? site : secondStops[corner];
            }
        }

        if (farStops.ContainsAnyExcept(farStops[0]))
        {
            return farthest;
        }

        secondStops.CopyTo(farStops);
        return farStops.ContainsAnyExcept(farStops[0]) ? second : NoClass;
    }

    /// <summary>Loads some sites, but of one class only those whose nearest center is a given one.</summary>
    private void LoadPart(int[] whole, int kind, ReadOnlySpan<int> centers, int own)
    {
        near.Clear();
        foreach (int site in whole)
        {
            int nearest = sites.ClassOf[site] == kind ? centers[0] : own;
            for (int i = 1; i < centers.Length && sites.ClassOf[site] == kind; i++)
            {
                bool isNearer = sites.Foci.Distance(site, centers[i]).Mid < sites.Foci.Distance(site, nearest).Mid;
                nearest = isNearer ? centers[i] : nearest;
            }

            if (nearest == own)
            {
                near.Add(site);
            }
        }

        Stops.Load(sites, CollectionsMarshal.AsSpan(near));
    }

    private void FindReference(Point home, double limitFactor, bool improve)
    {
        Stops.MeasureFrom(home, sites.Rule.IsOpen);
        if (sites.HasClasses)
        {
            RankClasses();
            reference.Find(Stops, sites.OrderOf(SearchedClasses(limitFactor)), ranking);
        }
        else
        {
            reference.Find(Stops, improve);
        }
    }

    /// <summary>
    /// Sets each stop's costs of starting and ending to lower bounds, over the cell, of its distance less that of the
    /// reference's first or last stop.
    /// </summary>
    private void SetDifferences(in CellDistance.Sides sides)
    {
        var first = new CellDistance(sites.Foci.Points[reference.Sites[0]], sides);
        var last = new CellDistance(sites.Foci.Points[reference.Sites[^1]], sides);
        (double[] outs, double[] backs, bool open) = (Stops.Out, Stops.Back, sites.Rule.IsOpen);
        for (int stop = 0; stop < Stops.Count; stop++)
        {
            var distance = new CellDistance(Stops[stop], sides);
            outs[stop] = distance.LeastDifference(first, sides);
            backs[stop] = open ? 0 : distance.LeastDifference(last, sides);
        }
    }

    /// <summary>Orders the classes by their nearest stops, farthest first. Those decide where a tour must go.</summary>
    private void RankClasses()
    {
        Span<double> keys = stackalloc double[ranking.Length];
        for (int kind = 0; kind < keys.Length; kind++)
        {
            double nearest = double.PositiveInfinity;
            foreach (double distance in Stops.Out.AsSpan(Stops.FirstOfClass[kind], Stops.CountOf(kind)))
            {
                nearest = distance < nearest ? distance : nearest;
            }

            (keys[kind], ranking[kind]) = (-nearest, kind);
        }

        keys.Sort(ranking.AsSpan());
        if (sites.IsReversible && ranking.Length > 2)
        {
            PromoteApartClass(-keys[0]);
        }
    }

    /// <summary>
    /// The first two classes of the ranking fix a tour's direction. Two classes whose stops are in one cluster do not,
    /// so a class that is well apart from the first is moved up to second place.
    /// </summary>
    private void PromoteApartClass(double farthest)
    {
        int anchor = Array.IndexOf(Stops.Out, farthest, Stops.FirstOfClass[ranking[0]]);
        double GapTo(int kind)
        {
            double gap = double.PositiveInfinity;
            for (int stop = Stops.FirstOfClass[kind]; stop < Stops.FirstOfClass[kind + 1]; stop++)
            {
                gap = Math.Min(gap, Stops.Distance(anchor, stop));
            }

            return gap;
        }

        (int best, double widest) = (1, Math.Max(ApartRatio * GapTo(ranking[1]), ApartShare * farthest));
        for (int rank = 2; rank < ranking.Length; rank++)
        {
            double gap = GapTo(ranking[rank]);
            (best, widest) = gap > widest ? (rank, gap) : (best, widest);
        }

        int promoted = ranking[best];
        Array.Copy(ranking, 1, ranking, 2, best - 1);
        ranking[1] = promoted;
    }

    /// <summary>A mask of the first class of the ranking, and of as many others as are small enough.</summary>
    private int LeadingClasses(double limitFactor)
    {
        double most = MostDistances * limitFactor * (1 << sites.Rule.Stops);
        (int chosen, int count, int sets) = (0, 0, 2);
        foreach (int kind in ranking)
        {
            if (chosen == 0 || (double)(count + Stops.CountOf(kind)) * sets <= most)
            {
                (chosen, count) = (chosen | (1 << kind), count + Stops.CountOf(kind));
                sets *= sites.Rule.HasFixedOrder ? 1 : 2;
            }
        }

        return chosen;
    }

    /// <summary>
    /// A mask of the classes among which a reference is exactly the shortest. Two far classes must be chosen together,
    /// since the nearest stop of one may be far from all of the other. That costs no more than the bounds do.
    /// </summary>
    private int SearchedClasses(double limitFactor) =>
        LeadingClasses(limitFactor) | (HasBounds(limitFactor) && ranking.Length > 2 ? 1 << ranking[1] : 0);

    private bool HasBounds(double limitFactor) => Stops.CountOf(ranking[0]) <= MostInFirstClass * limitFactor;

    /// <summary>
    /// A tour that may be reversed is bounded in one direction alone, in which it passes the two farthest classes as
    /// the reference does. In the other, each of its ends would be compared with the wrong one.
    /// </summary>
    private ClassOrder OrderOf(int classes)
    {
        int first =
            sites.ClassOf[Array.Find(reference.Sites, site => ranking.AsSpan(0, 2).Contains(sites.ClassOf[site]))];
        return sites.IsReversible
            ? sites.OrderOf(classes, first, ranking[0] + ranking[1] - first)
            : sites.OrderOf(classes);
    }

    /// <summary>
    /// Drops the stops through which every tour exceeds the limit. Leaving stops out makes no tour longer, so the
    /// shortest tour through a stop and only some classes is a lower bound.
    /// </summary>
    private void DropOffTheWay(ClassOrder order)
    {
        int size = PathTable.SizeFor(order, Stops);
        storage = storage.Length < 2 * size ? new double[3 * size] : storage;
        least = least.Length < Stops.Stride ? new double[2 * Stops.Stride] : least;
        var outward = new PathTable(order, Stops.Stride, storage);
        var homeward = new PathTable(order.Reversed, Stops.Stride, storage.AsMemory(size));
        Stops.Out.AsSpan(0, Stops.Count).CopyTo(outward.Row(0));
        Stops.Back.AsSpan(0, Stops.Count).CopyTo(homeward.Row(0));
        outward.Fill(Stops, membersOnly: false);
        homeward.Fill(Stops, membersOnly: false);
        least.AsSpan(0, Stops.Count).Fill(double.PositiveInfinity);
        for (int kind = 0; kind < Stops.Classes; kind++)
        {
            for (int set = 0; set <= order.All; set++)
            {
                ReadOnlySpan<double> there = outward.Row(set);
                ReadOnlySpan<double> back = homeward.Row(order.All & ~set & ~order.BitOf(kind));
                int end = order.Allows(set, kind) ? Stops.FirstOfClass[kind + 1] : 0;
                for (int stop = Stops.FirstOfClass[kind]; stop < end; stop++)
                {
                    double cost = there[stop] + back[stop];
                    least[stop] = cost < least[stop] ? cost : least[stop];
                }
            }
        }

        Stops.Select(Limit, least);
    }

    /// <summary>
    /// The stops' costs relative to a reference's ends, and the most that a winner can cost with them.
    /// </summary>
    public sealed record Bounds(double[] Out, double[] Back, double Limit);
}
