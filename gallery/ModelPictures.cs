using ExactVoronoi.Formats;

namespace ExactVoronoi.Gallery;

/// <summary>The pictures of docs/models.md, and the town of the README. All are drawn from the samples.</summary>
internal static class ModelPictures
{
    /// <summary>The word that picks these pictures on the command line.</summary>
    public const string Name = "models";

    public static void Draw(string folder)
    {
        SiteTable shops = SiteTable.Read("samples/shops.csv"), towers = SiteTable.Read("samples/towers.csv");
        SiteTable roads = SiteTable.ReadShapes("samples/roads.geojson");
        IReadOnlyList<string> classes = shops.Classes("class");
        var window = Window.Rectangle(0, 0, 4000, 3000);
        var plain = new WriteOptions { Sites = shops, Units = "m" };
        WriteOptions classed = plain with { Classes = classes };

        Build("model-nearest", new NearestModel(), plain);
        Build("model-farthest", new FarthestModel(), plain);
        Build("model-order", new OrderModel(2), plain);
        Build("model-ordered", new OrderedModel(2), plain);
        Build("model-multiple", new MultipleModel(classes), classed);
        Build("model-tour", TourModel.Through(2), plain);
        Build("model-sequence", TourModel.InSequence(classes, ["grocery", "bakery"]).AsOpen(), classed);
        Build("model-metric", new NearestModel().Under(Metric.L1), plain);
        Build("model-circles", towers.ToCircleModel("reach"), plain with { Sites = towers });
        Map("model-shapes", Voronoi.NearestShape(roads.Shapes, window), plain with { Sites = roads });
        Build("town", TourModel.OnePerClass(classes), classed with { Area = StudyArea.Read("samples/town.geojson") });

        SiteTable3 atoms = SiteTable3.Read("samples/atoms.csv");
        Diagram3 cells = Voronoi.Nearest3(atoms.Points, Window3.Box(0, 0, 0, 10, 10, 10));
        File.WriteAllText(Path.Join(folder, "model-space.svg"), ExplodedView.Of(cells));

        void Build(string name, Model model, WriteOptions options) => Map(
            name,
            Voronoi.Build(options.Sites!.Points, model, options.Area?.Window ?? window),
            options with { Model = model });

        void Map(string name, Diagram diagram, WriteOptions options)
        {
            using FileStream file = File.Create(Path.Join(folder, $"{name}.svg"));
            DiagramWriter.WriteSvg(diagram, file, options);
        }
    }
}
