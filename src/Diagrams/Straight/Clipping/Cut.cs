namespace ExactVoronoi.Straight;

/// <summary>A new vertex inside an edge.</summary>
internal readonly record struct Cut(int Edge, int Vertex, SymbolicPoint Point);
