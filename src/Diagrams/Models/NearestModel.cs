using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// The ordinary diagram: a label is one site p, which costs |x - p|. Region i belongs to site i. It has no face if an
/// earlier site has the same position, or if the site is nearest nowhere in the window.
/// </summary>
public sealed class NearestModel : Model
{
    internal override RankRule Rule => RankRule.Nearest;

    internal override Caption Caption => Caption.OfNearest("site");

    internal override EntryRule Entry => new(1, _ => this);

    private protected override bool IsStraight => true;

    private protected override bool AllowsMetrics => true;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfRanks(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        var build = new StraightBuild(sites, Rule, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Nearest(positions.Points, build.Work);
        map.Labels = positions.FirstRows;
        return build.Finish(map, build.PredicatesFor(positions.Points));
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        StraightBuild.Search(sites, Rule).Choose;

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Candidates(sites, ball, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckRanks(Rule);

    private protected override Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        Rule.RequireFit(sites);
        return MetricBuild.Nearest(sites, ball, window, options);
    }
}
