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
    public void NearestIsRight(DoNotSize<int> seed) => Check("nearest", seed.Item, 25);

    [Property]
    public void FarthestIsRight(DoNotSize<int> seed) => Check("farthest", seed.Item, 25);

    [Property]
    public void OrderIsRight(DoNotSize<int> seed) => Check("order", seed.Item, 11);

    [Property]
    public void OrderedIsRight(DoNotSize<int> seed) => Check("ordered", seed.Item, 9);

    [Property]
    public void MultipleIsRight(DoNotSize<int> seed) => Check("multiple", seed.Item, 14);

    [Property]
    public void ChoicesAreTheFirstCheapestLabels(DoNotSize<int> seed)
    {
        var scene = new Scene(seed.Item, 60);
        PointSet probes = scene.Probes(4);
        foreach (Model model in "nearest farthest order ordered multiple".Split().Select(scene.Model))
        {
            var definition = new Definition(scene.Sites, model, scene.Classes);
            Assert.Equal(
                Spot.AllOf(probes).Select(probe => definition.Best(definition.Distances(probe))),
                Voronoi.Locate(scene.Sites, model, probes).Select(choice => choice.Sites.ToArray()));
        }
    }

    internal static void Check(string kind, int seed, int mostSites)
    {
        var scene = new Scene(seed, mostSites);
        Model model = scene.Model(kind);
        DiagramOracle.Check(Voronoi.Build(scene.Sites, model, scene.Window()), model, scene.Classes);
    }
}
