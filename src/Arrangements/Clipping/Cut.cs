using ExactVoronoi.Lines;

namespace ExactVoronoi.Clipping;

/// <summary>A new vertex inside an edge.</summary>
internal readonly record struct Cut(int Edge, int Vertex, SymbolicPoint Point);
