namespace ExactVoronoi;

/// <summary>A point or vector with <see cref="Rational"/> coordinates. Equality is by value.</summary>
internal readonly record struct RationalPoint(Rational X, Rational Y)
{
    public static implicit operator RationalPoint(Point point) => new(point.X, point.Y);

    public static implicit operator RationalPoint(DyadicPoint point) => new(point.X, point.Y);

    public static RationalPoint operator +(RationalPoint a, RationalPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static RationalPoint operator -(RationalPoint a, RationalPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static RationalPoint operator *(Rational factor, RationalPoint a) => new(factor * a.X, factor * a.Y);

    public Rational Dot(RationalPoint other) => (X * other.X) + (Y * other.Y);

    public Rational Cross(RationalPoint other) => (X * other.Y) - (Y * other.X);

    public RootSum DistanceTo(RationalPoint other)
    {
        RationalPoint step = other - this;
        return RootSum.Root(step.Dot(step));
    }

    public DyadicPoint ToDyadic(int bits) => new(X.ToDyadic(bits), Y.ToDyadic(bits));

    public Point ToPoint() => new(X.ToDouble(), Y.ToDouble());
}
