namespace ExactVoronoi.Topology;

/// <summary>Some or all of another embedding's vertices and edges, with regions of their own.</summary>
/// <param name="source">The other embedding.</param>
/// <param name="vertices">By vertex: the source's.</param>
/// <param name="edges">By edge: the source's.</param>
/// <param name="locate">Finds the region at a point, or <see cref="Dcel.Outside"/>.</param>
internal sealed class DerivedEmbedding(Embedding source, int[] vertices, int[] edges, Func<RationalPoint, int> locate)
    : Embedding
{
    public override bool IsPolygonal => source.IsPolygonal;

    public override Affine.AffineForm FormOf(int edge) => source.FormOf(edges[edge]);

    public override VertexDefinition DefineVertex(int vertex) => source.DefineVertex(vertices[vertex]);

    public override Curve DefineEdge(int edge) => source.DefineEdge(edges[edge]);

    public override IReadOnlyList<ArcEnclosure> Enclosures(int edge) => source.Enclosures(edges[edge]);

    public override int Locate(RationalPoint point) => locate(point);
}
