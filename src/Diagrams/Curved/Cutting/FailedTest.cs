namespace ExactVoronoi.Curved;

/// <summary>The curve, or the two curves, about which a cell's tests could not prove enough.</summary>
internal readonly record struct FailedTest(Equation First, Equation? Second);
