namespace ExactVoronoi;

/// <summary>
/// The points that are equally far from two others under a <see cref="Metric"/>: those of the <see cref="Boundary"/>
/// and of the <see cref="Areas"/>. Immutable and thread-safe.
/// </summary>
public sealed class MetricBisector
{
    internal MetricBisector(Polyline boundary, Polyline[] areas) => (Boundary, Areas) = (boundary, areas.AsReadOnly());

    /// <summary>
    /// The boundary in a diagram of the two points, from infinity to infinity. The first point has all on its left,
    /// the <see cref="Areas"/> included. Every vertex is a bend, but for the midpoint of a straight line.
    /// </summary>
    public Polyline Boundary { get; }

    /// <summary>
    /// Two wedges in which all points tie, if the two points are on a line parallel to a side of the unit ball, and
    /// else none. Each is given by its outline: an apex with two rays, and the wedge on the left.
    /// </summary>
    public IReadOnlyList<Polyline> Areas { get; }
}
