using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Costs;

/// <summary>The cost of weighted points: each pays for its nearest facility.</summary>
internal sealed class PointCost(PlacementProblem problem, int threads, CancellationToken cancellation)
    : CostFunction(problem, threads, cancellation)
{
    private const int PointsPerJob = 2048, ClustersPerJob = 4;

    private readonly int[] owners = new int[problem.Sample.Points.Length];
    private readonly (Point At, double Weight)[] grouped = new (Point, double)[problem.Sample.Points.Length];

    // Facility i serves the grouped points from starts[i] to before starts[i + 1].
    private readonly int[] starts = new int[problem.Count + 1];

    /// <summary>The facility nearest to a point, and of equally near ones the first.</summary>
    public static int Nearest(Point point, Point[] facilities, SiteTree tree, DoubleMetric metric, List<int> found)
    {
        found.Clear();
        tree.Nearest(point, 1, found);
        (double Distance, int Facility) best = (metric.Length(facilities[found[0]] - point), found[0]);
        tree.Within(point, 1.000001 * metric.Radius * best.Distance, found);
        foreach (int facility in found)
        {
            double distance = metric.Length(facilities[facility] - point);
            best = distance < best.Distance || (distance == best.Distance && facility < best.Facility)
                ? (distance, facility)
                : best;
        }

        return best.Facility;
    }

    public override Point[] Improve()
    {
        var places = new Point[Cells.Length];
        ForClusters((i, cluster) => places[i] = cluster.Improve(Facilities[i]));
        return places;
    }

    protected override void MeasureCells()
    {
        DemandSample sample = Problem.Sample;
        var tree = new SiteTree(Facilities, Enumerable.Range(0, Facilities.Length));
        ForRanges(owners.Length, PointsPerJob, (start, end) =>
        {
            List<int> found = [];
            for (int i = start; i < end; i++)
            {
                owners[i] = Nearest(sample.Points[i], Facilities, tree, Problem.ApproxMetric, found);
            }
        });

        Array.Clear(starts);
        Array.ForEach(owners, owner => starts[owner]++);
        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        for (int i = 0; i < owners.Length; i++)
        {
            grouped[--starts[owners[i]]] = (sample.Points[i], sample.Weights[i]);
        }

        ForClusters((i, cluster) => Cells[i] = cluster.MomentsAt(Facilities[i]));
    }

    private void ForClusters(Action<int, Cluster> body) =>
        ForRanges(Cells.Length, owners.Length < PointsPerJob ? Cells.Length : ClustersPerJob, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                body(i, new Cluster(Problem, new(grouped, starts[i], starts[i + 1] - starts[i])));
            }
        });
}
