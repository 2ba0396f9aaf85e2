using System.Runtime.CompilerServices;
using ExactVoronoi.Predicates;

namespace ExactVoronoi.Mosaics;

/// <summary>
/// The point (X / W, Y / W), or the function X x + Y y + W, at one precision. The cross product of two lines is their
/// common point, and that of two points is their line.
/// </summary>
internal readonly record struct Triple<T>(T X, T Y, T W)
    where T : IEnclosure<T>
{
    public static Triple<T> operator +(Triple<T> a, Triple<T> b) => new(a.X + b.X, a.Y + b.Y, a.W + b.W);

    public static Triple<T> operator -(Triple<T> a, Triple<T> b) => new(a.X - b.X, a.Y - b.Y, a.W - b.W);

    public static Triple<T> operator -(Triple<T> a) => default(Triple<T>) - a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dot(in Triple<T> other) => (X * other.X) + (Y * other.Y) + (W * other.W);

    public Triple<T> Cross(in Triple<T> other) =>
        new((Y * other.W) - (W * other.Y), (W * other.X) - (X * other.W), Turn(other));

    /// <summary>Positive if the other line heads to the left of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Turn(in Triple<T> other) => (X * other.Y) - (Y * other.X);
}
