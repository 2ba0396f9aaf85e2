namespace ExactVoronoi.Topology;

/// <summary>
/// All that a <see cref="Dcel"/> knows of geometry, as its builder recorded it. Everything is in the sites' units,
/// and edges run as their even half-edge does. Implementations are thread-safe.
/// </summary>
internal abstract class Embedding
{
    /// <summary>Whether every edge is known to lie on a line, which saves defining it to see.</summary>
    public virtual bool IsStraight => false;

    /// <summary>Whether all edges are straight but may have irrational equations, as under an A-metric.</summary>
    public virtual bool IsPolygonal => false;

    public abstract VertexDefinition DefineVertex(int vertex);

    /// <summary>
    /// A rational vertex to about 30 digits and a bound of the error, if that is cheaper than its definition.
    /// </summary>
    public virtual (RealPoint<DoubleDouble> Point, double Error)? EstimateVertex(int vertex) => null;

    /// <summary>The edge's curve, whose function is negative on the edge's left.</summary>
    public abstract Curve DefineEdge(int edge);

    /// <summary>The line of a straight edge.</summary>
    public virtual Affine.AffineForm FormOf(int edge) => Affine.AffineForm.Of((Line)DefineEdge(edge));

    /// <summary>
    /// Boxes that isolate a four-focus edge from the rest of its curve, from start to end. The ends of any other edge
    /// say which part of its curve it is.
    /// </summary>
    public virtual IReadOnlyList<ArcEnclosure> Enclosures(int edge) => [];

    /// <summary>
    /// The region with the cheapest label at a point of the closed window, exactly. On an edge, the first of the two
    /// regions, and at a vertex one of those that meet.
    /// </summary>
    public abstract int Locate(RationalPoint point);
}
