namespace ExactVoronoi.Topology;

/// <summary>What is proved about a curve in the box of an <see cref="ArcEnclosure"/>.</summary>
internal enum MonotoneKind : byte
{
    /// <summary>The function changes sign at most once along each line of constant x: y is a function of x.</summary>
    OverX,

    /// <summary>The function changes sign at most once along each line of constant y: x is a function of y.</summary>
    OverY,

    /// <summary>
    /// As <see cref="OverX"/>, but only in the triangle between the middle of the box's left side and its right side.
    /// The apex is a vertex where the curve crosses itself.
    /// </summary>
    Wedge,

    /// <summary>Nothing: the box is a spot of the certificate, and the piece counts as straight.</summary>
    Merged,
}
