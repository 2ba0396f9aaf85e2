using ExactVoronoi.Location;

namespace ExactVoronoi.Tests.Markets;

/// <summary>What is found from a facility's surroundings must be what the whole diagram gives.</summary>
public sealed class LocalRebuildTests
{
    public static TheoryData<string> Kinds => [.. Towns.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACatchmentIsThatOfTheWholeDiagram(string kind)
    {
        Array.ForEach([0, 3, 5, 6], seed => Check(kind, Metric.Euclidean, seed, count: 36));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SoItIsUnderAnAMetricWhereTiesCoverAreas(string kind)
    {
        Check(kind, Metric.L1, seed: 3, count: 14);
        Check(kind, kind.Length % 2 == 0 ? Metric.LInfinity : Metric.FromAngles(0, 60, 120), seed: 5, count: 12);
    }

    [Fact]
    public void OnlyTheSurroundingsAreBuilt()
    {
        Point[] sites = Towns.Scatter(new Random(5), 5000);
        Competitor entrant = Competitor.Entering(sites, TourModel.Through(2), Towns.Coast);
        Prospect prospect = entrant.At(new Point(10, 8));
        Diagram local =
            entrant.Evaluator.RegionsAt(prospect.ExactPosition, TestContext.Current.CancellationToken)[0].Diagram;
        Assert.InRange(local.Sites.Count, 3, 100);
        Assert.InRange(local.Window.Area, 0, Towns.Coast.Area / 200);
    }

    /// <summary>The seed's bits choose ties or none, entry or a move, and the window.</summary>
    internal static void Check(string kind, Metric metric, int seed, int count)
    {
        var random = new Random(seed + (100 * kind.Length));
        Func<Random, int, Point[]> layout = seed % 2 == 0 ? Towns.Scatter : Towns.Blocks;
        (Point[] sites, Point[] homes) = (layout(random, count), layout(random, 150));
        string[] classes = Towns.Classes(count);
        int? moving = seed / 2 % 2 == 0 ? null : 5;
        Window window = seed / 4 % 2 == 0 ? Towns.Square : Towns.Coast;
        var demand = Demand.FromPoints(homes, homes.Select(_ => (double)random.Next(1, 1000)));
        Model model = Towns.ModelOf(kind, classes).Under(metric);
        Competitor facility = moving is int site
            ? Competitor.Relocating(sites, model, window, site, demand)
            : Competitor.Entering(sites, model, window, demand, Towns.HasClasses(kind) ? "b" : null);
        foreach (Point at in new[] { layout(random, 1)[0], sites[seed % 3 == 0 ? 5 : 9], new(-2, 6 * seed % 27) })
        {
            // A newcomer is the last row, and a site that stays keeps its own.
            bool stays = moving is not null && at == sites[5];
            int[] kept = [.. Enumerable.Range(0, count).Where(row => stays || row != moving)];
            Diagram whole = Voronoi.Build(
                kept.Select(row => sites[row]).Concat(stays ? [] : [at]),
                Towns.ModelOf(kind, kept.Select(row => classes[row]).Concat(stays ? [] : ["b"])).Under(metric),
                window,
                Towns.OneThread);
            Catchment expected = Catchments.Of(whole, demand, Towns.OneThread)[stays ? 5 : kept.Length];
            Catchment found = facility.At(at, Towns.OneThread).Catchment;
            Assert.True(
                Math.Abs(expected.Area - found.Area) <= 2e-9 * expected.Area && expected.Demand == found.Demand,
                $"{kind}, {metric}, seed {seed}, at {at}: {found}, but the whole diagram gives {expected}.");
        }
    }
}
