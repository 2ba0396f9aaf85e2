namespace ExactVoronoi;

/// <summary>
/// A point or vector with <see cref="Dyadic"/> coordinates. Operations without <c>bits</c> are exact.
/// </summary>
internal readonly struct DyadicPoint(Dyadic x, Dyadic y)
{
    public Dyadic X { get; } = x;

    public Dyadic Y { get; } = y;

    /// <summary>This vector turned a quarter counterclockwise.</summary>
    public DyadicPoint Perpendicular => new(-Y, X);

    public static implicit operator DyadicPoint(Point point) => new(point.X, point.Y);

    public static DyadicPoint operator +(DyadicPoint a, DyadicPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static DyadicPoint operator -(DyadicPoint a, DyadicPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static DyadicPoint operator *(Dyadic factor, DyadicPoint a) => new(factor * a.X, factor * a.Y);

    public Dyadic Dot(DyadicPoint other) => (X * other.X) + (Y * other.Y);

    public Dyadic Cross(DyadicPoint other) => (X * other.Y) - (Y * other.X);

    public Dyadic Length(int bits) => Dot(this).Sqrt(bits);

    public DyadicPoint Round(int bits) => new(X.Round(bits), Y.Round(bits));

    public DyadicPoint Divide(Dyadic divisor, int bits) =>
        new(Dyadic.Divide(X, divisor, bits), Dyadic.Divide(Y, divisor, bits));

    public Point ToPoint() => new(X.ToDouble(), Y.ToDouble());
}
