namespace ExactVoronoi.Envelopes;

/// <summary>The curve, or the two curves, about which a cell's tests could prove nothing.</summary>
internal readonly record struct Obstacle(Equation First, Equation? Second);
