namespace ExactVoronoi.Verification;

/// <summary>
/// Every point model under an A-metric, by trying all sites that are no further than a known label's.
/// </summary>
internal sealed class MetricDefinition
{
    private readonly Model model;
    private readonly SitePool pool;
    private readonly int places;
    private readonly CancellationToken cancellation;

    public MetricDefinition(PointSet sites, Model model, CancellationToken cancellation)
    {
        (this.model, this.cancellation) = (model, cancellation);
        SiteClasses? classes = model.SiteClasses;
        places = classes is not null ? 1
            : (model as TourModel)?.Stops ?? (model as OrderModel)?.Order ?? (model as OrderedModel)?.Order ?? 1;
        pool = new SitePool(sites, classes, places);
    }

    /// <summary>The winner, by the tie rule.</summary>
    /// <param name="at">The point.</param>
    /// <param name="known">Any allowed label. A cheap one makes the search quick.</param>
    public int[] Winner(PerturbedPoint at, IReadOnlyList<int> known) => model is TourModel tours
        ? Tours(at, tours, known).Select(tour => (Cost: Cost(at, tour), Tour: tour)).MinBy(entry => entry.Cost).Tour
        : [.. pool.Trees.SelectMany((tree, kind) => Ranked(at, tree, known.Skip(kind * places).Take(places)))];

    /// <summary>A number that is least for the winners alone.</summary>
    public PerturbedNumber Cost(PerturbedPoint at, IReadOnlyList<int> label)
    {
        IEnumerable<PerturbedNumber> terms = model switch
        {
            TourModel tours => label.Zip(label.Skip(1), at.Exact)
                .Concat(tours.IsOpen ? [at.Exact(label[0])] : [at.Exact(label[0]), at.Exact(label[^1])]),
            FarthestModel => [-at.Exact(label[0])],
            OrderedModel => label.SelectMany((site, place) => Enumerable.Repeat(at.Exact(site), label.Count - place)),
            _ => label.Select(site => at.Exact(site)),
        };
        return terms.Aggregate((sum, term) => sum + term);
    }

    private IEnumerable<int> Ranked(PerturbedPoint at, BoxTree tree, IEnumerable<int> known)
    {
        double last = known.Max(site => at.Approx(site)), doubt = at.Doubt(last);
        IEnumerable<int> best = (model is FarthestModel
            ? tree.Where(_ => true).Where(site => at.Approx(site) >= last - doubt).Order()
                .OrderBy(site => -at.Exact(site))
            : Within(at, tree, last + doubt).Order().OrderBy(site => at.Exact(site))).Take(places);
        return model is OrderModel ? best.Order() : best;
    }

    private static IEnumerable<int> Within(PerturbedPoint at, BoxTree tree, double distance) =>
        tree.Where(box => at.MayReach(box, distance)).Where(site => at.Approx(site) <= distance);

    /// <summary>The tours that doubles cannot tell from the shortest, in lexicographic order.</summary>
    private List<int[]> Tours(PerturbedPoint at, TourModel tours, IReadOnlyList<int> known)
    {
        double Home(int site) => tours.IsOpen ? 0 : at.Approx(site);
        double bound = at.Approx(known[0]) + known.Zip(known.Skip(1), at.Approx).Sum() + Home(known[^1]);
        bound += at.Doubt(bound);
        int[] near = [.. pool.Trees.SelectMany(tree => Within(at, tree, tours.IsOpen ? bound : bound / 2)).Order()];
        List<int[]> found = [];
        void Extend(int[] path, double length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (path.Length == tours.Stops)
            {
                // A closed tour in free order is as long backwards, where one of the two comes first.
                found.AddRange(tours.IsOpen || tours.HasFixedOrder || path[0] < path[^1] ? [path] : []);
                return;
            }

            foreach (int next in near)
            {
                double longer = length + (path is [] ? at.Approx(next) : at.Approx(path[^1], next));
                if (longer + Home(next) <= bound && MayFollow(tours, path, next))
                {
                    Extend([.. path, next], longer);
                }
            }
        }

        Extend([], 0);
        return found;
    }

    private bool MayFollow(TourModel tours, int[] path, int next) =>
        tours.HasFixedOrder ? pool.ClassOf[next] == path.Length
        : !Array.Exists(
            path, stop => tours.SiteClasses is null ? stop == next : pool.ClassOf[stop] == pool.ClassOf[next]);
}
