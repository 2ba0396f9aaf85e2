namespace ExactVoronoi.Evaluation;

/// <summary>The size and place of a face or region, in world coordinates.</summary>
internal readonly record struct Measures(double Area, double Perimeter, Point Centroid);
