namespace ExactVoronoi.Arcs;

/// <summary>The cached approximation of a vertex.</summary>
/// <param name="Units">An approximation in the sites' units, usually good to 28 digits.</param>
/// <param name="Error">A bound of its distance from the vertex.</param>
/// <param name="Position">The nearest doubles in world coordinates.</param>
/// <param name="IsExact">Whether the vertex is defined by its coordinates, as sums of roots.</param>
/// <param name="IsMerged">Whether the vertex stands for merged features.</param>
internal readonly record struct VertexEstimate(
    RealPoint<DoubleDouble> Units, double Error, Point Position, bool IsExact = false, bool IsMerged = false);
