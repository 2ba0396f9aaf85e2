using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>The vector w from a focus to a <see cref="TiePoint"/>, and its length d.</summary>
internal sealed class Offset(ExactVector vector, Exact length)
{
    public ExactVector Vector => vector;

    public Exact Length => length;

    /// <summary>d, to two roundings.</summary>
    public double ApproxLength { get; } = ExactVector.SizeOf(length);

    /// <summary>1 / d, unless the focus is the point itself.</summary>
    public Exact Inverse => field ??= length * ExactVector.Inverse(vector.Dot(vector));

    /// <summary>1 / 2d³. In a direction u, the distance's term of second order is this times (u × w)².</summary>
    public Exact Curvature => field ??= (Surd)0.5 * Inverse * Inverse * Inverse;
}
