namespace ExactVoronoi;

/// <summary>
/// The unit ball of an A-metric: a convex polygon, symmetric about the origin. Facet j is its side from corner j to the
/// next. Cone j holds the vectors that point through that side, and their length is their product with normal j. All
/// radicands are squarefree, so the primes are a <see cref="RootBasis"/> for all metrics at once. Immutable and
/// thread-safe.
/// </summary>
internal sealed class UnitBall
{
    /// <param name="half">The corners from 0° to below 180°, in that order.</param>
    public UnitBall(SurdPoint[] half)
    {
        Corners = [.. half, .. half.Select(corner => -corner)];
        Normals = [.. Corners.Select((corner, j) => NormalOf(corner, Corners[After(j)]))];
        ExtendedNormals = Array.ConvertAll(
            Normals, normal => (DoubleDoubleInterval.From(normal.X), DoubleDoubleInterval.From(normal.Y)));
        (ApproxCorners, ApproxNormals) = (Array.ConvertAll(Corners, ToApprox), Array.ConvertAll(Normals, ToApprox));
        Area = half.Select((corner, j) => corner.Cross(Corners[j + 1]).Approximate(53).ToDouble()).Sum();
        Steepest = ApproxNormals.Max(normal => Math.Abs(normal.X) + Math.Abs(normal.Y)) * Interval.Up;
        Radius = ApproxCorners.Max(corner => Math.Max(Math.Abs(corner.X), Math.Abs(corner.Y))) * Interval.Up;
    }

    /// <summary>The number of facets, which is twice that of the directions.</summary>
    public int Facets => Corners.Length;

    public SurdPoint[] Corners { get; }

    public SurdPoint[] Normals { get; }

    public (DoubleDoubleInterval X, DoubleDoubleInterval Y)[] ExtendedNormals { get; }

    /// <summary>The corners, each coordinate off by less than two roundings.</summary>
    public Point[] ApproxCorners { get; }

    /// <summary>The normals, each coordinate off by less than two roundings.</summary>
    public Point[] ApproxNormals { get; }

    /// <summary>The area, to a few roundings however thin the ball is.</summary>
    public double Area { get; }

    /// <summary>A bound of the length of any vector whose coordinates are at most 1 in magnitude.</summary>
    public double Steepest { get; }

    /// <summary>A bound of the coordinates of any vector of length 1.</summary>
    public double Radius { get; }

    /// <summary>The distinct directions of some points of the unit circle, as the constructor takes them.</summary>
    public static SurdPoint[] Arrange(IEnumerable<SurdPoint> directions) => [.. new SortedSet<SurdPoint>(
        directions.Select(point => point.Y.Sign < 0 || (point.Y.IsZero && point.X.Sign < 0) ? -point : point),
        Comparer<SurdPoint>.Create((a, b) => b.Cross(a).Sign))];

    public int After(int facet) => facet + 1 == Facets ? 0 : facet + 1;

    public int Before(int facet) => (facet == 0 ? Facets : facet) - 1;

    /// <summary>The exact length of a vector.</summary>
    public Surd Length(SurdPoint vector)
    {
        // Around a convex polygon the products rise to one peak and fall to one trough, so climbing finds the peak.
        int facet = ApproxFacet(vector.X.Approximate(53).ToDouble(), vector.Y.Approximate(53).ToDouble());
        Surd length = Normals[facet].Dot(vector);
        foreach (int step in (ReadOnlySpan<int>)[1, Facets - 1])
        {
            while (Normals[(facet + step) % Facets].Dot(vector) is var next
                && ((next - length).Sign > 0 || length.Sign < 0))
            {
                (facet, length) = ((facet + step) % Facets, next);
            }
        }

        return length;
    }

    /// <summary>
    /// The length of a vector. If its coordinates were rounded once, it is off by less than six roundings of
    /// <see cref="Steepest"/> times the larger one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ApproxLength(double x, double y)
    {
        double length = 0;
        foreach (Point normal in ApproxNormals.AsSpan(0, ApproxNormals.Length / 2))
        {
            double product = Math.Abs((normal.X * x) + (normal.Y * y));
            length = product > length ? product : length;
        }

        return length;
    }

    /// <summary>The facet that gives a vector's length, as far as doubles tell.</summary>
    public int ApproxFacet(double x, double y)
    {
        (int best, double length) = (0, 0);
        for (int facet = 0; facet < ApproxNormals.Length; facet++)
        {
            double product = (ApproxNormals[facet].X * x) + (ApproxNormals[facet].Y * y);
            (best, length) = product > length ? (facet, product) : (best, length);
        }

        return best;
    }

    private static SurdPoint NormalOf(SurdPoint from, SurdPoint to) =>
        new((to.Y - from.Y) / from.Cross(to), (from.X - to.X) / from.Cross(to));

    private static Point ToApprox(SurdPoint point) =>
        new(point.X.Approximate(64).ToDouble(), point.Y.Approximate(64).ToDouble());
}
