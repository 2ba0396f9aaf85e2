namespace ExactVoronoi.Affine;

/// <summary>A segment of positive length, which runs in the direction of its line.</summary>
internal readonly record struct ExactSegment(AffineForm Line, AffinePoint From, AffinePoint To);
