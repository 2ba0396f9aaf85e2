namespace ExactVoronoi.Space;

/// <summary>A vector in an arithmetic that keeps track of its error.</summary>
internal readonly record struct SpaceVector<T>(T X, T Y, T Z)
    where T : IEnclosure<T>
{
    public T this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static SpaceVector<T> operator +(in SpaceVector<T> a, in SpaceVector<T> b) =>
        new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static SpaceVector<T> operator *(T factor, in SpaceVector<T> a) =>
        new(factor * a.X, factor * a.Y, factor * a.Z);

    public T Dot(in SpaceVector<T> b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public SpaceVector<T> Cross(in SpaceVector<T> b) =>
        new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}
