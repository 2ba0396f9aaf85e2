namespace ExactVoronoi.Topology;

/// <summary>What is proved about a curve in the box of an <see cref="ArcEnclosure"/>.</summary>
internal enum MonotoneKind : byte
{
    /// <summary>The function changes sign at most once along each line of constant x: y is a function of x.</summary>
    OverX,

    /// <summary>The function changes sign at most once along each line of constant y: x is a function of y.</summary>
    OverY,

    /// <summary>
    /// As <see cref="OverX"/>, but only in the triangle between the frame's origin, which is on the box's left side,
    /// and its right side. At that apex the curve may cross itself or have a corner.
    /// </summary>
    Wedge,

    /// <summary>A <see cref="Wedge"/> for one side of a cusp. The frame's x axis is the tangent at the apex.</summary>
    Cusp,

    /// <summary>Nothing: the box is a spot of the certificate, and the piece counts as straight.</summary>
    Merged,
}
