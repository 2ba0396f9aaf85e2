namespace ExactVoronoi.Shapes;

/// <summary>An exact vector.</summary>
internal readonly record struct RealVector(Real X, Real Y)
{
    /// <summary>The vector turned counterclockwise by a right angle.</summary>
    internal RealVector Left => new(-Y, X);

    /// <summary>Whether its angle is at least a half turn.</summary>
    private bool IsLower => (Y.Sign is not 0 and var sign ? sign : X.Sign) < 0;

    public static RealVector operator -(RealVector a) => new(-a.X, -a.Y);

    public static RealVector operator -(RealVector a, RealVector b) => new(a.X - b.X, a.Y - b.Y);

    public static RealVector operator *(Real factor, RealVector a) => new(factor * a.X, factor * a.Y);

    public static RealVector Of(Point point) => new(Real.From(point.X), Real.From(point.Y));

    public static RealVector Between(Point from, Point to) =>
        new(Real.Difference(to.X, from.X), Real.Difference(to.Y, from.Y));

    /// <summary>Orders vectors other than zero counterclockwise from the x axis.</summary>
    public static int CompareAngles(RealVector a, RealVector b) =>
        a == b ? 0 : a.IsLower.CompareTo(b.IsLower) is not 0 and var order ? order : b.Cross(a).Sign;

    public Real Dot(RealVector other) => (X * other.X) + (Y * other.Y);

    public Real Cross(RealVector other) => (X * other.Y) - (Y * other.X);
}
