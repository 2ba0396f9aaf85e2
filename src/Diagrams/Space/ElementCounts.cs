namespace ExactVoronoi.Space;

/// <summary>
/// The faces, edges and vertices off the walls that a cell counts as its own: those from which a short step in the
/// direction (1, e, e^2), for a vanishing e, leads into it. No plane holds that direction, so each has one owner.
/// </summary>
internal readonly record struct ElementCounts(int Faces, int Edges, int Vertices);
