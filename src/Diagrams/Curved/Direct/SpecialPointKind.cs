namespace ExactVoronoi.Curved;

/// <summary>What is at a <see cref="SpecialPoint"/>.</summary>
internal enum SpecialPointKind : byte
{
    /// <summary>Three or four routes meet, and are listed counterclockwise.</summary>
    Vertex,

    /// <summary>The edge between two routes crosses itself. They are in the tie rule's order.</summary>
    Saddle,

    /// <summary>
    /// The first route's cost less the second's may have a local minimum, so an edge between them may close around
    /// the point with no vertex on it.
    /// </summary>
    Minimum,
}
