namespace ExactVoronoi.Subdivisions;

/// <summary>The part of an edge in one cell.</summary>
/// <param name="From">Where it starts: a crossing's id, or the bitwise complement of a slot at a vertex.</param>
/// <param name="To">Where it ends, in the same form.</param>
/// <param name="Left">The label on its left, as an index into its buffer's labels.</param>
/// <param name="Right">The label on its right, or -1 outside the window.</param>
/// <param name="Wall">Its wall, or <see cref="Outline.NoWall"/>.</param>
/// <param name="FirstEnclosure">An index into its buffer's enclosures.</param>
/// <param name="EnclosureCount">How many enclosures it has. Only a four-focus curve has any.</param>
internal readonly record struct EdgeFragment(
    int From, int To, int Left, int Right, int Wall, int FirstEnclosure, int EnclosureCount);
