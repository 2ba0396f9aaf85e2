namespace ExactVoronoi.Arcs;

/// <summary>A four-focus edge at one <see cref="ArcPrecision"/>, in the sites' units. Immutable.</summary>
internal abstract class TracedArc
{
    /// <summary>The point at a parameter from 0 to 1. Each guide piece has an equal share, at every stage.</summary>
    public abstract Waypoint At(double parameter);

    /// <summary>The measures, with an error in area of about the course's tolerance times the squared extent.</summary>
    public abstract SegmentMoments Measure();

    /// <summary>A point of the edge.</summary>
    /// <param name="Offset">The vector from the edge's source.</param>
    /// <param name="Error">How far off that may be.</param>
    /// <param name="Tangent">The unit vector of travel.</param>
    /// <param name="TangentError">How far off that may be: large at a focus, or where the gradient vanishes.</param>
    internal readonly record struct Waypoint(Point Offset, double Error, Point Tangent, double TangentError);
}
