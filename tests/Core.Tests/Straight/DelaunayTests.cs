using FsCheck;
using FsCheck.Xunit;
using QuikGraph;
using QuikGraph.Algorithms;

namespace ExactVoronoi.Tests.Straight;

public class DelaunayTests
{
    [Property(MaxTest = 100, Replay = "3,5")]
    public Property TrianglesHaveEmptyCirclesAndTileTheHull() => Scene.Any(20).ForAll(scene =>
    {
        PointSet points = scene.Sites;
        (DelaunayTriangulation delaunay, Spot[] sites) = (Voronoi.Delaunay(points), Spot.AllOf(points));
        foreach ((int a, int b, int c) in delaunay.Triangles)
        {
            Assert.Equal(1, Spot.TwiceArea([sites[a], sites[b], sites[c]]).Sign);
            Fraction own = Parameter(sites[a], sites[b], sites[c]);
            Assert.All(sites, site => Assert.True(Side(sites[a], sites[b], site) == 0
                ? (site - sites[a]).Dot(site - sites[b]).Sign >= 0
                : Parameter(sites[a], sites[b], site).CompareTo(own) != -Side(sites[a], sites[b], site)));
        }

        // Each side is used once, and one with no triangle behind it has no site behind it either.
        (int From, int To)[] sides =
            [.. delaunay.Triangles.SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) })];
        Assert.Equal(sides, sides.Distinct());
        Assert.All(
            sides.Where(side => !sides.Contains((side.To, side.From))),
            side => Assert.DoesNotContain(sites, site => Side(sites[side.From], sites[side.To], site) < 0));
        Assert.Equal(
            sides.Length > 0
                ? sides.Select(side => (Math.Min(side.From, side.To), Math.Max(side.From, side.To))).Distinct().Order()
                : Pairs(delaunay.NeighborGraph),
            Pairs(delaunay.Graph));
    });

    [Property(MaxTest = 100, Replay = "3,5")]
    public Property NeighborsAreThePairsWithARangeOfEmptyCircles() => Scene.Any(14).ForAll(scene =>
    {
        PointSet points = scene.Sites;
        Spot[] sites = Spot.AllOf(points);
        int[] first = [.. Enumerable.Range(0, sites.Length).Where(i => Array.IndexOf(sites, sites[i]) == i)];
        Assert.Equal(
            first.SelectMany(
                a => first.Where(b => a < b && AreNeighbors(sites[a], sites[b], sites)).Select(b => (a, b))),
            Pairs(Voronoi.Delaunay(points).NeighborGraph));
    });

    [Fact]
    public void TheGraphsWorkWithQuikGraph()
    {
        DelaunayTriangulation square = Voronoi.Delaunay([new(0, 0), new(1, 0), new(1, 1), new(0, 1), new(0, 0)]);
        Assert.Equal((2, 5, 4), (square.Triangles.Count, square.Graph.EdgeCount, square.NeighborGraph.EdgeCount));
        Assert.Equal(2, square.Graph.ConnectedComponents(new Dictionary<int, int>()));
        Assert.Equal(3, square.NeighborGraph.MinimumSpanningTreeKruskal(_ => 1).Count());
        Assert.Equal(
            (true, false), (square.NeighborGraph.ContainsEdge(new(1, 0)), square.NeighborGraph.ContainsEdge(0, 2)));
        Assert.True(Voronoi.Delaunay([]).Graph.IsVerticesEmpty);
    }

    private static IEnumerable<(int, int)> Pairs(IUndirectedGraph<int, SEquatableEdge<int>> graph) =>
        graph.Edges.Select(edge => (edge.Source, edge.Target));

    private static int Side(Spot a, Spot b, Spot c) => (b - a).Cross(c - a).Sign;

    /// <summary>How far to the left of the chord from a to b the circle through c has its center.</summary>
    private static Fraction Parameter(Spot a, Spot b, Spot c) => (c - a).Dot(c - b) / (b - a).Cross(c - a);

    private static bool AreNeighbors(Spot a, Spot b, Spot[] sites)
    {
        Fraction[] On(int side) =>
            [.. sites.Where(site => Side(a, b, site) == side).Select(site => Parameter(a, b, site))];
        (Fraction[] left, Fraction[] right) = (On(1), On(-1));
        return !sites.Any(site => Side(a, b, site) == 0 && (site - a).Dot(site - b).Sign < 0)
            && (left.Length == 0 || right.Length == 0 || right.Max().CompareTo(left.Min()) < 0);
    }
}
