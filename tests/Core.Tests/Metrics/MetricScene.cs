using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Metrics;

/// <summary>Seeded problems under A-metrics, and the checks of their diagrams.</summary>
internal static class MetricScene
{
    private static readonly Metric[] Metrics =
    [
        Metric.L1,
        Metric.LInfinity,
        Metric.L1,
        Metric.FromAngles(0, 45, 90, 135),
        Metric.FromAngles(0, 60, 120),
        Metric.FromAngles(0, 45),
        Metric.FromAngles(10, 37.5, 101),
        Metric.FromAngles(17, 107),
        Metric.FromAngles(0, 15, 90, 165),
        Metric.FromAngles(0, 1e-7),
        Metric.FromAngles(0, 1e-9, 90),
        Metric.FromDirections((1, 0), (2, 1), (0, 1), (-3, 4)),
        Metric.FromDirections((3, 4), (4, -3), (1, 1)),
    ];

    public static Metric AnyMetric(Random random) => Metrics[random.Next(Metrics.Length)];

    public static string[] ClassesOf(Scenario scenario) =>
        [.. scenario.Sites.Select((_, site) => $"{scenario.Classes?[site] ?? "ab"[site % 2]}")];

    /// <summary>One of the five ranking models, or the scenario's tours, under some metric.</summary>
    public static Model ModelOf(Scenario scenario, int kind, Random random) => (kind switch
    {
        0 => new NearestModel(),
        1 => new FarthestModel(),
        2 => new OrderModel(random.Next(1, scenario.Sites.Length + 1)),
        3 => new OrderedModel(random.Next(2, 4)),
        4 => new MultipleModel(ClassesOf(scenario)),
        _ => (Model)scenario.Model,
    }).Under(AnyMetric(random));

    /// <summary>Compares every region's exact area, and the choices at some points, with brute force.</summary>
    public static void CheckAreas(Layout layout, int seed, int kind, BuildOptions options)
    {
        var random = new Random(seed);
        var scenario = Scenario.Of(layout, seed);
        while (scenario.Stops > 4)
        {
            scenario = Scenario.Of(layout, random.Next());
        }

        while (scenario.Sites.Length > (kind < 2 ? 8 : scenario.Stops == 4 || kind == 3 ? 5 : 6))
        {
            scenario = scenario.Smaller.First();
        }

        Model model = ModelOf(scenario, kind, random);
        Diagram diagram = Voronoi.Build(scenario.Sites, model, scenario.Window, options);
        CheckForm(diagram);
        var oracle = new AreaOracle(scenario, model);
        string context = $"{model.GetType().Name} under {model.Metric}, {scenario}";
        foreach (Region region in diagram.Regions)
        {
            oracle.Areas.Remove(string.Join(',', region.Sites), out Fixed expected);
            Assert.True(region.TryGetExactArea(out RootSum? area));
            Assert.True(AreaOracle.Sign(Fixed.Of(area) - expected) == 0, $"{region} has the wrong area: {context}");
            Assert.Equal(area.ToDouble(), region.Area);
        }

        Assert.True(oracle.Areas.Values.All(area => AreaOracle.Sign(area) == 0), $"A region is missing: {context}");
        Point[] probes =
            [.. scenario.Sites, .. Enumerable.Range(0, 4).Select(_ => new Point(random.Next(11), random.Next(11)))];
        Assert.Equal(
            probes.Select(oracle.Best),
            Voronoi.Locate(scenario.Sites, model, probes, options).Select(choice => choice.Sites.ToArray()));
    }

    /// <summary>
    /// Compares the builder of nearest sites with the general one, on more sites than brute force can take.
    /// </summary>
    public static void CheckBuildersAgree(Layout layout, int seed, BuildOptions options)
    {
        var random = new Random(seed);
        (Point[] sites, Metric metric) = (Layouts.Sites(layout, random.Next(20, 120), random), AnyMetric(random));
        var window = Window.FromPolygons(Layouts.Window(random));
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
