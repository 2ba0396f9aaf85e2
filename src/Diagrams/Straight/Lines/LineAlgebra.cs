namespace ExactVoronoi.Straight;

/// <summary>
/// The polynomials behind <see cref="LinePredicates"/>, in one number type. Their degree is at most four. Each is
/// evaluated in the coordinates 2 (x - origin), with a nearby site as origin, so that large coordinates cost no
/// precision.
/// </summary>
internal sealed class LineAlgebra<T>
    where T : struct, IEnclosure<T>
{
    private readonly Point[] sites;
    private readonly Point[] corners;

    // In the sites' units a corner is its coordinates times numerator / denominator.
    private readonly T numerator;
    private readonly T denominator;

    public LineAlgebra(Point[] sites, int sitePlaces, Point[] corners, int cornerPlaces)
    {
        (this.sites, this.corners) = (sites, corners);
        (numerator, denominator) = (PowerOfTen(sitePlaces - cornerPlaces), PowerOfTen(cornerPlaces - sitePlaces));
    }

    /// <summary>The cross product of two vectors, each given by its ends.</summary>
    public static T Cross((Point Tail, Point Head) a, (Point Tail, Point Head) b) =>
        (T.Difference(a.Head.X, a.Tail.X) * T.Difference(b.Head.Y, b.Tail.Y))
        - (T.Difference(a.Head.Y, a.Tail.Y) * T.Difference(b.Head.X, b.Tail.X));

    /// <summary>1 if the point is on the line's left, -1 on its right, 0 on it.</summary>
    public bool TrySide(SymbolicPoint point, LineKey line, out int side)
    {
        Point origin = OriginNear(point.First.IsWall ? point.Second.IsWall ? line : point.Second : point.First);
        (T x, T y, T weight) = Homogeneous(point, origin);
        (T a, T b, T c) = Equation(line, origin);
        bool known = weight.TrySign(out int weightSign) & ((a * x) + (b * y) + (c * weight)).TrySign(out side);
        side *= -weightSign;
        return known;
    }

    /// <summary>For two lines with the same direction: positive if the second is on the right of the first.</summary>
    public T Offset(LineKey first, LineKey second)
    {
        Point origin = OriginNear(first);
        (T a, T b, T c) = Equation(first, origin);
        (T otherA, T otherB, T otherC) = Equation(second, origin);
        return (c * ((a * otherA) + (b * otherB))) - (otherC * ((a * a) + (b * b)));
    }

    /// <summary>The point is (X / Weight, Y / Weight), in the sites' units.</summary>
    public (T X, T Y, T Weight) Coordinates(SymbolicPoint point)
    {
        Point origin = OriginNear(point.First.IsWall ? point.Second : point.First);
        (T x, T y, T weight) = Homogeneous(point, origin);
        return (x + (T.From(2 * origin.X) * weight), y + (T.From(2 * origin.Y) * weight), weight + weight);
    }

    private static T PowerOfTen(int exponent) => exponent > 0 ? T.From(10) * PowerOfTen(exponent - 1) : T.From(1);

    private Point OriginNear(LineKey line) => line.IsWall ? default : sites[line.From];

    private (T X, T Y, T Weight) Homogeneous(SymbolicPoint point, Point origin)
    {
        if (point.IsCorner)
        {
            return Corner(point.Corner, origin);
        }

        (T a, T b, T c) = Equation(point.First, origin);
        (T otherA, T otherB, T otherC) = Equation(point.Second, origin);
        return ((b * otherC) - (c * otherB), (c * otherA) - (a * otherC), (a * otherB) - (b * otherA));
    }

    private (T X, T Y, T Weight) Corner(int corner, Point origin) => (
        (numerator * T.From(2 * corners[corner].X)) - (denominator * T.From(2 * origin.X)),
        (numerator * T.From(2 * corners[corner].Y)) - (denominator * T.From(2 * origin.Y)),
        denominator);

    /// <summary>The line's function A x + B y + C, which is negative on its left.</summary>
    private (T A, T B, T C) Equation(LineKey line, Point origin)
    {
        if (line.IsWall)
        {
            return WallEquation(line, origin);
        }

        (Point left, Point right) = (sites[line.From], sites[line.To]);
        T a = T.Difference(right.X, left.X), b = T.Difference(right.Y, left.Y);
        T toOriginX = T.Difference(origin.X, left.X) + T.Difference(origin.X, right.X);
        T toOriginY = T.Difference(origin.Y, left.Y) + T.Difference(origin.Y, right.Y);
        return (a, b, (a * toOriginX) + (b * toOriginY));
    }

    private (T A, T B, T C) WallEquation(LineKey wall, Point origin)
    {
        (Point from, Point to) =
            wall.IsHorizontal ? (default, new Point(1, 0)) : (corners[~wall.From], corners[~wall.To]);
        T a = T.Difference(to.Y, from.Y), b = T.Difference(from.X, to.X);
        (T x, T y, T weight) = Corner(~wall.From, origin);
        return (a * weight, b * weight, default(T) - (a * x) - (b * y));
    }
}
