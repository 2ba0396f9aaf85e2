namespace ExactVoronoi.Subdivisions;

/// <summary>A point where an edge crosses a cut. It is found once, and the cells on both sides share it.</summary>
/// <param name="Id">Its number in the build.</param>
/// <param name="Before">The winner before it along the cut, or null outside the window.</param>
/// <param name="After">The winner after it.</param>
/// <param name="Wall">The wall that crosses, or <see cref="Outline.NoWall"/>.</param>
/// <param name="BeforeIsLeft">
/// Whether Before is on the edge's left. An edge on a wall runs as the wall does. Any other edge has the earlier label
/// on its left.
/// </param>
/// <param name="Frame">The coordinates of <paramref name="Span"/>.</param>
/// <param name="Span">A part of the cut on which the edge's function changes sign here and nowhere else.</param>
/// <param name="Local">A box around the span in the chart of the cell that holds it.</param>
internal record Crossing<TLabel>(
    int Id, TLabel? Before, TLabel? After, int Wall, bool BeforeIsLeft, Frame Frame, Box Span, Box Local)
    where TLabel : Label
{
    /// <summary>
    /// The number of one side of the edge here: twice the id for the left, and one more for the right.
    /// </summary>
    public int EdgeSide(bool before) => (2 * Id) + (before == BeforeIsLeft ? 0 : 1);
}
