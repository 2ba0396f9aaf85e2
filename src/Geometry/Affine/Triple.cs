namespace ExactVoronoi.Affine;

/// <summary>
/// Homogeneous coordinates in one stage of arithmetic: the point (X / W, Y / W), or the function X x + Y y + W. The
/// cross product of two lines is their intersection, and that of two points is the line through them. Such products
/// nest to any degree, so they allow for underflow.
/// </summary>
internal readonly record struct Triple<T>(T X, T Y, T W)
    where T : IEnclosure<T>
{
    public static Triple<T> operator +(Triple<T> a, Triple<T> b) => new(a.X + b.X, a.Y + b.Y, a.W + b.W);

    public static Triple<T> operator -(Triple<T> a, Triple<T> b) => new(a.X - b.X, a.Y - b.Y, a.W - b.W);

    public static Triple<T> operator -(Triple<T> a) => default(Triple<T>) - a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dot(in Triple<T> other) => T.Product(X, other.X) + T.Product(Y, other.Y) + T.Product(W, other.W);

    public Triple<T> Cross(in Triple<T> other) =>
        new(Minor(Y, W, other.Y, other.W), Minor(W, X, other.W, other.X), Turn(other));

    /// <summary>Positive if the other line heads to the left of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Turn(in Triple<T> other) => Minor(X, Y, other.X, other.Y);

    /// <summary>Compares X / W, or Y / W, with another's: their difference times both W.</summary>
    public T CompareRatios(in Triple<T> other, bool ofX) => Minor(ofX ? X : Y, W, ofX ? other.X : other.Y, other.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Minor(T a, T b, T c, T d) => T.Product(a, d) - T.Product(b, c);
}
