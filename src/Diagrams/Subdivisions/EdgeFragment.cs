namespace ExactVoronoi.Subdivisions;

/// <summary>The part of an edge in one cell.</summary>
/// <param name="From">A crossing's id, or the complement of a port: an edge's place at a vertex.</param>
/// <param name="To">Likewise.</param>
/// <param name="Left">The label on its left, as an index into its sketch's labels.</param>
/// <param name="Right">The label on its right, or -1 outside the window.</param>
/// <param name="Wall">Its wall, or <see cref="Outline.NoWall"/>.</param>
/// <param name="FirstEnclosure">An index into its sketch's guides.</param>
/// <param name="EnclosureCount">How many guides it has. Only a four-focus curve has any.</param>
internal readonly record struct EdgeFragment(
    int From, int To, int Left, int Right, int Wall, int FirstEnclosure, int EnclosureCount);
