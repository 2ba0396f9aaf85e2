using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Tours;

public sealed class TourOracleTests
{
    public static TheoryData<string> DegenerateLayouts => [.. Enum.GetNames<Layout>().Skip(1)];

    [Property(MaxTest = 25, Replay = "11,23")]
    public Property ToursThroughAnySitesMatchTheOracle() =>
        Matches(scenario => scenario is { Classes: null, Open: false });

    [Property(MaxTest = 25, Replay = "13,29")]
    public Property ToursThroughClassesMatchTheOracle() =>
        Matches(scenario => scenario is { Classes: not null, FixedOrder: false, Open: false });

    [Property(MaxTest = 20, Replay = "17,31")]
    public Property ToursInSequenceMatchTheOracle() =>
        Matches(scenario => scenario is { FixedOrder: true, Open: false });

    [Property(MaxTest = 25, Replay = "19,37")]
    public Property OpenToursMatchTheOracle() => Matches(scenario => scenario.Open);

    [Property(MaxTest = 10, Replay = "23,41")]
    public Property LongToursMatchTheOracle() => Matches(scenario => scenario.Stops >= 5);

    [Theory]
    [MemberData(nameof(DegenerateLayouts))]
    public void DegenerateInputMatchesTheOracle(string layout) =>
        Prop.ForAll(Scenarios(Enum.Parse<Layout>(layout), _ => true), scenario => Holds(scenario, scenario.Build()))
            .Check(Config.QuickThrowOnFailure.WithMaxTest(6).WithQuietOnSuccess(true).WithReplay(5, 7));

    [Property(MaxTest = 6, Replay = "29,43")]
    public Property ManySitesMatchTheOracle() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        var random = new Random(seed);
        Point[] sites = Layouts.Sites(seed % 2 == 0 ? Layout.Random : Layout.Integers, 45, random);

        // One class is rare, so that most sites are far from any tour.
        string? classes = seed % 3 == 0 ? null
            : string.Concat(sites.Select((_, i) => i < 2 ? 'c' : (char)('a' + (i % 2))));
        var scenario =
            new Scenario(sites, classes is null ? 2 : 3, classes, seed % 3 == 1, false, Layouts.Window(random));
        return Holds(scenario, scenario.Build(new BuildOptions { Threads = 2 }));
    });

    /// <summary>
    /// Only large diagrams have many tiles clear of the outline, which the builder's filter solves directly.
    /// </summary>
    [Property(MaxTest = 6, Replay = "31,47")]
    public Property TheFilterAndTheSubdivisionAgree() => Prop.ForAll(Gen.Choose(0, int.MaxValue).ToArbitrary(), seed =>
    {
        Point[] sites = Layouts.Sites(Layout.Random, 300, new Random(seed));
        TourModel model = seed % 3 == 0
            ? TourModel.OnePerClass(sites.Select((_, i) => $"{i % 3}"))
            : TourModel.Through(1 + (seed % 3));
        Diagram direct = Voronoi.Build(sites, model, Window.Rectangle(0.0, 0.0, 10.0, 10.0));
        direct.Verify();

        // A wall through every tile leaves all to the subdivision, and erasing the walls gives the diagram back.
        Diagram strips = Voronoi.Nearest(Enumerable.Range(0, 30).Select(i => new Point(i / 3.0, 0)), direct.Window);
        Diagram subdivided = Voronoi.Overlay(direct, strips).Where((_, _) => true);
        static IEnumerable<string> Shape(Diagram diagram) => diagram.Regions.Select(region =>
            $"{region}: {region.Faces.Count} faces, {region.Boundary.Count(edge => edge.Source.Degree > 2)} corners");
        Assert.Equal(Shape(direct), Shape(subdivided));
    });

    private static Arbitrary<Scenario> Scenarios(Layout layout, Func<Scenario, bool> wanted) => Arb.From(
        Gen.Choose(0, int.MaxValue).Select(seed => Scenario.Of(layout, seed)).Where(wanted), scenario =>
            scenario.Smaller);

    private static Property Holds(Scenario scenario, Diagram diagram)
    {
        string? fault = new TourCheck(scenario, diagram).Fault();
        return (fault is null).Label($"{fault} in {scenario}");
    }

    private static Property Matches(Func<Scenario, bool> wanted) =>
        Prop.ForAll(Scenarios(Layout.Random, wanted), scenario =>
    {
        Diagram diagram = scenario.Build();
        return Holds(scenario, diagram)
            .And((diagram.Certificate.Unresolved.Count == 0).Label("Random input has no spots"));
    });
}
