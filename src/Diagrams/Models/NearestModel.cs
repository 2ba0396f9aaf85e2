using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;

namespace ExactVoronoi;

/// <summary>
/// The ordinary diagram: a label is one site p, which costs |x - p|. Region i belongs to site i. It has no face if an
/// earlier site has the same position, or if the site is nearest nowhere in the window.
/// </summary>
public sealed class NearestModel : Model
{
    private protected override bool IsStraight => true;

    internal static LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, 1, inOrder: true);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Nearest(positions.Points, build.Work);
        map.Labels = positions.FirstRows;
        return build.Finish(map, build.PredicatesFor(positions.Points), () => Search(sites), regionPerSite: true);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) => Search(sites).Choose;

    private protected override Diagram BuildUnder(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        return MetricBuild.Nearest(sites, ball, window, options);
    }

    private protected override CandidateSet RaceOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Race(sites, 1, TopKCandidates.Order.Sequence);
}
