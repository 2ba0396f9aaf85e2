namespace ExactVoronoi.Straight;

/// <summary>
/// Exact predicates on bisectors, walls and their intersections. Each is tried in doubles, then in double-doubles, and
/// then exactly. Immutable and thread-safe.
/// </summary>
/// <param name="sites">The points that bisectors refer to, in the sites' units.</param>
/// <param name="scale">The sites' scale.</param>
/// <param name="corners">The points that walls refer to.</param>
internal sealed class LinePredicates(Point[] sites, DecimalScale scale, PointSet corners)
{
    private readonly LineAlgebra<Interval> approx = new(sites, scale.Places, corners.Units, corners.Scale.Places);
    private readonly LineAlgebra<DoubleDoubleInterval> extended =
        new(sites, scale.Places, corners.Units, corners.Scale.Places);
    private readonly LineAlgebra<Dyadic> exact = new(sites, scale.Places, corners.Units, corners.Scale.Places);

    /// <summary>The window's corners, in their own units.</summary>
    public Point[] Corners { get; } = corners.Units;

    /// <summary>1 if the second line heads to the left of the first, -1 to its right, 0 if they are parallel.</summary>
    public int Turn(LineKey first, LineKey second)
    {
        if (first == second || first == second.Reversed)
        {
            return 0;
        }

        (Point, Point) a = Normal(first), b = Normal(second);
        return LineAlgebra<Interval>.Cross(a, b).TrySign(out int sign)
            || LineAlgebra<DoubleDoubleInterval>.Cross(a, b).TrySign(out sign)
            ? sign
            : LineAlgebra<Dyadic>.Cross(a, b).Sign;
    }

    /// <summary>Orders directions counterclockwise, from a fixed one.</summary>
    public int CompareDirections(LineKey first, LineKey second)
    {
        bool firstIsUpper = IsInUpperHalf(first);
        return firstIsUpper == IsInUpperHalf(second) ? Turn(second, first) : firstIsUpper ? -1 : 1;
    }

    /// <summary>Whether two parallel lines have the same direction.</summary>
    public bool AreAligned(LineKey first, LineKey second) => IsInUpperHalf(first) == IsInUpperHalf(second);

    /// <summary>
    /// Orders the lines that leave a vertex, so that each has the next on its left. Zero means the same line. At the
    /// vertex at infinity the lines point inward, so the order of directions is reversed, and parallel lines are
    /// ordered by their offset.
    /// </summary>
    public int CompareLeaving(LineKey first, LineKey second, bool atInfinity)
    {
        int order = CompareDirections(first, second);
        if (!atInfinity || order != 0)
        {
            return atInfinity ? -order : order;
        }

        return approx.Offset(first, second).TrySign(out int sign) || extended.Offset(first, second).TrySign(out sign)
            ? sign
            : exact.Offset(first, second).Sign;
    }

    /// <summary>1 if the point is on the line's left, -1 on its right, 0 on it.</summary>
    public int Side(SymbolicPoint point, LineKey line) => Side(point, line, out _);

    /// <summary>The same, with the stage that decided.</summary>
    public int Side(SymbolicPoint point, LineKey line, out Stage stage)
    {
        int side = 0;
        stage = point.IsKnownOn(line) || approx.TrySide(point, line, out side) ? Stage.Filter
            : extended.TrySide(point, line, out side) ? Stage.Expansion
            : Stage.BigInteger;
        if (stage == Stage.BigInteger)
        {
            exact.TrySide(point, line, out side);
        }

        return side;
    }

    /// <summary>Orders two points of a line in its direction.</summary>
    public int CompareAlong(LineKey line, SymbolicPoint first, SymbolicPoint second)
    {
        if (first == second)
        {
            return 0;
        }

        if (second.IsCorner)
        {
            return !first.IsCorner ? -CompareAlong(line, second, first)
                : AreAligned(line, LineKey.Wall(first.Corner, second.Corner)) ? -1 : 1;
        }

        // A line that heads to the left has the earlier points on its left.
        return Turn(line, second.First) is not 0 and var turn
            ? -turn * Side(first, second.First)
            : -Turn(line, second.Second) * Side(first, second.Second);
    }

