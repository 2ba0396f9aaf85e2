using ExactVoronoi.Lines;
using ExactVoronoi.Metrics;
using ExactVoronoi.Straight;
using ExactVoronoi.Straight.Searching;
using ExactVoronoi.Straight.Triangulating;

namespace ExactVoronoi;

/// <summary>
/// The ordinary diagram: a label is one site p, which costs |x - p|. Region i belongs to site i. It has no face if an
/// earlier site has the same position, or if the site is nearest nowhere in the window.
/// </summary>
public sealed class NearestModel : Model
{
    internal override bool AllowsPlane => true;

    internal static LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, 1, inOrder: true);

    internal override Diagram Build(PointSet sites, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Nearest(positions.Points, build.Work);
        map.Labels = positions.FirstRows;
        return build.Finish(map, build.RulerFor(positions.Points), () => Search(sites), regionPerSite: true);
    }

    internal override Func<ExactPoint, Choice> Chooser(PointSet sites) => Search(sites).Choose;

    internal override Diagram Build(PointSet sites, UnitBall ball, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        return MetricBuild.Nearest(sites, ball, window, options);
    }

    private protected override Race RaceOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Race(sites, 1, RankRace.Order.Sequence);
}
