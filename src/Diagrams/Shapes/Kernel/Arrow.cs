using ExactVoronoi.Algebra;

namespace ExactVoronoi.Shapes;

/// <summary>An exact vector.</summary>
internal readonly record struct Arrow(Radical X, Radical Y)
{
    /// <summary>The vector turned counterclockwise by a right angle.</summary>
    public Arrow Left => new(-Y, X);

    /// <summary>Whether its angle is at least a half turn.</summary>
    private bool IsLower => (Y.Sign is not 0 and var sign ? sign : X.Sign) < 0;

    public static Arrow operator -(Arrow a) => new(-a.X, -a.Y);

    public static Arrow operator -(Arrow a, Arrow b) => new(a.X - b.X, a.Y - b.Y);

    public static Arrow operator *(Radical factor, Arrow a) => new(factor * a.X, factor * a.Y);

    public static Arrow Of(Point point) => new(Radical.From(point.X), Radical.From(point.Y));

    public static Arrow Between(Point from, Point to) =>
        new(Radical.Difference(to.X, from.X), Radical.Difference(to.Y, from.Y));

    /// <summary>Orders vectors other than zero counterclockwise from the x axis.</summary>
    public static int CompareAngles(Arrow a, Arrow b) =>
        a == b ? 0 : a.IsLower.CompareTo(b.IsLower) is not 0 and var order ? order : b.Cross(a).Sign;

    public Radical Dot(Arrow other) => (X * other.X) + (Y * other.Y);

    public Radical Cross(Arrow other) => (X * other.Y) - (Y * other.X);
}
