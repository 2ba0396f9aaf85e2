using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>Turns a diagram's exact definitions into world coordinates and measures, on demand. Thread-safe.</summary>
internal sealed class Surveyor(Dcel dcel, Embedding embedding, DecimalScale scale)
{
    /// <summary>The nearest doubles of a vertex.</summary>
    public Point Position(int vertex) => embedding.DefineVertex(vertex) switch
    {
        VertexDefinition.Exact exact => scale.ToWorld(exact.Point).ToPoint(),
        VertexDefinition.Isolated isolated => scale.ToWorld(isolated.Frame.ToGlobal(isolated.Guess).ToPoint()),
        var merged => scale.ToWorld(((VertexDefinition.Merged)merged).Center.ToPoint()),
    };

    public Arc ArcOf(int edge) => throw new NotImplementedException($"{dcel.EdgeCount}");

    public double Length(int edge) => throw new NotImplementedException($"{dcel.EdgeCount}");

    public Measures OfFace(int face) => throw new NotImplementedException($"{dcel.EdgeCount}");

    public Measures OfRegion(int region) => throw new NotImplementedException($"{dcel.EdgeCount}");
}
