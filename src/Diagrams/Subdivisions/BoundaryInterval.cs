namespace ExactVoronoi.Subdivisions;

/// <summary>A stretch of a cell's border that lies in one face.</summary>
/// <param name="Winner">The winner, or null outside the window.</param>
/// <param name="EdgeSide">A <see cref="Crossing{TLabel}.EdgeSide"/> of the same face, or <see cref="Exterior"/>.</param>
internal readonly record struct BoundaryInterval<TLabel>(TLabel? Winner, int EdgeSide)
    where TLabel : Label
{
    /// <summary>The bank of the face that surrounds the whole window.</summary>
    public const int Exterior = -1;
}
