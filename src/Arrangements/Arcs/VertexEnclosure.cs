namespace ExactVoronoi.Arcs;

/// <summary>Where a vertex is, in the sites' units.</summary>
/// <param name="Point">An approximation.</param>
/// <param name="Error">A bound of its distance from the vertex, or from a merged vertex's center.</param>
/// <param name="MergedRadius">The radius of a merged vertex, which may lie off its curves. Otherwise null.</param>
internal readonly record struct VertexEnclosure(DyadicPoint Point, double Error, double? MergedRadius);
