namespace ExactVoronoi.Arcs;

/// <summary>The ends of an edge, and the scale that takes the sites' units to world coordinates.</summary>
/// <param name="Source">The first vertex.</param>
/// <param name="Target">The last vertex.</param>
/// <param name="Unit">The length of one of the sites' units.</param>
internal readonly record struct EdgeEnds(VertexEstimate Source, VertexEstimate Target, DoubleDouble Unit)
{
    /// <summary>2^-46: how far a point may be from the curve, as a fraction of the edge's coordinates.</summary>
    public const double Accuracy = 128 * Interval.Roundoff;

    /// <summary>The size of the ends' coordinates, in units.</summary>
    public double Magnitude => Math.Max(Source.Units.Size, Target.Units.Size);

    /// <summary>Whether errors in a conic's end points, and in its tangents there, are too small to show.</summary>
    public bool AreResolved(double pointError, double tangentError) =>
        pointError <= Interval.Roundoff * Magnitude && tangentError <= Accuracy;

    /// <summary>The world point at an offset, in units, from one of the ends.</summary>
    public Point ToWorld(in VertexEstimate end, Point offset) =>
        new(((end.Units.X + offset.X) * Unit).High + 0.0, ((end.Units.Y + offset.Y) * Unit).High + 0.0);

    /// <summary>
    /// Converts a tolerance to units, and raises it to what doubles can resolve on an edge of the given extent.
    /// </summary>
    public double ToUnits(double tolerance, double extent) =>
        double.MaxNumber(tolerance / Unit.High, Interval.Roundoff * (Magnitude + (16 * extent)));

    /// <summary>The error for an edge that even the highest precision does not resolve.</summary>
    public ArithmeticException Unresolved() => new(
        $"The edge from {Source.Position} to {Target.Position} cannot be followed closely enough in the highest "
        + "precision.");
}
