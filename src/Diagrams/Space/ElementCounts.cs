namespace ExactVoronoi.Space;

/// <summary>
/// The numbers of faces, edges and vertices off the walls that one cell owns. A cell owns an element if a short step
/// from it in the direction (1, e, e^2), for an infinitesimal e, leads into the cell. No plane is parallel to that
/// direction, so each element has exactly one owner.
/// </summary>
internal readonly record struct ElementCounts(int Faces, int Edges, int Vertices);
