using QuikGraph;

namespace ExactVoronoi;

/// <summary>An arrangement's faces and which of them share an edge. Each face is a region of its own.</summary>
internal sealed class FaceGraph(Diagram diagram) : GraphView<Face, SEquatableEdge<Face>>
{
    public override bool AllowParallelEdges => false;

    public override int VertexCount => diagram.Dcel.FaceCount;

    public override int EdgeCount => diagram.Adjacency.EdgeCount;

    public override IEnumerable<Face> Vertices => diagram.Faces;

    public override IEnumerable<SEquatableEdge<Face>> Edges => diagram.Adjacency.Edges.Select(Between);

    public override bool ContainsVertex(Face vertex) => vertex == new Face(diagram, vertex.Index);

    public override bool ContainsEdge(SEquatableEdge<Face> edge) => ContainsEdge(edge.Source, edge.Target);

    protected override IEnumerable<SEquatableEdge<Face>> EdgesAt(Face vertex) =>
        diagram.Adjacency.AdjacentEdges(vertex.Region).Select(Between);

    private SEquatableEdge<Face> Between(Adjacency regions) =>
        new(new Face(diagram, regions.Source.Index), new Face(diagram, regions.Target.Index));
}
