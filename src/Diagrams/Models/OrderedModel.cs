using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// The ordered order-k diagram (Ohyama and Suzuki 2000, equation 2.6): a label is the k nearest sites, nearest first,
/// and costs the sum of their distances. It is the overlay of the orders 1 to k. Labels take memory in proportion to
/// n k⁴, and a diagram is refused if that is above 2^29.
/// </summary>
public sealed class OrderedModel : Model
{
    private const double MaxSize = 1 << 29;

    /// <summary>Labels of this many sites, which may be as many as there are.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is below 1.</exception>
    public OrderedModel(int order) => Order = HigherOrders.RequirePositive(order);

    /// <summary>The number of sites in a label: k.</summary>
    public int Order { get; }

    internal override RankRule Rule => new(Order);

    internal override Caption Caption => Caption.OfOrder(
        Order,
        $"The {Order} nearest sites in order",
        "sites are the nearest, in the same order",
        "its sites, nearest first");

    internal override EntryRule Entry => new(Order, _ => new OrderModel(Order));

    private protected override bool IsStraight => true;

    private protected override bool AllowsMetrics => true;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfRanks(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        var build = new StraightBuild(sites, Rule, window, options);
        Positions positions = build.Sort();
        LinePredicates predicates = build.PredicatesFor(positions.Points);
        Subdivision[] layers = new HigherOrders(positions, predicates).BuildUpTo(Order, build.Work.Part(0.2));
        Array.ForEach(layers, Digest);
        Subdivision map = CommonRefinement.Of(layers, predicates, build.Work.Part(0.8));

        // The j nearest sites are the j - 1 nearest and one more, so the exclusive or of their two digests is that one.
        for (int cell = 0; cell < map.CellCount; cell++)
        {
            Span<int> label = map.LabelOf(cell);
            for (int place = Order - 1; place > 0; place--)
            {
                label[place] ^= label[place - 1];
            }
        }

        return build.Finish(map, predicates);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        StraightBuild.Search(sites, Rule).Choose;

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Candidates(sites, ball, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckRanks(Rule);

    private protected override void RequireSize(PointSet sites)
    {
        Rule.RequireFit(sites);
        HigherOrders.RequireSize(
            sites, Order, (double)sites.Count * Order * Order * Order * Order <= MaxSize, "n k^4 is above 2^29");
    }

    /// <summary>Replaces each label by the exclusive or of its rows.</summary>
    private static void Digest(Subdivision layer)
    {
        int[] digests = new int[layer.CellCount];
        for (int entry = 0; entry < layer.Labels.Length; entry++)
        {
            digests[entry / layer.LabelSize] ^= layer.Labels[entry];
        }

        (layer.Labels, layer.LabelSize) = (digests, 1);
    }
}
