using ExactVoronoi.Space;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// The convex polyhedron of the points that are nearest to one site. Along a periodic axis it lies whole around its
/// <see cref="Position"/>, and so may reach out of the box. Immutable and thread-safe.
/// </summary>
public sealed class Cell3
{
    private readonly SpaceFrame frame;
    private readonly Image[] sides;
    private Surface? surface;

    internal Cell3(SpaceFrame frame, int site, Image[] sides) => (this.frame, Site, this.sides) = (frame, site, sides);

    /// <summary>The site's index.</summary>
    public int Site { get; }

    /// <summary>The site, moved into the box by whole periods along periodic axes, and correctly rounded.</summary>
    public Point3 Position => frame.WorldPosition(Site);

    /// <summary>
    /// Whether the cell has no volume: an earlier site is at the same position, or the site is outside the box and
    /// others take all of it. An empty cell has no faces, vertices or neighbors.
    /// </summary>
    public bool IsEmpty => sides.Length == 0;

    /// <summary>The volume, with a proved relative error below 1e-9, however thin the cell is.</summary>
    /// <remarks>Below 1e-308 it underflows, so use <see cref="IsEmpty"/> to tell an empty cell.</remarks>
    public double Volume { get; internal init; }

    /// <summary>
    /// The center of mass, or null if the cell is empty. Before it is rounded, its error is below 1e-9 of the
    /// distance from the site to the farthest vertex.
    /// </summary>
    public Point3? Centroid { get; internal init; }

    /// <summary>
    /// The other sites with which the cell shares a face of positive area, in rising order and each once. The
    /// relation is symmetric.
    /// </summary>
    public IReadOnlyList<int> Neighbors => field ??= Array.AsReadOnly(
        sides.Where(side => !side.IsWall && side.Site != Site).Select(side => side.Site).Distinct().Order().ToArray());

    /// <summary>The faces: those on walls, and then the others by neighbor. Each has a positive area.</summary>
    /// <remarks>Where a bisector lies in a wall, the face is the wall's.</remarks>
    public IReadOnlyList<Face3> Faces => Surface.Faces;

    /// <summary>
    /// The distinct vertices, correctly rounded, so that cells which share a vertex give the same doubles for it.
    /// </summary>
    /// <remarks>Vertices closer than the spacing of doubles stay distinct, and may round to one point.</remarks>
    public IReadOnlyList<Point3> Vertices => Surface.Vertices;

    internal ElementCounts Counts { get; init; }

    // Two threads may build it at once. The results are equal, so either may stay.
    private Surface Surface => surface ??= Trace();

    /// <summary>The exact value of one of the <see cref="Vertices"/>, in lowest terms.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such vertex.</exception>
    public (ERational X, ERational Y, ERational Z) ExactVertexAt(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Vertices.Count);
        return Surface.ExactVertexAt(index);
    }

    /// <summary>The faces and vertices, for a caller that needs them once and would not have them kept.</summary>
    internal Surface Trace() => surface ?? new Surface(frame, Site, sides);
}
