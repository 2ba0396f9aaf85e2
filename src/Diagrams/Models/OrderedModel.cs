using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;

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

    private protected override bool IsStraight => true;

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        RequireSize(sites);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        LinePredicates predicates = build.PredicatesFor(positions.Points);
        Subdivision[] layers = new HigherOrders(positions, predicates).BuildUpTo(Order, build.Work.Part(0.2));
        Array.ForEach(layers, Digest);
        Subdivision map = CommonRefinement.Of(layers, predicates, build.Work.Part(0.8));

        // The j nearest are the j - 1 nearest and one more, so their digests differ by that one.
        for (int cell = 0; cell < map.CellCount; cell++)
        {
            Span<int> label = map.LabelOf(cell);
            for (int place = Order - 1; place > 0; place--)
            {
                label[place] ^= label[place - 1];
            }
        }

        return build.Finish(map, predicates, () => Search(sites));
    }

    private protected override Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        RequireSize(sites);
        return base.BuildUnder(sites, ball, window, options);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) => Search(sites).Choose;

    private protected override CandidateSet RaceOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Race(sites, Order, TopKCandidates.Order.Sequence);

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

    private void RequireSize(PointSet sites)
    {
        StraightBuild.RequireSites(sites, Order);
        HigherOrders.RequireSize(
            sites, Order, (double)sites.Count * Order * Order * Order * Order <= MaxSize, "n k^4 is above 2^29");
    }

    private LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, Order, inOrder: true);
}
