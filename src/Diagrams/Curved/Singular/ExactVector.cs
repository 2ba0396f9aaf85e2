using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>A point or vector whose coordinates are sums of square roots, which may be nested.</summary>
internal sealed class ExactVector(Exact x, Exact y)
{
    public Exact X => x;

    public Exact Y => y;

    public ExactVector Perpendicular => new(-Y, X);

    public static implicit operator ExactVector(RationalPoint point) => new((Surd)point.X, (Surd)point.Y);

    public static ExactVector operator -(ExactVector a) => new(-a.X, -a.Y);

    public static ExactVector operator +(ExactVector a, ExactVector b) => new(a.X + b.X, a.Y + b.Y);

    public static ExactVector operator -(ExactVector a, ExactVector b) => new(a.X - b.X, a.Y - b.Y);

    public static ExactVector operator *(Exact factor, ExactVector a) => new(factor * a.X, factor * a.Y);

    public static Exact Inverse(Exact value)
    {
        (Exact numerator, Surd denominator) = value.Reciprocal();
        return numerator * (1.0 / denominator);
    }

    /// <summary>The magnitude of a number, to two roundings.</summary>
    public static double SizeOf(Exact value) => Math.Abs(value.Approximate(60).ToDouble());

    public Exact Dot(ExactVector other) => (X * other.X) + (Y * other.Y);

    public Exact Cross(ExactVector other) => (X * other.Y) - (Y * other.X);

    /// <summary>The unit vector in this direction. Its root has the given level, which must not be in use.</summary>
    public ExactVector Unit(int level) => Dot(this).Root(level) * Inverse(Dot(this)) * this;

    /// <summary>The coordinates with relative errors below 2^-bits.</summary>
    public DyadicPoint ToDyadic(int bits) => new(X.Approximate(bits), Y.Approximate(bits));
}
