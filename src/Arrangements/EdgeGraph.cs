namespace ExactVoronoi;

/// <summary>A diagram's vertices and edges, read straight from its DCEL.</summary>
internal sealed class EdgeGraph(Diagram diagram) : GraphView<Vertex, Edge>
{
    public override bool AllowParallelEdges => true;

    public override int VertexCount => diagram.Dcel.VertexCount;

    public override int EdgeCount => diagram.Dcel.EdgeCount;

    public override IEnumerable<Vertex> Vertices => diagram.Vertices;

    public override IEnumerable<Edge> Edges => diagram.Edges;

    public override bool ContainsVertex(Vertex vertex) => vertex == new Vertex(diagram, vertex.Index);

    /// <summary>Either direction of an edge is in the graph.</summary>
    public override bool ContainsEdge(Edge edge) => edge == new Edge(diagram, edge.HalfEdge);

    /// <summary>A loop leaves its vertex by both of its half-edges, of which the even one stands for it.</summary>
    protected override IEnumerable<Edge> EdgesAt(Vertex vertex) => diagram.Dcel.Fan(vertex.Index)
        .Where(halfEdge => halfEdge % 2 == 0 || diagram.Dcel.Origin[halfEdge - 1] != vertex.Index)
        .Select(halfEdge => new Edge(diagram, halfEdge & ~1));
}
