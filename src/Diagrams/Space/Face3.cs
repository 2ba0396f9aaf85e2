using ExactVoronoi.Space;

namespace ExactVoronoi;

/// <summary>A convex polygon of positive area that bounds a <see cref="Cell3"/>. Immutable and thread-safe.</summary>
public sealed class Face3
{
    private readonly Image beyond;

    internal Face3(Image beyond, int[] corners) => (this.beyond, Corners) = (beyond, corners.AsReadOnly());

    /// <summary>
    /// The site beyond the face, or null on a wall. In a periodic box it may be the cell's own site, and one site may
    /// be beyond several faces.
    /// </summary>
    public int? Neighbor => beyond.IsWall ? null : beyond.Site;

    /// <summary>
    /// The periods, each -1, 0 or 1, that move the neighbor's cell to where it has this face. On a wall, the outward
    /// normal.
    /// </summary>
    public (int X, int Y, int Z) Shift => (beyond.X, beyond.Y, beyond.Z);

    /// <summary>
    /// Indices into <see cref="Cell3.Vertices"/>, counterclockwise as seen from outside. No three are on a line.
    /// </summary>
    public IReadOnlyList<int> Corners { get; }
}