    /// <summary>
    /// The finite vertex that a half-edge leaves, as the intersection of two consecutive edges. Two consecutive
    /// bisectors bound a convex cell, so they are not parallel. A vertex where only walls meet is a corner of the
    /// window.
    /// </summary>
    public SymbolicPoint VertexOf(int leaving, int[] next, int[] sides)
    {
        int halfEdge = leaving;
        do
        {
            LineKey first = LineKey.Of(sides, halfEdge);
            halfEdge = next[halfEdge ^ 1];
            LineKey second = LineKey.Of(sides, halfEdge);
            if (first.IsWall == second.IsWall ? !first.IsWall : Turn(first, second) != 0)
            {
                return new SymbolicPoint(first, second);
            }
        }
        while (halfEdge != leaving);
        return SymbolicPoint.AtCorner(~sides[leaving]);
    }

    /// <summary>Bounds of a point's y, in the sites' units.</summary>
    public (double Low, double High) Height(SymbolicPoint point)
    {
        (_, Interval y, Interval weight) = approx.Coordinates(point);
        Interval height = y / weight;
        return double.IsFinite(height.Magnitude)
            ? (height.Low, height.High)
            : (double.NegativeInfinity, double.PositiveInfinity);
    }

    /// <summary>The point in the sites' units.</summary>
    public RationalPoint Exactly(SymbolicPoint point)
    {
        (Dyadic x, Dyadic y, Dyadic weight) = exact.Coordinates(point);
        return new RationalPoint((Rational)x / weight, (Rational)y / weight);
    }

    /// <summary>The line in the sites' units.</summary>
    public Line Exactly(LineKey line) => line.IsWall
        ? Line.Through(Exactly(SymbolicPoint.AtCorner(~line.From)), Exactly(SymbolicPoint.AtCorner(~line.To)))
        : Line.Bisector(sites[line.From], sites[line.To]);

    /// <summary>The point in the sites' units, and a bound of the error, which may be infinite or NaN.</summary>
    public (RealPoint<DoubleDouble> Point, double Error) Estimate(SymbolicPoint point)
    {
        // Consecutive edges around a vertex have the site between them in common.
        (LineKey first, LineKey second) = (point.First, point.Second);
        if (!point.IsCorner && !first.IsWall && !second.IsWall && first.To == second.From &&
            Circumcenter.Of(sites[first.From], sites[first.To], sites[second.To]) is { } center)
        {
            return center;
        }

        (DoubleDoubleInterval x, DoubleDoubleInterval y, DoubleDoubleInterval weight) = extended.Coordinates(point);
        (DoubleDouble nearX, double errorX) = DoubleDoubleInterval.Divide(x, weight);
        (DoubleDouble nearY, double errorY) = DoubleDoubleInterval.Divide(y, weight);
        return (new(nearX, nearY), (errorX + errorY) * Interval.Up);
    }

    /// <summary>A vector that points to the line's right, as its two ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Point Tail, Point Head) Normal(LineKey line) =>
        line.IsWall ? WallNormal(line) : (sites[line.From], sites[line.To]);

    private (Point Tail, Point Head) WallNormal(LineKey wall)
    {
        (Point from, Point to) =
            wall.IsHorizontal ? (default, new Point(1, 0)) : (Corners[~wall.From], Corners[~wall.To]);
        return (new Point(from.Y, -from.X), new Point(to.Y, -to.X));
    }

    /// <summary>Whether the normal's angle is at least 0° and below 180°.</summary>
    private bool IsInUpperHalf(LineKey line)
    {
        (Point tail, Point head) = Normal(line);
        return head.Y > tail.Y || (head.Y == tail.Y && head.X > tail.X);
    }
}
