using ExactVoronoi.Tests.Tours;
using FsCheck;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>
/// Ohyama and Suzuki's properties of the curves between tours, read from built edges. See docs/theorems.md.
/// </summary>
public sealed class BoundaryTheorems
{
    /// <summary>The two tours beside an edge, each in one of its directions.</summary>
    private delegate bool Premise(int[] left, int[] right);

    [Fact]
    public void Property4PairsThatShareASiteMeetOnAHyperbola() => ForEdges(
        Trial.Scenarios(2, classes: false, mostSites: 7),
        seed: 4,
        (left, right) => left[0] == right[0],
        (curve, left, right) => IsBranch(curve, left[1], right[1]));

    [Fact]
    public void Property5ReorderedToursMeetOnAHyperbolaThroughTheirCommonEnd() =>
        ForEdges(Trial.Scenarios(3, classes: false, mostSites: 5), seed: 5, AreReordered, RunsThroughCommonEnd);

    [Fact]
    public void Property6TheCommonMiddleStopIsOnTheOtherBranch() => ForEdges(
        Trial.Scenarios(3, classes: false, mostSites: 6),
        seed: 6,
        (left, right) => left[0] == right[0] && left[1] == right[1],
        (curve, left, right) => IsBranch(curve, left[2], right[2]) && IsOnOtherBranch(curve, left[1]));

    [Fact]
    public void Property7TheCommonSiteOfTwoClassesIsOnTheOtherBranch() => ForEdges(
        Trial.Scenarios(2, classes: true, mostSites: 7),
        seed: 7,
        (left, right) => left[0] == right[0],
        (curve, left, right) => IsBranch(curve, left[1], right[1]) && IsOnOtherBranch(curve, left[0]));

    [Fact]
    public void Property10ReorderedToursOfThreeClassesMeetOnAHyperbolaThroughTheirCommonEnd() =>
        ForEdges(Trial.Scenarios(3, classes: true, mostSites: 6), seed: 10, AreReordered, RunsThroughCommonEnd);

    [Fact]
    public void Property5PutsTheEndOnTheCurveButNotAlwaysOnTheEdge()
    {
        Diagram diagram = Scenario.InSquare(3, null, 5, 5, 4, 3, 6.5, 3, 5, 8, 5.5, 8).Build();
        Edge[] edges = [.. Between(diagram, AreReordered).Where(found => found.Left[0] == 0 && found.Left.Max() == 2)
            .Select(found => found.Edge)];
        Assert.NotEmpty(edges);
        Assert.All(edges, edge => Assert.Equal(0, edge.Curve.Evaluate(diagram.Sites.ExactAt(0)).Sign));
        Assert.Equal([0, 3, 4], diagram.Locate(diagram.Sites[0]).Sites.Order());
    }

    [Fact]
    public void Property6NeedsTheSameMiddleStopInBothTours() => Assert.Contains(
        Between(
            Scenario.InSquare(3, null, 4, 5, 6, 5, 8, 7, 2, 2).Build(),
            (left, right) => left[0] == right[1] && left[1] == right[0] && left[2] != right[2]),
        found => found.Edge.Curve is FourFocusCurve);

    [Fact]
    public void AHyperbolaThatCollapsesToARayIsNoEdge()
    {
        Diagram diagram = Scenario.InSquare(2, "abb", 1, 5, 3, 5, 6, 5).Build();
        Assert.Equal([0, 1], Assert.Single(diagram.Regions).Sites);
    }

    private static bool AreReordered(int[] left, int[] right) =>
        left[0] == right[0] && left[1] == right[2] && left[2] == right[1];

    private static bool RunsThroughCommonEnd(Curve curve, ExactPoint[] left, ExactPoint[] right) =>
        IsBranch(curve, left[2], right[2]) && curve.Evaluate(left[0]).Sign == 0;

    /// <summary>A true branch with these foci, or its limit: the line that mirrors them.</summary>
    private static bool IsBranch(Curve curve, ExactPoint left, ExactPoint right) => curve switch
    {
        Hyperbola branch => branch.Foci == (left, right) && branch.Difference.Sign != 0
            && curve.Evaluate(left).Sign < 0 && curve.Evaluate(right).Sign > 0,
        Line line => line.Evaluate(left).Sign < 0 && (line.Evaluate(left) + line.Evaluate(right)).Sign == 0
            && ((line.A * (right.Y - left.Y)) - (line.B * (right.X - left.X))).IsZero,
        _ => false,
    };

    /// <summary>The other branch has the opposite difference. A line is both branches at once.</summary>
    private static bool IsOnOtherBranch(Curve curve, ExactPoint point) =>
        (curve.Evaluate(point) + (curve is Hyperbola h ? h.Difference + h.Difference : RootSum.Zero)).Sign == 0;

    private static void ForEdges(
        Gen<Scenario> scenarios, ulong seed, Premise premise, Func<Curve, ExactPoint[], ExactPoint[], bool> claim)
    {
        Trial.Run(scenarios, seed, Cases, (nameof(Hyperbola), 40), (nameof(Line), 3));

        IEnumerable<(string, bool)> Cases(Scenario scenario)
        {
            Diagram diagram = scenario.Build();
            ExactPoint[] Stops(int[] tour) => Array.ConvertAll(tour, diagram.Sites.ExactAt);
            return from found in Between(diagram, premise)
                   let curve = found.Edge.Curve
                   select (curve.GetType().Name, claim(curve, Stops(found.Left), Stops(found.Right)));
        }
    }

    private static IEnumerable<(Edge Edge, int[] Left, int[] Right)> Between(Diagram diagram, Premise premise) =>
        from edge in diagram.Edges
        where !edge.IsOutline
        from left in BothWays(edge.Left!.Value.Region)
        from right in BothWays(edge.Right!.Value.Region)
        where premise(left, right)
        select (edge, left, right);

    private static int[][] BothWays(Region region) => [[.. region.Sites], [.. region.Sites.Reverse()]];
}
