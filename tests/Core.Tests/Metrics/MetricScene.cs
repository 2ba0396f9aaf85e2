using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Metrics;

/// <summary>A small problem under an A-metric, and the checks of such diagrams.</summary>
/// <param name="Problem">The sites and the window, and the model if it is a tour.</param>
/// <param name="Kind">The model.</param>
/// <param name="Order">The k of a ranking model that has one.</param>
/// <param name="Metric">The metric.</param>
/// <param name="Probes">Points to locate, besides the sites.</param>
internal sealed record MetricScene(Scenario Problem, ModelKind Kind, int Order, MetricSpec Metric, Point[] Probes)
    : IShrinkable
{
    public bool IsValid => Order > 0 && Order <= Problem.Sites.Length;

    private Model Model => (Kind switch
    {
        ModelKind.Nearest => new NearestModel(),
        ModelKind.Farthest => new FarthestModel(),
        ModelKind.Order => new OrderModel(Order),
        ModelKind.Ordered => new OrderedModel(Order),
        ModelKind.Multiple => new MultipleModel(ClassesOf(Problem)),
        _ => (Model)Problem.Model,
    }).Under(Metric.Metric);

    public static string[] ClassesOf(Scenario scenario) =>
        [.. scenario.Sites.Select((_, site) => $"{scenario.Classes?[site] ?? "ab"[site % 2]}")];

    /// <summary>A seeded scene that is small enough for brute force.</summary>
    public static MetricScene Of(Layout layout, int seed, ModelKind kind)
    {
        var random = new Random(seed);
        var scenario = Scenario.Of(layout, seed);
        while (scenario.Stops > 4)
        {
            scenario = Scenario.Of(layout, random.Next());
        }

        int mostSites = kind <= ModelKind.Farthest ? 8 : scenario.Stops == 4 || kind == ModelKind.Ordered ? 5 : 6;
        while (scenario.Sites.Length > mostSites)
        {
            scenario = scenario.Smaller.First();
        }

        int order = kind == ModelKind.Order ? random.Next(1, scenario.Sites.Length + 1)
            : kind == ModelKind.Ordered ? random.Next(2, 4)
            : 1;
        var metric = MetricSpec.Draw(random);
        return new(scenario, kind, order, metric, Repeat(4, () => new Point(random.Next(11), random.Next(11))));
    }

    /// <summary>More sites than brute force can take, a metric and a window.</summary>
    public static (Point[] Sites, MetricSpec Metric, Point[][][] Polygons) DrawLarge(Layout layout, Random random) =>
        (Layouts.Sites(layout, random.Next(20, 120), random), MetricSpec.Draw(random), Layouts.Window(random));

    /// <summary>Compares every region's exact area, and the choices at some points, with brute force.</summary>
    public void CheckAreas(BuildOptions options)
    {
        (Scenario scenario, Model model) = (Problem, Model);
        Diagram diagram = Voronoi.Build(scenario.Sites, model, scenario.Window, options);
        CheckForm(diagram);
        var oracle = new AreaOracle(scenario, model);
        string context = Literal.Of(this);
        foreach (Region region in diagram.Regions)
        {
            oracle.Areas.Remove(string.Join(',', region.Sites), out Fixed expected);
            Assert.True(region.TryGetExactArea(out RootSum? area));
            Assert.True(AreaOracle.Sign(Fixed.Of(area) - expected) == 0, $"{region} has the wrong area: {context}");
            Assert.Equal(area.ToDouble(), region.Area);
        }

        Assert.True(oracle.Areas.Values.All(area => AreaOracle.Sign(area) == 0), $"A region is missing: {context}");
        Point[] probes = [.. scenario.Sites, .. Probes];
        Assert.Equal(
            probes.Select(oracle.Best),
            Voronoi.Locate(scenario.Sites, model, probes, options).Select(choice => choice.Sites.ToArray()));
    }

    /// <summary>Compares the builder of nearest sites with the general one.</summary>
    public static void CheckBuildersAgree(
        (Point[] Sites, MetricSpec Metric, Point[][][] Polygons) input, BuildOptions options)
    {
        (Point[] sites, Metric metric) = (input.Sites, input.Metric.Metric);
        var window = Window.FromPolygons(input.Polygons);
        static IEnumerable<string> Describe(Diagram diagram) => diagram.Faces.Select(face =>
            $"{face.Region.Sites[0]}: " + string.Join(
                ' ', face.Boundary.Select(edge => $"{edge.Source.Position}").Order(StringComparer.Ordinal)))
            .Order(StringComparer.Ordinal);
        Diagram nearest = Voronoi.Build(sites, new NearestModel().Under(metric), window, options);
        CheckForm(nearest);
        Assert.Equal(
            Describe(Voronoi.Build(sites, new OrderModel(1).Under(metric), window, options)), Describe(nearest));
    }

    /// <summary>The invariants hold, and each point is one vertex.</summary>
    private static void CheckForm(Diagram diagram)
    {
        diagram.CheckInvariants();
        Assert.Empty(diagram.Certificate.Unresolved);
        foreach (IGrouping<Point, Vertex> close in diagram.Vertices.GroupBy(vertex => vertex.Position)
            .Where(group => group.Count() > 1))
        {
            Assert.Distinct(close.Select(vertex => vertex.TryGetRootPosition(out RootPoint? point) ? point : null));
        }
    }
}
