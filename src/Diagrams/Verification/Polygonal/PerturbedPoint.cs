namespace ExactVoronoi.Verification;

/// <summary>
/// The symbolically perturbed point x + ε first + ε² second, and the distances from it under an A-metric.
/// </summary>
internal sealed class PerturbedPoint(UnitBall ball, Point[] sites, SurdPoint point, SurdPoint first, SurdPoint second)
{
    // This is far above the rounding error of a tour's length. A larger value would only leave more to exact
    // arithmetic.
    private const double RelativeError = 1.0 / (1L << 40);

    private readonly Dictionary<int, PerturbedNumber> distances = [];
    private readonly Dictionary<(int, int), PerturbedNumber> siteDistances = [];

    public Point Rounded { get; } = new(point.X.Approximate(64).ToDouble(), point.Y.Approximate(64).ToDouble());

    /// <summary>A bound on the error of any approximate cost of about this size.</summary>
    public double ErrorOf(double cost) =>
        RelativeError * ball.Steepest * ((ball.Radius * cost) + Math.Abs(Rounded.X) + Math.Abs(Rounded.Y));

    /// <summary>The sites of a tree whose approximate distance is at most this.</summary>
    public IEnumerable<int> Within(BoxTree tree, double distance) =>
        tree.Where(box => MayReach(box, distance)).Where(site => Approx(site) <= distance);

    /// <summary>Whether a box may hold a point within a distance.</summary>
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
