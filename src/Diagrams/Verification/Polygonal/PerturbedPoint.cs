namespace ExactVoronoi.Verification;

/// <summary>
/// The symbolically perturbed point x + ε first + ε² second, and the distances from it under an A-metric.
/// </summary>
internal sealed class PerturbedPoint(UnitBall ball, Point[] sites, SurdPoint point, SurdPoint first, SurdPoint second)
{
    // Let u = 2^-53, k = Steepest · Radius, which is at least 1, and p = u Steepest |Rounded|. A distance is off by 6u
    // Steepest times the vector's larger coordinate. That is at most Radius times the true distance, and at most twice
    // Radius times the computed one, since some normal is within 45° of the vector. A cost has at most 9 terms, whose
    // sum takes 8 roundings, and the point is off by 2u |Rounded| in two of them. So a cost is off by 4p, plus 14uk of
    // the true cost or 20uk of the computed one. A cost that is truly no higher than one computed as c therefore comes
    // out below c + (1 + 14uk) (34uk c + 12p). This constant is 8192u, where 34u would do.
    private const double RelativeError = 1.0 / (1L << 40);

    private const double RootOfUnderflow = 1e-150;

    private readonly double errorFactor =
        RelativeError * ball.Steepest * (1 + (14 * Interval.Roundoff * ball.Steepest * ball.Radius));

    private readonly Dictionary<int, PerturbedNumber> distances = [];
    private readonly Dictionary<(int, int), PerturbedNumber> siteDistances = [];

    public Point Rounded { get; } = new(point.X.Approximate(64).ToDouble(), point.Y.Approximate(64).ToDouble());

    /// <summary>A bound on the errors of an approximate cost and of any that is no higher, together.</summary>
    public double ErrorOf(double cost) => RootOfUnderflow
        + (errorFactor * ((ball.Radius * cost) + Math.Abs(Rounded.X) + Math.Abs(Rounded.Y)));

    /// <summary>The sites of a tree whose approximate distance is at most this.</summary>
    public IEnumerable<int> Within(BoxTree tree, double distance) =>
        tree.Where(box => MayReach(box, distance)).Where(site => Approx(site) <= distance);

    /// <summary>
    /// Whether a box may hold a point within a distance. The ball lies in a square, which lies in a circle √2 times as
    /// wide. The factor 1.5 leaves 6% for the three roundings on each side.
    /// </summary>
    private bool MayReach(Box box, double distance) =>
        BoxTree.Distance(Rounded, box) <= 1.5 * ball.Radius * (distance + ErrorOf(distance));

    public double Approx(int site) => Approx(Rounded, sites[site]);

    public double Approx(int from, int to) => Approx(sites[from], sites[to]);

    public PerturbedNumber Exact(int site)
    {
        if (!distances.TryGetValue(site, out PerturbedNumber distance))
        {
            SurdPoint away = point - sites[site];
            distances[site] = distance = CandidateNormals(Rounded, sites[site])
                .Max(normal => new PerturbedNumber(normal.Dot(away), normal.Dot(first), normal.Dot(second)));
        }

        return distance;
    }

    public PerturbedNumber Exact(int from, int to)
    {
        (int, int) pair = (Math.Min(from, to), Math.Max(from, to));
        if (!siteDistances.TryGetValue(pair, out PerturbedNumber distance))
        {
            SurdPoint step = (SurdPoint)sites[from] - sites[to];
            siteDistances[pair] = distance = CandidateNormals(sites[from], sites[to])
                .Max(normal => new PerturbedNumber(normal.Dot(step), default, default));
        }

        return distance;
    }

    private static double Product(Point normal, Point from, Point to) =>
        (normal.X * (from.X - to.X)) + (normal.Y * (from.Y - to.Y));

    private double Approx(Point from, Point to)
    {
        double length = 0;
        foreach (Point normal in ball.ApproxNormals)
        {
            length = Math.Max(length, Product(normal, from, to));
        }

        return length;
    }

    /// <summary>The normals of the unit ball that may give the distance, as far as doubles can tell.</summary>
    private IEnumerable<SurdPoint> CandidateNormals(Point from, Point to)
    {
        double least = Approx(from, to) - ErrorOf(Approx(from, to));
        return ball.Normals.Where((_, facet) => Product(ball.ApproxNormals[facet], from, to) >= least);
    }
}
