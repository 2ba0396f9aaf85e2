using ExactVoronoi.Tests.Straight;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Space;

/// <summary>The oracle's own points of space.</summary>
internal readonly record struct Vec(Fraction X, Fraction Y, Fraction Z)
{
    public Fraction this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec operator *(Fraction k, Vec a) => new(k * a.X, k * a.Y, k * a.Z);

    public static Vec Of((ERational X, ERational Y, ERational Z) exact) => new(exact.X, exact.Y, exact.Z);

    public static Vec Of(Func<int, Fraction> part) => new(part(0), part(1), part(2));

    public Fraction Dot(Vec b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public Vec Cross(Vec b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}
