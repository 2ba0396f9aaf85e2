namespace ExactVoronoi;

/// <summary>A point or vector in the precision of <typeparamref name="T"/>.</summary>
internal readonly struct RealPoint<T>(T x, T y)
    where T : struct, IReal<T>
{
    public T X { get; } = x;

    public T Y { get; } = y;

    /// <summary>This vector turned a quarter counterclockwise.</summary>
    public RealPoint<T> Perpendicular => new(-Y, X);

    public T Length => Dot(this).Sqrt();

    /// <summary>|X| + |Y| as a double, for error bounds: between the length and 1.5 times that.</summary>
    public double Size => Math.Abs(X.ToDouble()) + Math.Abs(Y.ToDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealPoint<T> operator +(RealPoint<T> a, RealPoint<T> b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealPoint<T> operator -(RealPoint<T> a, RealPoint<T> b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealPoint<T> operator *(T factor, RealPoint<T> a) => new(factor * a.X, factor * a.Y);

    public static RealPoint<T> From(DyadicPoint point) => new(T.From(point.X), T.From(point.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dot(RealPoint<T> other) => (X * other.X) + (Y * other.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Cross(RealPoint<T> other) => (X * other.Y) - (Y * other.X);

    /// <summary>The vector with the given components along this one and to its left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RealPoint<T> Compose(T along, T across) => new((along * X) - (across * Y), (along * Y) + (across * X));

    public Point ToPoint() => new(X.ToDouble(), Y.ToDouble());

    public DyadicPoint ToDyadic() => new(X.ToDyadic(), Y.ToDyadic());
}
