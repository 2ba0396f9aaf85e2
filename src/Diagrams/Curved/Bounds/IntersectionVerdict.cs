namespace ExactVoronoi.Curved;

/// <summary>What is proved about the common points of two curves in a box.</summary>
internal enum IntersectionVerdict
{
    Unknown,

    /// <summary>There is none.</summary>
    Never,

    /// <summary>There is one at most, and the curves cross there.</summary>
    Once,
}
