using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;

namespace ExactVoronoi;

/// <summary>
/// The farthest-site diagram: a label is one site p, and the one with the largest |x - p| wins. Only corners of the
/// convex hull have regions. A <see cref="Choice"/> gives that distance as its cost.
/// </summary>
public sealed class FarthestModel : Model
{
    private protected override bool IsStraight => true;

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        StraightBuild.RequireSites(sites, 1);
        var build = new StraightBuild(sites, window, options);
        Positions positions = build.Sort();
        Subdivision map = Dual.Farthest(positions.Points, options.CancellationToken);
        map.Labels = positions.FirstRows;
        build.Work.Advance(1);
        return build.Finish(map, build.PredicatesFor(positions.Points), () => Search(sites));
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) => Search(sites).Choose;

    private protected override CandidateSet RaceOf(PointSet sites, UnitBall ball) => MetricBuild.Farthest(sites, ball);

    private static LabelSearch Search(PointSet sites) => LabelSearch.Among(sites, 1, inOrder: true, farthest: true);
}
