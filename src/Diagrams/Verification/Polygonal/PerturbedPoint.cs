namespace ExactVoronoi.Verification;

/// <summary>The point x + ε first + ε² second, and the distances from it under an A-metric.</summary>
internal sealed class PerturbedPoint(UnitBall ball, Point[] sites, SurdPoint point, SurdPoint first, SurdPoint second)
{
    // Far above the rounding of a tour's length. A larger share would only leave more to exact arithmetic.
    private const double Share = 1.0 / (1L << 40);

    private readonly Dictionary<int, PerturbedNumber> distances = [];
    private readonly Dictionary<(int, int), PerturbedNumber> legs = [];

    public Point Near { get; } = new(point.X.Approximate(64).ToDouble(), point.Y.Approximate(64).ToDouble());

    /// <summary>A bound of the error of any rough cost near this one.</summary>
    public double ErrorOf(double cost) =>
        Share * ball.Steepest * ((ball.Radius * cost) + Math.Abs(Near.X) + Math.Abs(Near.Y));

    /// <summary>The sites of a tree whose approximate distance is at most this.</summary>
    public IEnumerable<int> Within(BoxTree tree, double distance) =>
        tree.Where(box => MayReach(box, distance)).Where(site => Approx(site) <= distance);

    /// <summary>Whether a box may hold a point within a distance.</summary>
    private bool MayReach(Box box, double distance) =>
        BoxTree.Distance(Near, box) <= 1.5 * ball.Radius * (distance + ErrorOf(distance));

    public double Approx(int site) => Approx(Near, sites[site]);

    public double Approx(int from, int to) => Approx(sites[from], sites[to]);

    public PerturbedNumber Exact(int site)
    {
        if (!distances.TryGetValue(site, out PerturbedNumber distance))
        {
            SurdPoint away = point - sites[site];
            distances[site] = distance = Likely(Near, sites[site])
                .Max(normal => new PerturbedNumber(normal.Dot(away), normal.Dot(first), normal.Dot(second)));
        }

        return distance;
    }

    public PerturbedNumber Exact(int from, int to)
    {
        if (!legs.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out PerturbedNumber leg))
        {
            SurdPoint step = (SurdPoint)sites[from] - sites[to];
            legs[(Math.Min(from, to), Math.Max(from, to))] = leg =
                Likely(sites[from], sites[to]).Max(normal => new PerturbedNumber(normal.Dot(step), default, default));
        }

        return leg;
    }

    private static double Product(Point normal, Point from, Point to) =>
        (normal.X * (from.X - to.X)) + (normal.Y * (from.Y - to.Y));

    private double Approx(Point from, Point to)
    {
        double length = 0;
        foreach (Point normal in ball.NearNormals)
        {
            length = Math.Max(length, Product(normal, from, to));
        }

        return length;
    }

    /// <summary>The normals that doubles cannot tell from the one that gives a distance.</summary>
    private IEnumerable<SurdPoint> Likely(Point from, Point to)
    {
        double least = Approx(from, to) - ErrorOf(Approx(from, to));
        return ball.Normals.Where((_, facet) => Product(ball.NearNormals[facet], from, to) >= least);
    }
}
