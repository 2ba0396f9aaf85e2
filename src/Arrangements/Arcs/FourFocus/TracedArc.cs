namespace ExactVoronoi.Arcs;

/// <summary>A four-focus edge at one <see cref="ArcPrecision"/>, in the sites' units. Immutable.</summary>
internal abstract class TracedArc
{
    /// <summary>
    /// The point at a parameter from 0 to 1. Each enclosure has an equal share of that range, in every precision.
    /// </summary>
    public abstract ArcPoint At(double parameter);

    /// <summary>The measures, with an error in area of about the tolerance times the squared extent.</summary>
    public abstract SegmentMoments Measure(bool needsLength);

    /// <summary>A point of the edge.</summary>
    /// <param name="Offset">The vector from the edge's source.</param>
    /// <param name="Error">The error of the offset.</param>
    /// <param name="Tangent">The unit vector of travel.</param>
    /// <param name="TangentError">
    /// The error of the tangent. It is large at a focus, and where the gradient vanishes.
    /// </param>
    internal readonly record struct ArcPoint(Point Offset, double Error, Point Tangent, double TangentError);
}
