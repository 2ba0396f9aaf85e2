using ExactVoronoi.Algebra;

namespace ExactVoronoi.Carriers;

/// <summary>
/// Homogeneous coordinates in a field of roots: the line X x + Y y + W = 0, or the point (X / W, Y / W). They avoid
/// division, which can double the number of terms with each root.
/// </summary>
internal readonly record struct RootTriple(Real X, Real Y, Real W)
{
    /// <summary>Whether both are the same line, or the same point.</summary>
    public bool IsMultipleOf(RootTriple other)
    {
        RootTriple product = Cross(other);
        Real[] parts = [product.X, product.Y, product.W];
        return Array.TrueForAll(parts, part => part.Approx.Sign == 0)
            && Array.TrueForAll(parts, part => part.Sign == 0);
    }

    /// <summary>Zero if a point is on a line.</summary>
    public Real Dot(RootTriple other) => (X * other.X) + (Y * other.Y) + (W * other.W);

    /// <summary>The common point of two lines.</summary>
    public RootTriple Cross(RootTriple other) =>
        new((Y * other.W) - (W * other.Y), (W * other.X) - (X * other.W), (X * other.Y) - (Y * other.X));
}
