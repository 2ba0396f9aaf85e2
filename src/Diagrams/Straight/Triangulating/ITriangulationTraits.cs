namespace ExactVoronoi.Straight;

/// <summary>
/// The exact predicates on which a triangulation is built, on sites by their numbers. Implementations are structs, so
/// that the insertion is compiled for each with its predicates inlined.
/// </summary>
internal interface ITriangulationTraits
{
    /// <summary>1 if c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it.</summary>
    int Orientation(int a, int b, int c);

    /// <summary>
    /// 1 if the site d is in conflict with the counterclockwise triangle abc, which must then go. 0 if all four sites
    /// tie at one point, and else -1.
    /// </summary>
    int Conflict(int a, int b, int c, int d);
}
