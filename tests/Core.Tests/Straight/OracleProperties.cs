using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Straight;

/// <summary>
/// Every kind against its definition, on random, lattice, collinear, cocircular and far-offset input.
/// </summary>
[Properties(MaxTest = 120, Replay = "3,5")]
public class OracleProperties
{
    [Property]
    public Property NearestIsRight() => IsRight("nearest", 25);

    [Property]
    public Property FarthestIsRight() => IsRight("farthest", 25);

    [Property]
    public Property OrderIsRight() => IsRight("order", 11);

    [Property]
    public Property OrderedIsRight() => IsRight("ordered", 9);

    [Property]
    public Property MultipleIsRight() => IsRight("multiple", 14);

    [Property]
    public Property ChoicesAreTheFirstCheapestLabels() => Input
        .Of(random => (
            Scene.Draw(random, 60),
            Repeat(4, () => new Point(random.Next(-2, 19) / 2.0, random.Next(-2, 19) / 2.0))))
        .ForAll((scene, halfIntegers) =>
        {
            // Labels often tie on the half-integer lattice.
            PointSet probes = scene.Place(halfIntegers);
            foreach (Model model in Scene.Kinds.Select(scene.Model))
            {
                var definition = new Definition(scene.Sites, model, scene.Classes);
                Assert.Equal(
                    Spot.AllOf(probes).Select(probe => definition.Best(definition.Distances(probe))),
                    Voronoi.Locate(scene.Sites, model, probes).Select(choice => choice.Sites.ToArray()));
            }
        });

    private static Property IsRight(string kind, int mostSites) => Scene.Any(mostSites).ForAll(scene =>
    {
        Model model = scene.Model(kind);
        DiagramOracle.Check(Voronoi.Build(scene.Sites, model, scene.Window), model, scene.Classes);
    });
}
