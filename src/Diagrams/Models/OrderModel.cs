using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;

namespace ExactVoronoi;

/// <summary>
/// The order-k diagram (Ohyama and Suzuki 2000, equation 2.4): a label is the set of the k nearest sites, in rising
/// order of their indices, and costs the sum of their distances. Labels take memory in proportion to k² (n - k), or to
/// k (n - k)² if k is above n / 2. A diagram is refused if that is above 2^28.
/// </summary>
public sealed class OrderModel : Model
{
    private const double MaxSize = 1 << 28;

    /// <summary>Labels of this many sites, which may be as many as there are.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is below 1.</exception>
    public OrderModel(int order) => Order = HigherOrders.RequirePositive(order);

    /// <summary>The number of sites in a label: k.</summary>
    public int Order { get; }

    private protected override bool IsStraight => true;

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        RequireSize(sites);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        LinePredicates predicates = build.PredicatesFor(positions.Points);
        return build.Finish(
            new HigherOrders(positions, predicates).Build(Order, build.Work), predicates, () => Search(sites));
    }

    private protected override Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        RequireSize(sites);
        return base.BuildUnder(sites, ball, window, options);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) => Search(sites).Choose;

    private protected override CandidateSet RaceOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Race(sites, Order, TopKCandidates.Order.Set);

    private void RequireSize(PointSet sites)
    {
        StraightBuild.RequireSites(sites, Order);
        double others = sites.Count - Order;
        HigherOrders.RequireSize(
            sites, Order, Order * others * Math.Min(Order, others) <= MaxSize, "k (n - k) min(k, n - k) is above 2^28");
    }

    private LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, Order, inOrder: false);
}
