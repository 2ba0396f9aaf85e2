namespace ExactVoronoi;

/// <summary>A diagram's regions and which of them share an edge, read straight from its DCEL.</summary>
internal sealed class RegionGraph : GraphView<Region, Adjacency>
{
    private readonly Diagram diagram;
    private readonly Lazy<int> edgeCount;

    public RegionGraph(Diagram diagram) => (this.diagram, edgeCount) = (diagram, new(() => Edges.Count()));

    public override bool AllowParallelEdges => false;

    public override int VertexCount => diagram.Dcel.RegionCount;

    public override int EdgeCount => edgeCount.Value;

    public override IEnumerable<Region> Vertices => diagram.Regions;

    public override IEnumerable<Adjacency> Edges =>
        Vertices.SelectMany(region => EdgesAt(region).Where(adjacency => adjacency.Source == region));

    public override bool ContainsVertex(Region vertex) => vertex == new Region(diagram, vertex.Index);

    /// <summary>Only this class makes adjacencies, so one with a region of this diagram is true.</summary>
    public override bool ContainsEdge(Adjacency edge) => ContainsVertex(edge.Source);

    protected override IEnumerable<Adjacency> EdgesAt(Region vertex) => vertex.Neighbors.Select(
        other => other.Index < vertex.Index ? new Adjacency(other, vertex) : new Adjacency(vertex, other));
}
