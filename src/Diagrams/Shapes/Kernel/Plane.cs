namespace ExactVoronoi.Shapes;

/// <summary>The equation X x + Y y + R r = Level in the center (x, y) and the radius r of a circle.</summary>
internal readonly record struct Plane<T>(T X, T Y, T R, T Level)
    where T : IRootEnclosure<T>
{
    /// <summary>
    /// The condition that the circle touches a feature. If that is a node, the circle must also pass through the
    /// origin, which makes the equation linear. The level is negative if the feature and a node at the origin
    /// <see cref="Feature.FaceEachOther"/>.
    /// </summary>
    public static Plane<T> Touching(Feature feature, Point origin)
    {
        if (feature is Side side)
        {
            return side.Line.PlaneAt<T>(origin, rises: true);
        }

        (T x, T y) = (T.Difference(origin.X, feature.From.X), T.Difference(origin.Y, feature.From.Y));
        return new Plane<T>(x, y, T.From(0), T.From(-0.5) * ((x * x) + (y * y)));
    }

    /// <summary>The cross product of two planes' parts in x and y.</summary>
    public T Cross(in Plane<T> other) => (X * other.Y) - (Y * other.X);
}
