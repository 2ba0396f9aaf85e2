namespace ExactVoronoi;

/// <summary>Three sites, by their indices, counterclockwise from the smallest. Equality is by value.</summary>
/// <param name="A">The smallest index.</param>
/// <param name="B">The next site counterclockwise.</param>
/// <param name="C">The last site.</param>
public readonly record struct Triangle(int A, int B, int C);
