using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// The farthest-site diagram: a label is one site p, and the one with the largest |x - p| wins. Only corners of the
/// convex hull have regions. A <see cref="Choice"/> gives that distance as its cost.
/// </summary>
public sealed class FarthestModel : Model
{
    internal override RankRule Rule { get; } = new(1) { IsFarthest = true };

    internal override Caption Caption => Caption.Same("Farthest sites", "site is the farthest", "its farthest site");

    internal override EntryRule Entry => new(1, _ => this, IsFarthest: true);

    private protected override bool IsStraight => true;

    private protected override bool AllowsMetrics => true;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfRanks(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        var build = new StraightBuild(sites, Rule, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Farthest(positions.Points, options.CancellationToken);
        map.Labels = positions.FirstRows;
        build.Work.Advance(1);
        return build.Finish(map, build.PredicatesFor(positions.Points));
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        StraightBuild.Search(sites, Rule).Choose;

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Candidates(sites, ball, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckRanks(Rule);
}
