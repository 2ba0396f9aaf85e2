using ExactVoronoi.Algebra;
using ExactVoronoi.Tests.Straight;

namespace ExactVoronoi.Tests.Verification;

public sealed class StraightVerificationTests
{
    private static readonly Point[] Town = [new(0, 3), new(2, 1), new(8, 2), new(7, 4), new(3, 8), new(6, 9)];
    private static readonly Window Square = Window.Rectangle(0.0, 0, 10, 10);

    public static TheoryData<string> Kinds => ["nearest", "farthest", "order", "ordered", "multiple"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void BuiltDiagramsPass(string kind) => ForScenes(40, (scene, _) =>
    {
        Model model = scene.Model(kind);
        Assert.All([scene.Window, Window.Plane], window => Assert.Null(Record.Exception(
            () => Voronoi.Build(scene.Sites, model, window).Verify(null, TestContext.Current.CancellationToken))));
    });

    /// <summary>A diagram built without the last site passes only if that site has no face.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void AnOverlookedSiteIsNoticedExactlyIfItMatters(string kind)
    {
        int[] verdicts = [0, 0];
        ForScenes(120, (scene, isUnbounded) =>
        {
            Point[] sites = [.. scene.Sites];
            int last = sites.Length - 1;
            Model Of(int count) => ModelOf(kind, count);
            if (last >= 2)
            {
                Window window = isUnbounded ? Window.Plane : scene.Window;
                bool matters = Voronoi.Build(sites, Of(last + 1), window).Faces
                    .Any(face => face.Region.Sites.Contains(last));
                Diagram without = Voronoi.Build(sites[..last], Of(last), window);
                var forgery = new Forgery(without, Of(last + 1)) { Sites = sites };
                Assert.Matches(matters ? $@"\b{last}\b[^()]*\) is better than Region" : "^$", forgery.Faults());
                verdicts[matters ? 1 : 0]++;
            }
        });
        Assert.All(verdicts, count => Assert.True(count >= 15));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AVertexMovedByAnyAmountIsNamed(string kind)
    {
        (Diagram diagram, Forgery forgery) = Copy(Town, ModelOf(kind, Town.Length), Square);
        Vertex vertex = diagram.Vertices.First(vertex => !vertex.IsOnOutline);
        Assert.True(vertex.TryGetExactPosition(out ExactPoint exact));
        forgery.Vertices[vertex.Index] = new VertexDefinition.Exact(exact.Value + new Point(1e-300, 0));
        Assert.Matches($@"^At {vertex} at \(.*\), \(.*\) is better than Region", forgery.Faults());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SwappedLabelsAreNamed(string kind)
    {
        (Diagram diagram, Forgery forgery) = Copy(Town, ModelOf(kind, Town.Length), Square);
        Edge edge = diagram.Edges.First(edge => !edge.IsOutline);
        forgery.SwapFaces(edge.Left!.Value.Region, edge.Right!.Value.Region);
        Assert.Contains($"is better than {edge.Left!.Value.Region}", forgery.Faults());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AWrongLineIsNamed(string kind)
    {
        (Diagram diagram, Forgery forgery) = Copy(Town, ModelOf(kind, Town.Length), Square);
        Edge edge = diagram.Edges.First(edge => !edge.IsOutline);
        var line = (Line)edge.Curve;
        forgery.Curves[edge.Index] = line.Reversed();
        Assert.Matches($"^{edge} between .* has its two labels on the wrong sides", forgery.Faults());
        forgery.Curves[edge.Index] = new Line(line.Normal, line.Offset + 1e-300);
        Assert.Matches($"^{edge} between .* is not on the bisector", forgery.Faults());
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(10)]
    public void AVertexThatLeavesItsWallIsNamed(double y)
    {
        (Diagram diagram, Forgery forgery) = Copy([new(3, 5), new(7, 5)], new NearestModel(), Square);
        Vertex foot = diagram.Vertices.Single(vertex => vertex.Position == new Point(5, 0));
        forgery.Vertices[foot.Index] = new VertexDefinition.Exact(new Point(5, y));
        Assert.Contains($"does not pass through {foot}", forgery.Faults());
        Assert.Equal(y == 10, forgery.Faults().Contains("has no length", StringComparison.Ordinal));
    }

    [Fact]
    public void AMissingSliverIsNamed()
    {
        Point[] sites = [new(1, 5), new(Math.BitIncrement(Math.BitIncrement(1)), 5), new(Math.BitIncrement(1), 5)];
        (_, Forgery forgery) = Copy(sites[..2], new NearestModel(), Square);
        forgery.Sites = sites;
        Assert.Contains("(2) is better than Region", forgery.Faults());
    }

    [Theory]
    [InlineData(1, "reaches to where (1) is better than Region 0 (0)")]
    [InlineData(2, "reaches to where (2) is better than Region 1 (1)")]
    public void AMissingHalfPlaneIsNamed(int count, string words)
    {
        Point[] street = [new(0, 0), new(1, 1), new(1e9, 1e9)];
        (_, Forgery forgery) = Copy(street[..count], new NearestModel(), Window.Plane);
        forgery.Sites = street[..(count + 1)];
        Assert.Contains(words, forgery.Faults());
    }

    [Theory]
    [InlineData("farthest", new[] { 2 }, "breaks the tie rule: (1) costs the same")]
    [InlineData("order", new[] { 0, 2 }, "breaks the tie rule: (0, 1) costs the same")]
    [InlineData("ordered", new[] { 1, 0 }, "breaks the tie rule: (0, 1) costs the same")]
    [InlineData("multiple", new[] { 2, 1 }, "breaks the tie rule: (0, 1) costs the same")]
    [InlineData("order", new[] { 1, 0 }, "its sites are not in rising order")]
    [InlineData("ordered", new[] { 0, 0 }, "it has a site twice")]
    [InlineData("multiple", new[] { 1, 0 }, "it does not have each class in its place")]
    public void ALabelAgainstTheRulesIsNamed(string kind, int[] label, string words)
    {
        (_, Forgery forgery) = Copy([new(4, 4), new(4, 4), new(4, 4)], ModelOf(kind, 3), Square);
        label.CopyTo(forgery.Dcel.Labels, 0);
        Assert.Contains(words, forgery.Faults());
    }

    [Fact]
    public void AHoleGivenToTheWrongFaceIsNamed()
    {
        static Point[] Ring(double x, double side) =>
            [new(x, x), new(x + side, x), new(x + side, x + side), new(x, x + side)];
        (Diagram diagram, Forgery forgery) = Copy(
            [new(0, 0)], new NearestModel(), Window.FromPolygons([[Ring(0, 3), Ring(1, 1)], [Ring(5, 3), Ring(6, 1)]]));
        (int[] faces, int[] rings) = (forgery.Dcel.Face, forgery.Dcel.RingEdge);
        (rings[1], rings[3]) = (rings[3], rings[1]);
        foreach (Edge edge in diagram.Faces.SelectMany(face => face.Rings[1]))
        {
            faces[edge.HalfEdge] = 1 - faces[edge.HalfEdge];
        }

        Assert.Matches("^Face 0 of Region 0 .* has a hole outside it", forgery.Faults());
        (rings[0], rings[1]) = (rings[1], rings[0]);
        Assert.Matches("^Face 0 of Region 0 .* is inside out", forgery.Faults());
    }

    [Fact]
    public void ASnapshotIsVerifiedAsAnOrdinaryDiagram()
    {
        var editable = new EditableDiagram(Town);
        editable.Remove(0);
        Diagram snapshot = editable.Snapshot(Square);
        snapshot.Verify(null, TestContext.Current.CancellationToken);
        snapshot.Sites.Units[0] = new Point(5, 5);
        Assert.Throws<VerificationException>(() => snapshot.Verify(null, TestContext.Current.CancellationToken));
    }

    private static Model ModelOf(string kind, int sites) => kind switch
    {
        "nearest" => new NearestModel(),
        "farthest" => new FarthestModel(),
        "order" => new OrderModel(2),
        "ordered" => new OrderedModel(2),
        _ => new MultipleModel(Enumerable.Range(0, sites).Select(site => $"{site % 2}")),
    };

    private static (Diagram, Forgery) Copy(Point[] sites, Model model, Window window)
    {
        Diagram diagram = Voronoi.Build(sites, model, window);
        return (diagram, new Forgery(diagram, model));
    }

    private static void ForScenes(int count, Action<Scene, bool> check) => Input
        .Of(random => (Scene: Scene.Draw(random, mostSites: 22), IsUnbounded: random.Next(3) == 0))
        .Check(input => check(input.Scene, input.IsUnbounded), count, 31, 47);
}
