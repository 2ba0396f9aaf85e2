namespace ExactVoronoi.Straight;

/// <summary>A piece of an upper edge, after its insertion into the lower subdivision.</summary>
/// <param name="HalfEdge">The half-edge of the result that carries it.</param>
/// <param name="Source">The upper half-edge, which has the same direction.</param>
/// <param name="LeftCell">The former cell on its left.</param>
/// <param name="RightCell">The former cell on its right.</param>
internal readonly record struct OverlaySegment(int HalfEdge, int Source, int LeftCell, int RightCell);
