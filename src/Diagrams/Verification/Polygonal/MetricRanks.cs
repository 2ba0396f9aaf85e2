namespace ExactVoronoi.Verification;

/// <summary>The models that rank sites by distance, under an A-metric.</summary>
internal sealed class MetricRanks(PointSet sites, RankRule rule) : IMetricDefinition
{
    private readonly SitePool pool = new(sites, rule.Classes, rule.Places);

    public int[] Winner(PerturbedPoint at, IReadOnlyList<int> known) =>
        [.. pool.Trees.SelectMany((tree, kind) => Ranked(at, tree, known.Skip(kind * rule.Places).Take(rule.Places)))];

    public PerturbedNumber Cost(PerturbedPoint at, IReadOnlyList<int> label) => rule.IsFarthest
        ? -at.Exact(label[0])
        : label.SelectMany((site, index) => Enumerable.Repeat(at.Exact(site), rule.WeightOf(index)))
            .Aggregate((sum, term) => sum + term);

    private IEnumerable<int> Ranked(PerturbedPoint at, BoxTree tree, IEnumerable<int> known)
    {
        double last = known.Max(site => at.Approx(site)), error = at.ErrorOf(last);
        IEnumerable<int> ranked = rule.IsFarthest
            ? tree.Where(_ => true).Where(site => at.Approx(site) >= last - error).Order()
                .OrderBy(site => -at.Exact(site))
            : at.Within(tree, last + error).Order().OrderBy(site => at.Exact(site));
        return rule.IsSet ? ranked.Take(rule.Places).Order() : ranked.Take(rule.Places);
    }
}
