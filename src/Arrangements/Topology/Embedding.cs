using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Topology;

/// <summary>
/// All that a <see cref="Dcel"/> knows of geometry, as its builder recorded it. Everything is in the sites' units,
/// and edges run as their even half-edge does. Implementations are thread-safe.
/// </summary>
internal abstract class Embedding
{
    public abstract VertexDefinition DefineVertex(int vertex);

    /// <summary>The edge's curve, whose function is negative on the edge's left.</summary>
    public abstract Curve DefineEdge(int edge);

    /// <summary>Which part of its curve a four-focus edge is, from start to end. Other edges need no guide.</summary>
    public abstract IReadOnlyList<GuidePiece> Guide(int edge);

    /// <summary>
    /// The region with the cheapest label at a point of the closed window, exactly. On a boundary, the first of the
    /// regions that tie.
    /// </summary>
    public abstract int Locate(RationalPoint point);
}
