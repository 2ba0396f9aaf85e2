namespace ExactVoronoi.Curved;

/// <summary>
/// Which bounds a <see cref="DominanceFilter"/> tries. Each level adds to those before it, and all are proofs.
/// </summary>
internal enum FilterEffort
{
    /// <summary>Tangent planes in doubles.</summary>
    Plain,

    /// <summary><see cref="PairedBounds"/>.</summary>
    Paired,

    /// <summary>Tangent planes in double-doubles.</summary>
    Extended,
}
