namespace ExactVoronoi.Subdivisions;

/// <summary>A part of a cell's boundary between two consecutive crossings. It lies in one face.</summary>
/// <param name="Winner">The winner, or null outside the window.</param>
/// <param name="EdgeSide">The side of some edge that bounds the same face, or <see cref="Exterior"/>.</param>
internal readonly record struct BoundaryInterval<TLabel>(TLabel? Winner, int EdgeSide)
    where TLabel : Label
{
    /// <summary>The edge side that stands for the face around the whole window.</summary>
    public const int Exterior = -1;
}
