namespace ExactVoronoi.Shapes;

/// <summary>
/// Equations that fix at most one Voronoi vertex, or one crossing of a line. Each formula is written once, and tried in
/// doubles before it is evaluated exactly. Sides count as whole lines here, so the caller must ask whether a side spans
/// the point.
/// </summary>
/// <remarks>
/// The unknowns are the center (x, y) and the radius r > 0 of a circle. In that space, touching a side is a
/// <see cref="Plane{T}"/> and touching a node is a cone. Three such equations have up to two solutions. Walk along the
/// edge with the first feature on the left and the second on the right. The third feature enters the circle at the
/// solution where the determinant of the three gradients is negative, and that one is constructed. A line that the
/// center must lie on takes the place of the second feature, with its left normal as the gradient.
/// </remarks>
internal readonly struct VertexConstruction
{
    private readonly Kind kind;
    private readonly Feature? a, b, c;
    private readonly SupportingLine? line, other;

    private VertexConstruction(
        Kind kind, Feature? a, Feature? b, Feature? c, SupportingLine? line = null, SupportingLine? other = null) =>
        (this.kind, this.a, this.b, this.c, this.line, this.other) = (kind, a, b, c, line, other);

    private enum Kind
    {
        Tie,
        SecondaryTie,
        IntoNext,
        IntoPrevious,
        Crossing,
    }

    private enum Outcome
    {
        None,
        Unsure,
        Found,
        Tangent,
    }

    /// <summary>Where a third feature ties with two others. All three must face each other.</summary>
    public static VertexConstruction Tie(Feature left, Feature right, Feature third) =>
        new(Kind.Tie, left, right, third);

    /// <summary>Where, along a line, a feature that faces the winner becomes as near as the winner.</summary>
    public static VertexConstruction Tie(Feature winner, SupportingLine line, Feature third) =>
        new(Kind.Tie, winner, null, third, line);

    /// <summary>Where a third feature ties on the secondary edge after a feature. It must face both of them.</summary>
    public static VertexConstruction SecondaryTie(Feature first, Feature third)
    {
        (Side side, Node node) = EdgeGeometry.Secondary(first);
        return new VertexConstruction(Kind.SecondaryTie, side, node, third);
    }

    /// <summary>Where a line crosses the secondary edge after a feature, into the next cell or out of it.</summary>
    public static VertexConstruction OverSecondary(Feature first, SupportingLine line, bool intoNext)
    {
        (Side side, Node node) = EdgeGeometry.Secondary(first);
        return new VertexConstruction(intoNext ? Kind.IntoNext : Kind.IntoPrevious, side, node, null, line);
    }

    /// <summary>Where a line crosses another from that one's left to its right.</summary>
    public static VertexConstruction Crossing(SupportingLine line, SupportingLine other) =>
        new(Kind.Crossing, null, null, null, line, other);

    /// <summary>Whether a point is one where a line touches a parabola.</summary>
    public static bool IsTangent(LazyPoint point) => point is Solution { IsTangent: true };

    /// <summary>The point, or null if there is none.</summary>
    public LazyPoint? Construct() =>
        Enclose(out Interval x, out Interval y) is var outcome && outcome == Outcome.None ? null
        : outcome == Outcome.Found ? new Solution(this, x, y, null)
        : ConstructExactly();

    /// <summary>The point, or null if there is none or a filter shows that it does not matter in a region.</summary>
    public LazyPoint? Construct(in ConflictRegion region)
    {
        Outcome outcome = Enclose(out Interval x, out Interval y);
        return outcome == Outcome.None || region.Excludes(x, y) ? null
            : outcome == Outcome.Found ? new Solution(this, x, y, null)
            : c is not null && region.Misses(c) ? null
            : ConstructExactly();
    }

    private static Outcome Positive<T>(T value)
        where T : IRootEnclosure<T> =>
        !value.TrySign(out int sign) ? Outcome.Unsure : sign > 0 ? Outcome.Found : Outcome.None;

    /// <summary>Two equations in x and y, if the second's gradient turns left from the first's.</summary>
    private static Outcome Lines<T>(Point origin, in Plane<T> p, in Plane<T> q, out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        point = new Offset<T>(origin, (p.Level * q.Y) - (q.Level * p.Y), (p.X * q.Level) - (q.X * p.Level), p.Cross(q));
        return Positive(point.Weight);
    }

    /// <summary>Three planes. Removing r with the first, whose R is negative, leaves two lines.</summary>
    private static Outcome Planes<T>(Point origin, in Plane<T> first, in Plane<T> p, in Plane<T> q, out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        static Plane<T> Less(in Plane<T> plane, in Plane<T> first) => new(
            (plane.R * first.X) - (first.R * plane.X),
            (plane.R * first.Y) - (first.R * plane.Y),
            T.From(0),
            (plane.R * first.Level) - (first.R * plane.Level));
        Outcome outcome = Lines(origin, Less(p, first), Less(q, first), out point);
        return outcome != Outcome.Found ? outcome
            : Positive((first.X * point.X) + (first.Y * point.Y) - (first.Level * point.Weight));
    }

    /// <summary>
    /// The cone of a node at the origin, and two planes. The solution is r (u, 1) with a unit vector u. Eliminating the
    /// planes' levels leaves m · (u, 1) = 0, a line that meets the unit circle in u. A feature's plane then gives r.
    /// </summary>
    private static Outcome Cone<T>(Point origin, in Plane<T> p, in Plane<T> q, in Plane<T> feature, out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        T x = (q.Level * p.X) - (p.Level * q.X), y = (q.Level * p.Y) - (p.Level * q.Y);
        T r = (q.Level * p.R) - (p.Level * q.R), square = (x * x) + (y * y), discriminant = square - (r * r);
        point = default;
        if (!discriminant.TrySign(out int sign) || sign < 0)
        {
            return sign < 0 ? Outcome.None : Outcome.Unsure;
        }

        T root = sign == 0 ? T.From(0) : discriminant.Sqrt();
        Outcome outcome = Ray(origin, -((r * x) + (root * y)), (root * x) - (r * y), square, feature, out point);
        return outcome == Outcome.Found && sign == 0 ? Outcome.Tangent : outcome;
    }

    /// <summary>The circle through the origin that has its center in a direction, and touches a feature.</summary>
    private static Outcome Ray<T>(Point origin, T x, T y, T length, in Plane<T> feature, out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        T weight = -((feature.X * x) + (feature.Y * y) + (feature.R * length));
        point = new Offset<T>(origin, -(feature.Level * x), -(feature.Level * y), weight);
        return Positive(weight);
    }

    /// <summary>Solves in doubles. The box holds the point, if there is one, whatever the outcome.</summary>
    private Outcome Enclose(out Interval x, out Interval y)
    {
        Outcome outcome = Solve(out Offset<Interval> approx);
        if (outcome != Outcome.Found)
        {
            x = y = new Interval(0, double.PositiveInfinity);
            return outcome;
        }

        Interval inverse = 1 / approx.Weight;
        (x, y) = ((approx.X * inverse) + approx.Origin.X, (approx.Y * inverse) + approx.Origin.Y);

        // An enclosure that has lost half its digits would send every comparison to the exact stage.
        double size = Math.Abs(x.Mid) + Math.Abs(y.Mid) + Math.Abs(approx.Origin.X) + Math.Abs(approx.Origin.Y);
        return x.Radius + y.Radius < 1e-8 * size ? Outcome.Found : Outcome.Unsure;
    }

    private Solution? ConstructExactly()
    {
        Outcome outcome = Solve(out Offset<Real> offset);
        if (outcome == Outcome.None)
        {
            return null;
        }

        HomogeneousPoint exact = Absolute(offset);
        (Interval x, Interval y) = exact.Enclose();
        return new Solution(this, x, y, exact) { IsTangent = outcome == Outcome.Tangent };
    }

    private static HomogeneousPoint Absolute(in Offset<Real> offset) =>
        new(new RealVector(offset.X, offset.Y) - (-offset.Weight * RealVector.Of(offset.Origin)), offset.Weight);

    private Outcome Solve<T>(out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        if (kind == Kind.Tie)
        {
            return SolveTie(out point);
        }

        if (kind == Kind.Crossing)
        {
            Point near = other!.From;
            return Lines(near, line!.PlaneAt<T>(near, rises: false), other.PlaneAt<T>(near, rises: false), out point);
        }

        Point origin = b!.From;
        Plane<T> side = ((Side)a!).Line.PlaneAt<T>(origin, rises: true);
        if (kind == Kind.SecondaryTie)
        {
            return Ray(origin, side.X, side.Y, -side.R, Plane<T>.Touching(c!, origin), out point);
        }

        // The secondary edge is the ray from the node along the side's normal.
        Plane<T> equation = line!.PlaneAt<T>(origin, rises: false);
        T slope = (equation.X * side.X) + (equation.Y * side.Y);
        (T weight, T level) = kind == Kind.IntoNext ? (slope, equation.Level) : (-slope, -equation.Level);
        point = new Offset<T>(origin, level * side.X, level * side.Y, weight);
        Outcome behind = Positive(-level);
        return behind == Outcome.Found ? Outcome.None
            : Positive(weight) is var outcome && outcome == Outcome.Found && behind == Outcome.Unsure ? behind
            : outcome;
    }

    private Outcome SolveTie<T>(out Offset<T> point)
        where T : IRootEnclosure<T>
    {
        // Rotate the three so that a node comes first, which keeps the determinant. Null stands for the line.
        (Feature first, Feature? second, Feature? third) =
            a is Node ? (a, b, c) : b is Node ? (b, c, a) : c is Node ? (c, a, b) : (a!, b, c);
        Point origin = first.From;
        Plane<T> p = second is null ? line!.PlaneAt<T>(origin, rises: false) : Plane<T>.Touching(second, origin);
        Plane<T> q = third is null ? line!.PlaneAt<T>(origin, rises: false) : Plane<T>.Touching(third, origin);
        return first is Side ? Planes(origin, Plane<T>.Touching(first, origin), p, q, out point)
            : second is Side ? Cone(origin, p, q, p, out point)
            : third is Side ? Cone(origin, p, q, q, out point)
            : Lines(origin, p, q, out point);
    }

    /// <summary>The point Origin + (X, Y) / Weight.</summary>
    private readonly record struct Offset<T>(Point Origin, T X, T Y, T Weight);

    private sealed class Solution(VertexConstruction construction, Interval x, Interval y, HomogeneousPoint? exact)
        : LazyPoint(x, y)
    {
        private HomogeneousPoint? exact = exact;

        public bool IsTangent { get; init; }

        public override HomogeneousPoint Exact => exact ??= Find();

        public override void Forget() => exact = null;

        private HomogeneousPoint Find()
        {
            construction.Solve(out Offset<Real> offset);
            return Absolute(offset);
        }
    }
}
