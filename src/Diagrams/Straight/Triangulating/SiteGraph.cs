using QuikGraph;

namespace ExactVoronoi.Straight;

/// <summary>A simple graph on the sites' indices, as one sorted list of neighbors for each.</summary>
internal sealed class SiteGraph : GraphView<int, SEquatableEdge<int>>
{
    // By site, and one more at the end: its first entry in the neighbors.
    private readonly int[] starts;
    private readonly int[] neighbors;

    public SiteGraph(int siteCount, IEnumerable<(int From, int To)> edges)
    {
        starts = new int[siteCount + 1];
        foreach ((int from, int to) in edges)
        {
            starts[from]++;
            starts[to]++;
        }

        for (int site = 0; site < siteCount; site++)
        {
            starts[site + 1] += starts[site];
        }

        // Filling each list from its end moves that end to its start.
        neighbors = new int[starts[^1]];
        foreach ((int from, int to) in edges)
        {
            (neighbors[--starts[from]], neighbors[--starts[to]]) = (to, from);
        }

        for (int site = 0; site < siteCount; site++)
        {
            NeighborsOf(site).AsSpan().Sort();
        }
    }

    public override bool AllowParallelEdges => false;

    public override int VertexCount => starts.Length - 1;

    public override int EdgeCount => neighbors.Length / 2;

    public override IEnumerable<int> Vertices => Enumerable.Range(0, VertexCount);

    public override IEnumerable<SEquatableEdge<int>> Edges =>
        Vertices.SelectMany(site => EdgesAt(site).Where(edge => edge.Source == site));

    public override bool ContainsVertex(int vertex) => (uint)vertex < (uint)VertexCount;

    /// <summary>Either direction of an edge is in the graph.</summary>
    public override bool ContainsEdge(SEquatableEdge<int> edge) =>
        ContainsVertex(edge.Source) && NeighborsOf(edge.Source).AsSpan().BinarySearch(edge.Target) >= 0;

    protected override IEnumerable<SEquatableEdge<int>> EdgesAt(int vertex) =>
        NeighborsOf(vertex).Select(other => new SEquatableEdge<int>(Math.Min(vertex, other), Math.Max(vertex, other)));

    private ArraySegment<int> NeighborsOf(int site) => new(neighbors, starts[site], starts[site + 1] - starts[site]);
}
