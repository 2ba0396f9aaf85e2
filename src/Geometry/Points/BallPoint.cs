namespace ExactVoronoi;

/// <summary>A box that holds a point.</summary>
internal readonly record struct BallPoint(Ball X, Ball Y)
{
    public DyadicPoint Mid => new(X.Mid, Y.Mid);

    /// <summary>A bound of the distance from <see cref="Mid"/> to the point.</summary>
    public Dyadic Error => X.Radius + Y.Radius;

    /// <summary>A bound of |x| + |y|.</summary>
    public Dyadic Magnitude => X.Magnitude + Y.Magnitude;

    public static BallPoint Of(RationalPoint point, int bits) => new(Ball.Of(point.X, bits), Ball.Of(point.Y, bits));

    public bool IsApartFrom(BallPoint other) => (X - other.X).Sign != 0 || (Y - other.Y).Sign != 0;
}
