namespace ExactVoronoi.Arranging;

/// <summary>The far end of an edge that has no vertex there.</summary>
/// <param name="Carrier">The edge's carrier.</param>
/// <param name="IsForward">Whether it is the end that the carrier runs to.</param>
/// <param name="HalfEdge">The half-edge that runs to infinity there.</param>
internal sealed record EndAtInfinity(Carrier Carrier, bool IsForward, int HalfEdge);
