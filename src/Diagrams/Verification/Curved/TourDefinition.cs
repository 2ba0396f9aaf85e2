using Multiprecision = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Verification.Bits384>;

namespace ExactVoronoi.Verification;

/// <summary>Which tours a model allows, and how long they are. Everything is in the sites' units.</summary>
internal sealed class TourDefinition : RouteDefinition
{
    private readonly CancellationToken cancellation;

    public TourDefinition(PointSet sites, TourRule rule, CancellationToken cancellation)
        : base(new SitePool(sites, rule.Classes, rule.Classes is null ? rule.Stops : 1))
    {
        (Rule, this.cancellation) = (rule, cancellation);
        RarestFirst = [.. Enumerable.Range(0, Pool.Trees.Length).OrderBy(kind => Pool.Trees[kind].Count)];
    }

    public TourRule Rule { get; }

    public override bool IsOpen => Rule.IsOpen;

    /// <summary>The classes by their number of sites.</summary>
    public int[] RarestFirst { get; }

    public bool HasClasses => Rule.Classes is not null;

    /// <summary>Whether a tour backward is a tour too, and as long.</summary>
    public bool IsReversible => !Rule.IsOpen && !Rule.HasFixedOrder;

    public override string? LabelFault(Region region) => FaultNames.OfLabel(region, WhyNotAllowed(region.Sites));

    /// <summary>Why a label is no tour of the model, or null.</summary>
    public string? WhyNotAllowed(IReadOnlyList<int> tour)
    {
        int[] classes = [.. tour.Select(site => Pool.ClassOf[site])];
        IEnumerable<int> all = Enumerable.Range(0, Rule.Stops);
        return tour.Count != Rule.Stops ? $"it does not have {Rule.Stops} stops"
            : tour.Distinct().Count() != tour.Count ? "it visits a site twice"
            : HasClasses && !classes.Order().SequenceEqual(all) ? "it does not visit each class once"
            : Rule.HasFixedOrder && !classes.SequenceEqual(all) ? "it visits the classes out of order"
            : IsReversible && tour[0] > tour[^1] ? "it must start at the end with the smaller index"
            : null;
    }

    /// <summary>The length from the first stop to the last.</summary>
    public override RootSum Inner(IReadOnlyList<int> tour) => Enumerable.Range(1, tour.Count - 1).Aggregate(
        RootSum.Zero, (sum, i) => sum + ((RationalPoint)Pool.Points[tour[i - 1]]).DistanceTo(Pool.Points[tour[i]]));

    public override T Length<T>(IReadOnlyList<int> tour, RealPoint<T> home)
    {
        T length = (At<T>(tour[0]) - home).Length;
        for (int i = 1; i < tour.Count; i++)
        {
            length += (At<T>(tour[i]) - At<T>(tour[i - 1])).Length;
        }

        return Rule.IsOpen ? length : length + (At<T>(tour[^1]) - home).Length;
    }

    /// <summary>If too many tours are within the error bound, the search is repeated in a higher precision.</summary>
    public override List<int[]> Candidates(DyadicPoint home, IReadOnlyList<int> known) =>
        new ExhaustiveTourSearch<Binary64>(this, home, known, 32, cancellation).Run()
        ?? new ExhaustiveTourSearch<DoubleDouble>(this, home, known, 2048, cancellation).Run()
        ?? new ExhaustiveTourSearch<Multiprecision>(this, home, known, int.MaxValue, cancellation).Run()!;
}
