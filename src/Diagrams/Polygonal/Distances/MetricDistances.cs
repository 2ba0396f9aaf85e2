namespace ExactVoronoi.Polygonal;

/// <summary>
/// Distances to some sites under an A-metric. The distance to site p is the largest of its planes n · (x - p), one for
/// each facet of the unit ball. Immutable and thread-safe.
/// </summary>
internal sealed class MetricDistances(Point[] points, UnitBall ball)
{
    private readonly Triple<Interval>[] normals = Array.ConvertAll(
        ball.ExtendedNormals,
        normal => new Triple<Interval>(normal.X.ToInterval(), normal.Y.ToInterval(), default));

    public Point[] Points => points;

    public UnitBall Ball => ball;

    /// <summary>
    /// Bounds the error of a length, or of a product with a normal, in doubles. The vector's coordinates are at most
    /// this large, and were rounded once. The bound is 32 roundings of Steepest times the size, which no length
    /// exceeds. The normal takes 2, and the coordinate, the product and the sum one each: fewer than 6 with the higher
    /// orders. Each caller counts what it uses of the other 26. Nothing underflows for differences of sites.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ErrorBound(double size) => 32 * Interval.Roundoff * ball.Steepest * size;

    /// <summary>The vector from one site to another, with each coordinate rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Offset(int from, int to) =>
        (points[to].X - points[from].X, points[to].Y - points[from].Y);

    /// <summary>The line from a site through a corner of its ball, where two of its planes are equal.</summary>
    public AffineForm Crease(int site, int corner) => Between(site, ball.Before(corner), site, corner);

    public AffineForm Plane(int site, int facet) => new FacetPlane(this, new(site, facet));

    /// <summary>The line where two planes are equal, with the first lower on its left.</summary>
    public AffineForm Between(int site, int facet, int other, int otherFacet) =>
        (site, facet).CompareTo((other, otherFacet)) < 0
        ? new PlaneBisector(this, new(this, new(site, facet), new(other, otherFacet)))
        : new PlaneBisector(this, new(this, new(other, otherFacet), new(site, facet))).Negated;

    /// <summary>The constant n · (to - from).</summary>
    public AffineForm Step(int from, int to, int facet) => new StepConstant(this, from, to, facet);

    /// <summary>The distance between two sites, as a constant.</summary>
    public AffineForm Leg(int from, int to)
    {
        int facet = ball.ApproxFacet(points[to].X - points[from].X, points[to].Y - points[from].Y);
        AffineForm leg = Step(from, to, facet);
        foreach (int turn in (ReadOnlySpan<int>)[1, ball.Facets - 1])
        {
            while (Step(from, to, (facet + turn) % ball.Facets) is var next
                && ((next - leg).ConstantSign > 0 || leg.ConstantSign < 0))
            {
                (facet, leg) = ((facet + turn) % ball.Facets, next);
            }
        }

        return leg;
    }

    public double ApproxLeg(int from, int to) =>
        ball.ApproxLength(points[to].X - points[from].X, points[to].Y - points[from].Y);

    /// <summary>
    /// A lower bound of the distance between two sites, with 25 roundings of its magnitude to spare. A sum of n terms
    /// is off by at most n - 1 roundings of each, so a rounded sum of up to 26 such bounds is a lower bound too.
    /// </summary>
    public double LeastLeg(int from, int to)
    {
        (double x, double y) = Offset(from, to);
        return ball.ApproxLength(x, y) - ErrorBound(Math.Abs(x) + Math.Abs(y));
    }

    /// <summary>The sign of n · (to - from).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rise(int from, int to, int facet)
    {
        (double x, double y) = Offset(from, to);
        double rise = (ball.ApproxNormals[facet].X * x) + (ball.ApproxNormals[facet].Y * y);
        return Math.Abs(rise) > ErrorBound(Math.Abs(x) + Math.Abs(y))
            ? rise > 0 ? 1 : -1
            : RiseExactly(from, to, facet);
    }

    public DoubleDoubleInterval ExtendedRise(int from, int to, int facet) =>
        Rise(ball.ExtendedNormals[facet], from, to);

    public Surd ExactRise(int from, int to, int facet) =>
        Rise((ball.Normals[facet].X, ball.Normals[facet].Y), from, to);

    private int RiseExactly(int from, int to, int facet) =>
        ExtendedRise(from, to, facet).TrySign(out int sign) ? sign : ExactRise(from, to, facet).Sign;

    private T Rise<T>((T X, T Y) normal, int from, int to)
        where T : IEnclosure<T> =>
        (normal.X * T.Difference(points[to].X, points[from].X))
            + (normal.Y * T.Difference(points[to].Y, points[from].Y));

    private Triple<Interval> Approx(BisectorKey.Plane plane) =>
        Through(normals[plane.Facet].X, normals[plane.Facet].Y, plane.Site);

    private Triple<DoubleDoubleInterval> Extended(BisectorKey.Plane plane) =>
        Through(ball.ExtendedNormals[plane.Facet].X, ball.ExtendedNormals[plane.Facet].Y, plane.Site);

    private Triple<Surd> Exact(BisectorKey.Plane plane) =>
        Through(ball.Normals[plane.Facet].X, ball.Normals[plane.Facet].Y, plane.Site);

    private Triple<T> Through<T>(T x, T y, int site)
        where T : IEnclosure<T> => new(x, y, (x * T.From(-points[site].X)) + (y * T.From(-points[site].Y)));

    private sealed class FacetPlane(MetricDistances metric, BisectorKey.Plane plane) : AffineForm(metric.Approx(plane))
    {
        protected override Triple<DoubleDoubleInterval> ComputeExtended() => metric.Extended(plane);

        protected override Triple<Surd> ComputeExact() => metric.Exact(plane);
    }

    private sealed class PlaneBisector(MetricDistances metric, BisectorKey name)
        : AffineForm(metric.Approx(name.First) - metric.Approx(name.Second))
    {
        public override BisectorKey Name => name;

        protected override Triple<DoubleDoubleInterval> ComputeExtended() =>
            metric.Extended(name.First) - metric.Extended(name.Second);

        protected override Triple<Surd> ComputeExact() => metric.Exact(name.First) - metric.Exact(name.Second);
    }

    private sealed class StepConstant(MetricDistances metric, int from, int to, int facet)
        : AffineForm(new(default, default, metric.Rise((metric.normals[facet].X, metric.normals[facet].Y), from, to)))
    {
        protected override Triple<DoubleDoubleInterval> ComputeExtended() =>
            new(default, default, metric.ExtendedRise(from, to, facet));

        protected override Triple<Surd> ComputeExact() => new(default, default, metric.ExactRise(from, to, facet));
    }
}
