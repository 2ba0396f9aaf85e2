namespace ExactVoronoi.Evaluation;

/// <summary>The size and place of a face or region in world coordinates, and how far the sizes may be off.</summary>
internal readonly record struct Measures(
    double Area, double Perimeter, Point Centroid, double AreaError = 0, double PerimeterError = 0);
