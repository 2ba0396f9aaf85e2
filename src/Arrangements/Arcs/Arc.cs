namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge as a path over the parameter range 0 to 1, in world coordinates. Every point it gives lies on the true
/// curve, to rounding, and its ends are the positions of its vertices.
/// </summary>
internal abstract class Arc
{
    public abstract bool IsStraight { get; }

    /// <summary>The number of equal parts of the parameter range on each of which the path is smooth.</summary>
    public virtual int SmoothPieces => 1;

    public abstract Point At(double parameter);

    /// <summary>The unit vector of travel.</summary>
    public abstract Point Tangent(double parameter);

    /// <summary>Increasing parameters, from 0 to 1, whose chords stay within the tolerance of the curve.</summary>
    public abstract List<double> Sample(double tolerance);
}
