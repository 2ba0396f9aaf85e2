using ExactVoronoi.Algebra;

namespace ExactVoronoi.Shapes;

/// <summary>An exact vector.</summary>
internal readonly record struct RadicalVector(Radical X, Radical Y)
{
    /// <summary>The vector turned counterclockwise by a right angle.</summary>
    public RadicalVector Left => new(-Y, X);

    /// <summary>Whether its angle is at least a half turn.</summary>
    private bool IsLower => (Y.Sign is not 0 and var sign ? sign : X.Sign) < 0;

    public static RadicalVector operator -(RadicalVector a) => new(-a.X, -a.Y);

    public static RadicalVector operator -(RadicalVector a, RadicalVector b) => new(a.X - b.X, a.Y - b.Y);

    public static RadicalVector operator *(Radical factor, RadicalVector a) => new(factor * a.X, factor * a.Y);

    public static RadicalVector Of(Point point) => new(Radical.From(point.X), Radical.From(point.Y));

    public static RadicalVector Between(Point from, Point to) =>
        new(Radical.Difference(to.X, from.X), Radical.Difference(to.Y, from.Y));

    /// <summary>Orders vectors other than zero counterclockwise from the x axis.</summary>
    public static int CompareAngles(RadicalVector a, RadicalVector b) =>
        a == b ? 0 : a.IsLower.CompareTo(b.IsLower) is not 0 and var order ? order : b.Cross(a).Sign;

    public Radical Dot(RadicalVector other) => (X * other.X) + (Y * other.Y);

    public Radical Cross(RadicalVector other) => (X * other.Y) - (Y * other.X);
}
