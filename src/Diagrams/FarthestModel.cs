using ExactVoronoi.Lines;
using ExactVoronoi.Metrics;
using ExactVoronoi.Straight;
using ExactVoronoi.Straight.Searching;
using ExactVoronoi.Straight.Triangulating;

namespace ExactVoronoi;

/// <summary>
/// The farthest-site diagram: a label is one site p, and the one with the largest |x - p| wins. Only corners of the
/// convex hull have regions. A <see cref="Choice"/> gives that distance as its cost.
/// </summary>
public sealed class FarthestModel : Model
{
    internal override bool AllowsPlane => true;

    internal override Diagram Build(PointSet sites, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Farthest(positions.Points, options.CancellationToken);
        map.Labels = positions.FirstRows;
        build.Work.Advance(1);
        return build.Finish(map, build.RulerFor(positions.Points), () => Search(sites));
    }

    internal override Func<ExactPoint, Choice> Chooser(PointSet sites) => Search(sites).Choose;

    private protected override Race RaceOf(PointSet sites, UnitBall ball) => MetricBuild.Farthest(sites, ball);

    private static LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, 1, inOrder: true, farthest: true);
}
