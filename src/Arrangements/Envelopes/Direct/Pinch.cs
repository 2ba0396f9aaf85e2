namespace ExactVoronoi.Envelopes;

/// <summary>A small box in which the edge between two of a tile's routes may cross itself.</summary>
internal readonly record struct Pinch(int First, int Second, Box Place);
