namespace ExactVoronoi.Intersecting;

/// <summary>Vertices with no edges or regions, so that a <see cref="VertexTable"/> can refine them.</summary>
internal sealed class PointsOnlyEmbedding(VertexDefinition[] points) : Embedding
{
    public override VertexDefinition DefineVertex(int vertex) => points[vertex];

    public override Curve DefineEdge(int edge) => throw new ArgumentOutOfRangeException(nameof(edge));

    public override int Locate(RationalPoint point) => Dcel.Outside;
}
