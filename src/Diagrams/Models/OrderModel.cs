using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;
using ExactVoronoi.Verification;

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

    internal override RankRule Rule => new(Order) { IsSet = true };

    internal override Caption Caption =>
        Caption.OfOrder(Order, $"The {Order} nearest sites", "sites are the nearest", "its nearest sites");

    internal override EntryRule Entry => new(Order, _ => this);

    private protected override bool IsStraight => true;

    private protected override bool AllowsMetrics => true;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfRanks(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        var build = new StraightBuild(sites, Rule, window, options);
        Positions positions = build.Sort();
        LinePredicates predicates = build.PredicatesFor(positions.Points);
        return build.Finish(new HigherOrders(positions, predicates).Build(Order, build.Work), predicates);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        StraightBuild.Search(sites, Rule).Choose;

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Candidates(sites, ball, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckRanks(Rule);

    private protected override void RequireSize(PointSet sites)
    {
        Rule.RequireFit(sites);
        double others = sites.Count - Order;
        HigherOrders.RequireSize(
            sites, Order, Order * others * Math.Min(Order, others) <= MaxSize, "k (n - k) min(k, n - k) is above 2^28");
    }
}
