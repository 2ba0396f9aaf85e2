using ExactVoronoi.Algebra;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Verification;

public sealed class TourDamageTests
{
    private static readonly Scenario Town = Scenario.InSquare(2, null, 0, 3, 2, 1, 8, 2, 7, 4, 3, 8, 6, 9, 4.5, 5);
    private static readonly Diagram Built = Town.Build();
    private static readonly Vertex Inner = Built.Vertices.First(vertex => !vertex.IsOnOutline);

    private readonly Forgery forgery = new(Built, Town.Model);

    [Fact]
    public void AnUndamagedCopyPasses() => Assert.Empty(forgery.Faults());

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-20)]
    [InlineData(1e-70)]
    public void AMovedVertexIsNamed(double shift)
    {
        forgery.Vertices[Inner.Index] = new VertexDefinition.Exact(Moved(Inner, shift));
        Assert.Matches(
            $@"^At {Inner} at \(.*\), \(\d, \d\) is shorter than Region \d+ \(\d, \d\) by ", forgery.Faults());
    }

    [Fact]
    public void AVertexMayLeaveItsWallNoMoreThanItsBisector()
    {
        Scenario pairs = Scenario.InSquare(2, "abb", 5, 20, 3, 5, 7, 5);
        Diagram diagram = pairs.Build();
        var copy = new Forgery(diagram, pairs.Model);
        Vertex foot = diagram.Vertices.Single(vertex => vertex.Position == new Point(5, 0));
        copy.Vertices[foot.Index] = new VertexDefinition.Exact(new Point(5, 1e-50));
        Assert.Contains($"does not pass through {foot}", copy.Faults());
    }

    [Fact]
    public void AMergedVertexMayBeOffByItsListedSpotAndNoMore()
    {
        forgery.Vertices[Inner.Index] = new VertexDefinition.Merged(Moved(Inner, 1e-42).ToDyadic(300), 1e-41);
        Assert.Contains("was merged, but the certificate lists no spot there", forgery.Faults());
        forgery.Certificate = new([new UnresolvedSpot(Inner.Position, 1e-45)]);
        Assert.StartsWith($"At {Inner} at", forgery.Faults());
        forgery.Certificate = new([new UnresolvedSpot(Inner.Position, 2e-41)]);
        Assert.Empty(forgery.Faults());
    }

    [Fact]
    public void SwappedLabelsAreNamed()
    {
        forgery.SwapFaces(Built.Regions[0], Built.Regions[^1]);
        Assert.Contains($"(0, 1) is shorter than {Built.Regions[^1]}", forgery.Faults());
    }

    [Fact]
    public void ACurveThatIsOffByAnyAmountIsNamed()
    {
        RootSum nudge = RootSum.From(1e-200);
        foreach (Edge edge in Built.Edges.Where(edge => !edge.IsOutline))
        {
            forgery.Curves[edge.Index] = edge.Curve switch
            {
                Hyperbola h => new Hyperbola(h.Left, h.Right, h.Difference + nudge),
                FourFocusCurve f => new FourFocusCurve(f.A, f.B, f.C, f.D, f.Difference + nudge),
                var other => new Line(((Line)other).Normal, ((Line)other).Offset + 1e-200),
            };
        }

        Assert.Contains(forgery.Curves.Values, curve => curve is FourFocusCurve);
        Assert.Equal(forgery.Curves.Count, forgery.Faults().Split("is not on the bisector").Length - 1);
    }

    [Theory]
    [InlineData(new[] { 2.0, 4, 2, 6, 8, 4, 8, 6 }, typeof(Line))]
    [InlineData(new[] { 2.0, 4, 2, 6, 8, 4, 8.5, 6 }, typeof(FourFocusCurve))]
    [InlineData(new[] { 5.0, 20, 3, 5, 7, 5 }, typeof(Line))]
    [InlineData(new[] { 5.0, 5, 2, 5, 7, 6 }, typeof(Hyperbola))]
    public void AReversedCurveIsNamed(double[] sites, Type kind)
    {
        Scenario scenario = Scenario.InSquare(2, sites.Length == 6 ? "abb" : null, sites);
        Diagram diagram = scenario.Build();
        Edge edge = diagram.Edges.First(edge => !edge.IsOutline && edge.Curve.GetType() == kind);
        var copy = new Forgery(diagram, scenario.Model) { Curves = { [edge.Index] = edge.Curve.Reversed() } };
        Assert.Matches($"^{edge} between .* has its two tours on the wrong sides", copy.Faults());
    }

    [Fact]
    public void AFaceDroppedFromTheTablesBreaksTheInvariants()
    {
        Array.ForEach([.. Built.Faces[0].Boundary], edge => forgery.Dcel.Face[edge.HalfEdge] = -1);
        Assert.StartsWith("The diagram is broken: face 0", forgery.Faults());
    }

    [Fact]
    public void ADroppedRegionIsNamedAtAVertex() =>
        Assert.Matches(@"At Vertex \d+ at .*, \(\d, 6\) is shorter than Region", FaultsWithoutLastSite(Town));

    [Fact]
    public void ARegionThatOnlyCrossesAnEdgeIsNamedThere() => Assert.Matches(
        @"^On Edge \d+ at \(5, 10\), \(0, 2\) is shorter",
        FaultsWithoutLastSite(Scenario.InSquare(2, "abb", 5, -40, 5.25, 7, 5, 7.5)));

    // The last site is 1e-16 off the line through the others, and wins by 1e-33 in a sliver about as thin.
    [Theory]
    [InlineData(1, 3, 6)]
    [InlineData(-9, -7, -4)]
    public void AMissingSliverIsNamedEvenIfItsSiteIsOutside(double first, double second, double third)
    {
        Scenario street = Scenario.InSquare(2, "abb", first, 0, second, 1e-16, third, 0) with
        {
            Polygons = [[[new(0, -3), new(10, -3), new(10, 4), new(0, 4)]]],
        };
        Assert.InRange(street.Build().Regions[1].Area, 1e-18, 2e-14);
        Assert.Matches(@"\(0, 2\) is shorter than Region 0 \(0, 1\) by .*E-33", FaultsWithoutLastSite(street));
    }

    [Fact]
    public void AWrongLocationIsNamed()
    {
        forgery.Locator = _ => 0;
        Assert.Matches(@"^At \(.*\), \(\d, \d\) is shorter than Region 0 \(0, 1\)", forgery.Faults());
    }

    [Fact]
    public void AMissingFaceIsNamedEvenIfLocationKnowsIt()
    {
        // The label (0, 2) wins in a wedge behind site 2, which crosses both squares. It is drawn only in the second.
        Scenario street = Scenario.InSquare(2, "abb", -9, 0, -7, 0.01, -4, 0) with
        {
            Polygons =
            [
                [[new(0, -3), new(4, -3), new(4, 4), new(0, 4)]], [[new(6, -3), new(9, -3), new(9, 4), new(6, 4)]],
            ],
        };
        Diagram whole = street.Build();
        Diagram far = (street with { Polygons = [street.Polygons[1]] }).Build();
        Diagram near = (street.Smaller.Last() with { Polygons = [street.Polygons[0]] }).Build();
        VerificationException failure = Assert.Throws<VerificationException>(
            () => Patchwork.Of(near, far, whole).Verify(null, TestContext.Current.CancellationToken));
        Assert.EndsWith("Region 1 (0, 2) is the shortest, but none of its faces is there.", failure.Faults[0]);
    }

    [Theory]
    [InlineData(null, false, new[] { 1, 1 }, "it visits a site twice")]
    [InlineData(null, false, new[] { 1, 0 }, "it must start at the end with the smaller index")]
    [InlineData("aba", false, new[] { 0, 2 }, "it does not visit each class once")]
    [InlineData("aba", true, new[] { 1, 0 }, "it visits the classes out of order")]
    [InlineData(null, false, new[] { 1, 2 }, "breaks the tie rule: (0, 1) costs the same everywhere")]
    [InlineData("aba", true, new[] { 2, 1 }, "breaks the tie rule: (0, 1) costs the same everywhere")]
    public void ALabelAgainstTheRulesIsNamed(string? classes, bool inOrder, int[] label, string words)
    {
        Scenario twins = Scenario.InSquare(2, classes, 4, 4, 4, 4, 4, 4) with { FixedOrder = inOrder };
        var copy = new Forgery(twins.Build(), twins.Model);
        label.CopyTo(copy.Dcel.Labels, 0);
        Assert.Contains(words, copy.Faults());
    }

    [Fact]
    public void TheTieRuleCoversMirroredStops()
    {
        Scenario kite = Scenario.InSquare(3, "abbc", 1, 5, 5, 6, 5, 4, 9, 5) with { FixedOrder = true };
        var copy = new Forgery(kite.Build(), kite.Model);
        copy.Dcel.Labels[1] = 2;
        Assert.StartsWith("Region 0 (0, 2, 3) breaks the tie rule: (0, 1, 3)", copy.Faults());
    }

    [Fact]
    public void TheFirstTwentyFaultsAreTheSameWithAnyThreads()
    {
        Scenario many = Town with { Sites = Layouts.Sites(Layout.Random, 60, new Random(1)) };
        var copy = new Forgery(many.Build(), many.Model) { Sites = Enumerable.Reverse(many.Sites) };
        string alone = copy.Faults();
        copy.Threads = 4;
        Assert.Equal((alone, 20), (copy.Faults(), alone.Split('\n').Length));
    }

    private static RationalPoint Moved(Vertex vertex, double shift) =>
        Built.Evaluator.Vertices.Within(vertex.Index, -300)!.Value + new Point(shift, 0);

    /// <summary>The diagram that a builder which overlooked the last site would give.</summary>
    private static string FaultsWithoutLastSite(Scenario scenario) =>
        new Forgery(scenario.Smaller.Last().Build(), scenario.Model) { Sites = scenario.Sites }.Faults();
}
