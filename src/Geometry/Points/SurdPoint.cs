namespace ExactVoronoi;

/// <summary>A point or vector with <see cref="Surd"/> coordinates. The default value is the origin.</summary>
internal readonly struct SurdPoint(Surd x, Surd y)
{
    public Surd X { get; } = x;

    public Surd Y { get; } = y;

    public static implicit operator SurdPoint(Point point) => new(point.X, point.Y);

    public static implicit operator SurdPoint(RationalPoint point) => new(point.X, point.Y);

    public static SurdPoint operator -(SurdPoint a) => new(-a.X, -a.Y);

    public static SurdPoint operator +(SurdPoint a, SurdPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static SurdPoint operator -(SurdPoint a, SurdPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static SurdPoint operator *(Surd factor, SurdPoint a) => new(factor * a.X, factor * a.Y);

    public Surd Dot(SurdPoint other) => (X * other.X) + (Y * other.Y);

    public Surd Cross(SurdPoint other) => (X * other.Y) - (Y * other.X);

    public RootPoint ToRootPoint() => new(RootSum.From(X), RootSum.From(Y));
}
