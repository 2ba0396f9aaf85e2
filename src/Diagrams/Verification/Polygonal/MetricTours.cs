namespace ExactVoronoi.Verification;

/// <summary>Tours under an A-metric.</summary>
internal sealed class MetricTours(PointSet sites, TourRule rule, CancellationToken cancellation) : IMetricDefinition
{
    private readonly SitePool pool = new(sites, rule.Classes, rule.Classes is null ? rule.Stops : 1);

    public int[] Winner(PerturbedPoint at, IReadOnlyList<int> known) =>
        Tours(at, known).Select(tour => (Cost: Cost(at, tour), Tour: tour)).MinBy(entry => entry.Cost).Tour;

    public PerturbedNumber Cost(PerturbedPoint at, IReadOnlyList<int> label) => label.Zip(label.Skip(1), at.Exact)
        .Concat(rule.IsOpen ? [at.Exact(label[0])] : [at.Exact(label[0]), at.Exact(label[^1])])
        .Aggregate((sum, term) => sum + term);

    /// <summary>The tours that may be no longer than the known one, in lexicographic order.</summary>
    private List<int[]> Tours(PerturbedPoint at, IReadOnlyList<int> known)
    {
        double Home(int site) => rule.IsOpen ? 0 : at.Approx(site);
        double bound = at.Approx(known[0]) + known.Zip(known.Skip(1), at.Approx).Sum() + Home(known[^1]);
        bound += at.ErrorOf(bound);
        int[] near = [.. pool.Trees.SelectMany(tree => at.Within(tree, rule.IsOpen ? bound : bound / 2)).Order()];
        List<int[]> found = [];
        void Extend(int[] path, double length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (path.Length == rule.Stops)
            {
                // A closed tour in free order is as long backward, so only the direction that comes first is listed.
                found.AddRange(rule.IsOpen || rule.HasFixedOrder || path[0] < path[^1] ? [path] : []);
                return;
            }

            foreach (int next in near)
            {
                double longer = length + (path is [] ? at.Approx(next) : at.Approx(path[^1], next));
                if (longer + Home(next) <= bound && MayFollow(path, next))
                {
                    Extend([.. path, next], longer);
                }
            }
        }

        Extend([], 0);
        return found;
    }

    private bool MayFollow(int[] path, int next) => rule.HasFixedOrder
        ? pool.ClassOf[next] == path.Length
        : !Array.Exists(path, stop => rule.Classes is null ? stop == next : pool.ClassOf[stop] == pool.ClassOf[next]);
}
