using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Fluent;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>
/// Ohyama and Suzuki's properties that compare a pair's tour region with its straight-edged one, decided exactly by the
/// overlay of the two built diagrams. See docs/theorems.md.
/// </summary>
public sealed class ContainmentTheorems
{
    private const int Farthest = 1, Closest = -1;
    private const string Alone = "one pair is extreme", Tied = "several pairs are extreme";

    // In the usual layouts, pairs that tie as the farthest hardly ever have a tour region.
    private static Gen<Scenario> TallIsoscelesTriangles =>
        from half in Gen.Choose(1, 4)
        from height in Gen.Choose(2 * half, 9)
        select Scenario.InSquare(2, null, 5 - half, 0, 5 + half, 0, 5, height);

    [Fact]
    public void Property1TheFarthestPairsTourRegionIsWithinItsOrder2Region() => ForExtremePairs(
        1,
        Gen.Frequency(
            (3, Pairs(classes: false, mostSites: 3)),
            (2, Pairs(classes: false, mostSites: 5)),
            (1, TallIsoscelesTriangles)),
        Farthest,
        TourIsWithinStraight);

    [Fact]
    public void Property2TheClosestPairsTourRegionHoldsItsOrder2Region() =>
        ForExtremePairs(2, Pairs(classes: false, mostSites: 7), Closest, StraightIsWithinTour);

    [Fact]
    public void Property3AFarthestPairWithNoOrder2RegionHasNoTourRegion() => ForExtremePairs(
        3,
        Pairs(classes: false, mostSites: 6),
        Farthest,
        (_, tour, straight) => straight is null ? tour is null : null);

    [Fact]
    public void Property8TheFarthestPairOfTwoClassesHasItsTourRegionWithinItsMultipleRegion() =>
        ForExtremePairs(8, Pairs(classes: true, mostSites: 4), Farthest, TourIsWithinStraight);

    [Fact]
    public void Property9TheClosestPairOfTwoClassesHasItsMultipleRegionWithinItsTourRegion() =>
        ForExtremePairs(9, Pairs(classes: true, mostSites: 7), Closest, StraightIsWithinTour);

    [Fact]
    public void APairThatIsNeitherFarthestNorClosestMayHaveNeitherContainment()
    {
        Overlay overlay = OverlayOf(Scenario.InSquare(2, null, 2, 2, 8, 2, 4, 6));
        (Region tour, Region straight) = (Find(overlay.First, 1, 2)!.Value, Find(overlay.Second, 1, 2)!.Value);
        Assert.Equal((false, false), (overlay.Contains(tour, straight), overlay.Contains(straight, tour)));
    }

    /// <returns>Whether the claim holds, or null if its premise does not.</returns>
    private static bool? TourIsWithinStraight(Overlay overlay, Region? tour, Region? straight) =>
        tour is { } inner ? straight is { } outer && overlay.Contains(outer, inner) : null;

    private static bool? StraightIsWithinTour(Overlay overlay, Region? tour, Region? straight) =>
        straight is { } inner ? tour is { } outer && overlay.Contains(outer, inner) : null;

    private static Gen<Scenario> Pairs(bool classes, int mostSites) => Trial.Scenarios(2, classes, mostSites);

    private static void ForExtremePairs(
        ulong seed, Gen<Scenario> scenarios, int extreme, Func<Overlay, Region?, Region?, bool?> claim)
    {
        Trial.Run(scenarios, seed, Cases, (Alone, 10), (Tied, 3));

        IEnumerable<(string, bool)> Cases(Scenario scenario)
        {
            Overlay overlay = OverlayOf(scenario);
            (int One, int Other)[] pairs = ExtremePairs(scenario, overlay.First.Sites, extreme);
            return from pair in pairs
                   let tour = Find(overlay.First, pair.One, pair.Other)
                   let holds = claim(overlay, tour, Find(overlay.Second, pair.One, pair.Other))
                   where holds is not null
                   select (pairs.Length == 1 ? Alone : Tied, holds.Value);
        }
    }

    private static (int, int)[] ExtremePairs(Scenario scenario, PointSet sites, int extreme)
    {
        (int One, int Other, RootSum Length)[] pairs =
        [
            .. from other in Enumerable.Range(0, sites.Count)
               from one in Enumerable.Range(0, other)
               where scenario.Classes is not { } classes || classes[one] != classes[other]
               select (one, other, sites.ExactAt(one).DistanceTo(sites.ExactAt(other))),
        ];
        return [.. pairs.Where(pair => pairs.All(each => (each.Length - pair.Length).Sign != extreme))
            .Select(pair => (pair.One, pair.Other))];
    }

    private static Overlay OverlayOf(Scenario scenario)
    {
        Diagram tours = scenario.Build();
        Model straight = scenario.Classes is { } classes
            ? new MultipleModel(classes.Select(letter => $"{letter}"))
            : new OrderModel(2);
        return Voronoi.Overlay(tours, Voronoi.Build(tours.Sites, straight, tours.Window));
    }

    private static Region? Find(Diagram diagram, int one, int other) => diagram.Regions.Cast<Region?>()
        .SingleOrDefault(region => region!.Value.Sites.Contains(one) && region.Value.Sites.Contains(other));
}
