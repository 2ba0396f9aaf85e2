using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>
/// An arc on which a <see cref="PolarExpansion"/> changes sign. It leaves the center and meets each circle about it
/// once, up to the expansion's radius. In its wedge it is the only such arc. At a simple zero, |r dθ/dr| is at most a
/// quarter of the wedge's slope, so the arc is a graph over its tangent.
/// </summary>
/// <param name="direction">
/// Gives its unit tangent at the center. That takes a division, and most proofs do without.
/// </param>
/// <param name="approxDirection">The tangent, to 16 roundings in each coordinate.</param>
internal sealed class Branch(Func<ExactVector> direction, Point approxDirection)
{
    public Branch(ExactVector direction)
        : this(() => direction, direction.ToDyadic(64).ToPoint())
    {
    }

    public ExactVector Direction => field ??= direction();

    public Point ApproxDirection => approxDirection;

    /// <summary>
    /// The derivative of the leading form by the angle. Null for a side of a cusp, where that is zero.
    /// </summary>
    public Exact? Slope { get; set; }

    /// <summary>The sign that the function takes counterclockwise of the arc.</summary>
    public int Rise { get; set; }

    /// <summary>The wedge's sides, as slopes against the tangent. In a cusp, one is the tangent itself.</summary>
    public (double Low, double High) Wedge { get; set; }
}
