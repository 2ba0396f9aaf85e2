using ExactVoronoi.Algebra;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Tests.Verification;

/// <summary>Two diagrams of separate windows as one, with the location and the model of a third.</summary>
internal sealed class Patchwork(Diagram first, Diagram second, Diagram whole) : Embedding
{
    private readonly int vertices = first.Dcel.VertexCount, edges = first.Dcel.EdgeCount;

    /// <summary>The first diagram has one region, which is the second's first too.</summary>
    public static Diagram Of(Diagram first, Diagram second, Diagram whole)
    {
        (Dcel a, Dcel b) = (first.Dcel, second.Dcel);
        static IEnumerable<int> Shift(int[] table, int by) => table.Select(entry => entry < 0 ? entry : entry + by);
        var dcel = new Dcel
        {
            Origin = [.. a.Origin[..a.HalfEdgeCount], .. Shift(b.Origin[..b.HalfEdgeCount], a.VertexCount)],
            Next = [.. a.Next[..a.HalfEdgeCount], .. Shift(b.Next[..b.HalfEdgeCount], a.HalfEdgeCount)],
            Face = [.. a.Face, .. Shift(b.Face, a.FaceCount)],
            Leaving = [.. a.Leaving, .. Shift(b.Leaving, a.HalfEdgeCount)],
            RingEdge = [.. a.RingEdge, .. Shift(b.RingEdge, a.HalfEdgeCount)],
            FirstRing = [.. a.FirstRing, .. Shift(b.FirstRing[1..], a.RingEdge.Length)],
            Region = [.. a.Region, .. b.Region],
            FirstFace = [0, .. Shift(b.FirstFace[1..], a.FaceCount)],
            Labels = b.Labels,
            LabelSize = b.LabelSize,
        };
        return new Diagram(whole.Sites, whole.Window, dcel, new Patchwork(first, second, whole), whole.Certificate)
        {
            Model = whole.Model,
        };
    }

    public override VertexDefinition DefineVertex(int vertex) =>
        vertex < vertices ? first.Embedding.DefineVertex(vertex) : second.Embedding.DefineVertex(vertex - vertices);

    public override Curve DefineEdge(int edge) =>
        edge < edges ? first.Embedding.DefineEdge(edge) : second.Embedding.DefineEdge(edge - edges);

    public override IReadOnlyList<ArcEnclosure> Enclosures(int edge) =>
        edge < edges ? first.Embedding.Enclosures(edge) : second.Embedding.Enclosures(edge - edges);

    public override int Locate(RationalPoint point) => whole.Embedding.Locate(point);
}
