using QuikGraph;
using QuikGraph.Algorithms;
using QuikGraph.Algorithms.ConnectedComponents;
using QuikGraph.Algorithms.VertexColoring;

namespace ExactVoronoi.Tests.Topology;

public class GraphTests
{
    private readonly Diagram diagram = Archipelago.Plan().ToDiagram(Archipelago.Window);

    [Fact]
    public void EachPairOfNeighborsIsListedOnce() => Assert.Equal(
        [(0, 1), (0, 2), (1, 3)], diagram.Adjacency.Edges.Select(pair => (pair.Source.Index, pair.Target.Index)));

    [Fact]
    public void BothViewsAnswerAsQuikGraphsOwnGraphDoes()
    {
        Diagram other = Archipelago.Plan().ToDiagram(Archipelago.Window);
        AssertLikeCopy(diagram.Adjacency, other.Adjacency);
        AssertLikeCopy(diagram.EdgeGraph, other.EdgeGraph);
    }

    [Fact]
    public void ComponentsAreFound()
    {
        var regions = new ConnectedComponentsAlgorithm<Region, Adjacency>(diagram.Adjacency);
        var edges = new ConnectedComponentsAlgorithm<Vertex, Edge>(diagram.EdgeGraph);
        regions.Compute();
        edges.Compute();
        Assert.Equal((2, 4), (regions.ComponentCount, edges.ComponentCount));
    }

    [Fact]
    public void NeighborsGetDifferentColors()
    {
        var coloring = new VertexColoringAlgorithm<Region, Adjacency>(diagram.Adjacency);
        coloring.Compute();
        Assert.All(diagram.Regions, region => Assert.NotNull(coloring.Colors[region]));
        Assert.All(diagram.Adjacency.Edges, pair =>
            Assert.NotEqual(coloring.Colors[pair.Source], coloring.Colors[pair.Target]));
    }

    [Fact]
    public void ShortestPathsRunAgainstEdgesAndPastLoops()
    {
        var toRegion = diagram.Adjacency.ShortestPathsDijkstra(_ => 1, diagram.Regions[3]);
        Assert.True(toRegion(diagram.Regions[2], out IEnumerable<Adjacency> steps));
        Assert.Equal(3, steps.Count());

        // Of the two parallel edges from vertex 4 to vertex 5, the second is cheaper here.
        var toVertex = diagram.EdgeGraph.ShortestPathsDijkstra(edge => 20 - edge.Index, diagram.Vertices[5]);
        Assert.True(toVertex(diagram.Vertices[4], out IEnumerable<Edge> path));
        Assert.Equal([diagram.Edges[5]], path);
        toVertex = diagram.EdgeGraph.ShortestPathsDijkstra(edge => 20 - edge.Index, diagram.Vertices[0]);
        Assert.True(toVertex(diagram.Vertices[2], out path));
        Assert.Equal([3, 2], path.Select(edge => edge.Index));
    }

    private static void AssertLikeCopy<TVertex, TEdge>(
        IUndirectedGraph<TVertex, TEdge> view, IUndirectedGraph<TVertex, TEdge> foreign)
        where TEdge : IEdge<TVertex>
    {
        var copy = new UndirectedGraph<TVertex, TEdge>(view.AllowParallelEdges);
        copy.AddVertexRange(view.Vertices);
        copy.AddEdgeRange(view.Edges);
        Assert.Equal((copy.VertexCount, copy.EdgeCount), (view.VertexCount, view.EdgeCount));
        Assert.All(view.Vertices, vertex =>
        {
            TEdge[] edges = [.. copy.AdjacentEdges(vertex)];
            Assert.Equal(edges.ToHashSet(), edges.Select((_, i) => view.AdjacentEdge(vertex, i)).ToHashSet());
            Assert.Throws<ArgumentOutOfRangeException>(() => view.AdjacentEdge(vertex, edges.Length));
            Assert.Equal(copy.AdjacentDegree(vertex), view.AdjacentDegree(vertex));
            Assert.Equal(copy.IsAdjacentEdgesEmpty(vertex), view.IsAdjacentEdgesEmpty(vertex));
            Assert.All(view.Vertices, to => Assert.Equal(copy.ContainsEdge(vertex, to), view.ContainsEdge(vertex, to)));
            Assert.False(foreign.ContainsVertex(vertex) || foreign.ContainsEdge(vertex, vertex));
            Assert.Throws<VertexNotFoundException>(() => foreign.AdjacentEdges(vertex));
        });
        Assert.All(view.Edges, edge => Assert.True(view.ContainsEdge(edge) && !foreign.ContainsEdge(edge)));
    }
}
