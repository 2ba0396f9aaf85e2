using ExactVoronoi.Tests.Tours;
using ExactVoronoi.Verification;
using FsCheck.Fluent;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Verification;

public sealed class TourVerificationTests
{
    public static TheoryData<string> AllLayouts => [.. Enum.GetNames<Layout>()];

    [Theory]
    [MemberData(nameof(AllLayouts))]
    public void BuiltDiagramsPass(string layout) => ForScenarios(layout, 3, scenario =>
        Assert.Null(Record.Exception(() => scenario.Build().Verify(null, TestContext.Current.CancellationToken))));

    /// <summary>A search that overlooked tours would pass every diagram.</summary>
    [Theory]
    [MemberData(nameof(AllLayouts))]
    public void TheSearchFindsWhatBruteForceDoes(string layout) => ForScenarios(layout, 6, scenario =>
    {
        var oracle = new TourOracle(scenario);
        var definition = new TourDefinition(PointSet.From(scenario.Sites), scenario.Model.Rule, CancellationToken.None);
        int[] poor = oracle.Shortest(TourOracle.Fix(new Point(-20, 30))).Tours[0];
        Assert.All([scenario.Sites[0], new Point(5, 5), new Point(9.25, 1)], point => Assert.Contains(
            oracle.Shortest(TourOracle.Fix(point)).Tours[0], definition.Candidates(point, poor)));
    });

    [Theory]
    [InlineData(null, false, false)]
    [InlineData(null, false, true)]
    [InlineData("rare", false, false)]
    [InlineData("rare", true, true)]
    public void TheSearchPrunesManySitesRightly(string? classes, bool inOrder, bool open)
    {
        var random = new Random(7);
        Point[] sites = Layouts.Sites(Layout.Random, 120, random);
        classes = classes is null ? null : string.Concat(sites.Select((_, i) => i < 2 ? 'c' : (char)('a' + (i % 2))));
        var scenario = new Scenario(sites, classes is null ? 2 : 3, classes, inOrder, open, Layouts.Window(random));
        var oracle = new TourOracle(scenario);
        var definition = new TourDefinition(PointSet.From(sites), scenario.Model.Rule, CancellationToken.None);
        int[] poor = oracle.Shortest(TourOracle.Fix(new Point(-20, 30))).Tours[0];
        Assert.All(Layouts.Sites(Layout.Random, 12, random).Select(p => new Point((3 * p.X) - 10, p.Y)), point =>
            Assert.Equal([oracle.Shortest(TourOracle.Fix(point)).Tours[0]], definition.Candidates(point, poor)));
    }

    // At the first site, (0, 1, 2) ties with (1, 0, 3), but its face begins further on.
    [Fact]
    public void ATourMayTieOnALineThroughAnothersFace() => Assert.Null(Record.Exception(() => Scenario
        .InSquare(3, null, 4, 5, 6, 5, 8, 5, 2, 5).Build().Verify(null, TestContext.Current.CancellationToken)));

    [Fact]
    public void DecimalSitesFarFromTheOriginPassWithProgress()
    {
        var random = new Random(3);
        EDecimal Near(long millimeters) => EDecimal.Create(millimeters + random.Next(100_000), -3);
        PointSet sites =
            PointSet.FromDecimals(Enumerable.Range(0, 30).Select(_ => (Near(385_000_000), Near(6_671_000_000))));
        var shares = new Shares();
        Voronoi.Tour(sites, 3, Window.Around(sites)).Verify(shares, TestContext.Current.CancellationToken);
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares is [< 0.1, .., > 0.9, 1]);
    }

    [Fact]
    public void VerificationStopsWhenCanceled()
    {
        using var source = new CancellationTokenSource();
        var shares = new Shares { OnReport = source.Cancel };
        Diagram diagram = Scenario.Of(Layout.Random, 1).Build();
        Assert.ThrowsAny<OperationCanceledException>(() => diagram.Verify(shares, source.Token));
        Assert.True(shares is [< 0.1]);
    }

    private static void ForScenarios(string name, int count, Action<Scenario> check) => Input
        .From(Gen.Choose(0, int.MaxValue).Select(seed => Scenario.Of(Enum.Parse<Layout>(name), seed)))
        .Check(check, count, (ulong)name.Length, 7);

    private sealed class Shares : List<double>, IProgress<double>
    {
        public Action? OnReport { get; init; }

        public void Report(double value)
        {
            Add(value);
            OnReport?.Invoke();
        }
    }
}
