namespace ExactVoronoi;

/// <summary>
/// Where a point is in an <see cref="Arrangement"/>. One member is set, or none if the point is outside the window,
/// which is the default value. Equality is by value.
/// </summary>
public readonly record struct PointLocation
{
    /// <summary>The face that has the point in its interior.</summary>
    public Face? Face { get; internal init; }

    /// <summary>The edge that has the point between its ends.</summary>
    public Edge? Edge { get; internal init; }

    /// <summary>The vertex at the point.</summary>
    public Vertex? Vertex { get; internal init; }
}
