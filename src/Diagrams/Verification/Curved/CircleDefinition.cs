namespace ExactVoronoi.Verification;

/// <summary>
/// The definition of the diagram of circles. Adding the largest radius to every cost changes no comparison, and makes
/// each cost a length that is not negative: the distance to the center, plus the largest radius minus the circle's own.
/// </summary>
internal sealed class CircleDefinition : RouteDefinition
{
    private readonly Rational[] shortfalls;
    private readonly Dyadic[] dyadicShortfalls;
    private readonly double[] radii;
    private readonly Dictionary<BoxTree, double> largestRadius = [];
    private readonly bool[] isRepeated;

    public CircleDefinition(PointSet sites, CircleRadii exactRadii)
        : base(new SitePool(sites, null, int.MaxValue))
    {
        Rational[] exact = [.. Enumerable.Range(0, sites.Count).Select(site => exactRadii.Of(site, sites.Scale))];
        Rational largest = exact.Max();
        radii = Array.ConvertAll(exact, radius => radius.ToDouble());
        shortfalls = Array.ConvertAll(exact, radius => largest - radius);
        dyadicShortfalls = Array.ConvertAll(shortfalls, shortfall => shortfall.ToDyadic(Bits384.Bits + 8));
        HashSet<(Point, Rational)> seen = [];
        isRepeated = [.. exact.Select((radius, site) => !seen.Add((Pool.Points[site], radius)))];
        FindLargestRadius(Pool.Trees[0]);
    }

    public override bool IsOpen => true;

    public override string? LabelFault(Region region) =>
        region.Sites is [var site] && site == region.Index ? null : $"{region} is not that of the site of its index.";

    public override RootSum Inner(IReadOnlyList<int> tour) => RootSum.From(shortfalls[tour[0]]);

    public override T Length<T>(IReadOnlyList<int> tour, RealPoint<T> home) =>
        (At<T>(tour[0]) - home).Length + T.From(dyadicShortfalls[tour[0]]);

    /// <summary>
    /// Filters in doubles: lists every circle that may cost no more than the known one. The caller computes their
    /// costs.
    /// </summary>
    public override List<int[]> Candidates(DyadicPoint home, IReadOnlyList<int> known)
    {
        Point point = home.ToPoint();
        double DistanceTo(int site) => BoxTree.Distance(point, Box.Around([Pool.Points[site]]));

        // Each term of a comparison takes fewer than eight roundings, and so does the point.
        const double RelativeError = 64 * Interval.Roundoff;
        double limit = (DistanceTo(known[0]) * (1 + RelativeError)) - (radii[known[0]] * (1 - RelativeError))
            + (RelativeError * (Math.Abs(point.X) + Math.Abs(point.Y)));
        bool Reaches(double distance, double radius) =>
            (distance * (1 - RelativeError)) - (radius * (1 + RelativeError)) <= limit;

        List<int[]> found = [];
        Stack<BoxTree> pending = new([Pool.Trees[0]]);
        while (pending.TryPop(out BoxTree? node))
        {
            if (node.Halves is var (low, high) && Reaches(BoxTree.Distance(point, node.Box), largestRadius[node]))
            {
                pending.Push(high);
                pending.Push(low);
            }

            found.AddRange(node.Sites.Where(site => !isRepeated[site] && Reaches(DistanceTo(site), radii[site]))
                .Select(site => new[] { site }));
        }

        return found;
    }

    private double FindLargestRadius(BoxTree node) => largestRadius[node] = node.Halves is var (low, high)
        ? Math.Max(FindLargestRadius(low), FindLargestRadius(high))
        : node.Sites.Max(site => radii[site]);
}
