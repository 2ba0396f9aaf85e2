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
        Scenarios(Enum.Parse<Layout>(layout), _ => true).Check(scenario => Holds(scenario, scenario.Build()), 6, 5, 7);

    [Property(MaxTest = 6, Replay = "29,43")]
    public Property ManySitesMatchTheOracle() => Input
        .Of(random =>
        {
            Point[] sites = Layouts.Sites(random.Pick(Layout.Random, Layout.Integers), 45, random);

            // One class is rare, so that most sites are far from any tour.
            int kind = random.Next(3);
            string? classes = kind == 0 ? null
                : string.Concat(sites.Select((_, i) => i < 2 ? 'c' : (char)('a' + (i % 2))));
            return new Scenario(sites, classes is null ? 2 : 3, classes, kind == 1, false, Layouts.Window(random));
        })
        .ForAll(scenario => Holds(scenario, scenario.Build(new BuildOptions { Threads = 2 })));

    private static Input<Scenario> Scenarios(Layout layout, Func<Scenario, bool> wanted) =>
        Input.From(Gen.Choose(0, int.MaxValue).Select(seed => Scenario.Of(layout, seed)).Where(wanted));

    private static void Holds(Scenario scenario, Diagram diagram) =>
        Assert.Null(new TourCheck(scenario, diagram).Fault());

    private static Property Matches(Func<Scenario, bool> wanted) => Scenarios(Layout.Random, wanted).ForAll(scenario =>
    {
        Diagram diagram = scenario.Build();
        Holds(scenario, diagram);
        Assert.False(
            Layouts.AreGeneric(scenario.Sites) && diagram.Certificate.Unresolved.Count > 0, "Random input has a spot.");
    });
}
