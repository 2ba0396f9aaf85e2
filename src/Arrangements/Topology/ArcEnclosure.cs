namespace ExactVoronoi.Topology;

/// <summary>
/// A box that isolates one piece of an edge. The piece starts where the one before it ends, or at the edge's first
/// vertex. A merged vertex may lie slightly off the curve.
/// </summary>
/// <param name="Frame">The coordinates of <paramref name="Box"/>.</param>
/// <param name="Box">A box that holds the piece.</param>
/// <param name="Shape">What is proved about the curve in the box.</param>
/// <param name="ExitFrame">
/// The coordinates of <paramref name="Exit"/>; null if the piece ends at the edge's last vertex.
/// </param>
/// <param name="Exit">
/// A segment along an axis, as a box with no width or no height, on which the curve's function changes sign exactly
/// once. The piece ends there. The segment may reach far beyond the box. A single point is a wedge's apex.
/// </param>
internal readonly record struct ArcEnclosure(Frame Frame, Box Box, MonotoneKind Shape, Frame? ExitFrame, Box Exit)
{
    public bool IsWedge => Shape is MonotoneKind.Wedge or MonotoneKind.Cusp;

    /// <summary>Whether the edge goes on through a wedge's apex, where it has no vertex.</summary>
    public bool EndsAtApex => IsWedge && ExitFrame is not null && Exit == default;
}
