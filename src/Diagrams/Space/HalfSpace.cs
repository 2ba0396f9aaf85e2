namespace ExactVoronoi.Space;

/// <summary>
/// The points v, relative to a cell's site, with (X, Y, Z) · v at most Level. With u = 2^-53, the normal's coordinates
/// have relative errors of at most 2u, so their signs are true. The level has one of at most 7u.
/// </summary>
internal readonly record struct HalfSpace(Image Beyond, double X, double Y, double Z, double Level)
{
    /// <summary>The normal's length in the 1-norm.</summary>
    public double Size { get; } = Math.Abs(X) + Math.Abs(Y) + Math.Abs(Z);

    /// <summary>Whether this is no wall, and the direction of the <see cref="ElementCounts"/> leads inside.</summary>
    public bool Owns => !Beyond.IsWall && (X != 0 ? X : Y != 0 ? Y : Z) < 0;

    /// <summary>The points that are no nearer to an image at this offset than to the site.</summary>
    public static HalfSpace Bisector(Image image, double x, double y, double z) =>
        new(image, x, y, z, 0.5 * ((x * x) + (y * y) + (z * z)));
}
