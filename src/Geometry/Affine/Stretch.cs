namespace ExactVoronoi.Affine;

/// <summary>A segment of positive length, which runs in the direction of its line.</summary>
internal readonly record struct Stretch(Form Line, Corner From, Corner To);
