namespace ExactVoronoi;

/// <summary>What the set of points is on which two labels tie.</summary>
public enum BisectorKind
{
    /// <summary>No point: one label wins everywhere.</summary>
    Empty,

    /// <summary>A curve, with the first label winning on its left and the second on its right.</summary>
    Curve,

    /// <summary>
    /// One label wins nowhere, but ties: on a ray, or with four foci also on two rays, a segment or single points.
    /// </summary>
    Touching,

    /// <summary>The whole plane: the labels cost the same everywhere.</summary>
    Plane,
}
