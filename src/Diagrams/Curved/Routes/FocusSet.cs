namespace ExactVoronoi.Curved;

/// <summary>
/// The sites as foci of distance functions. Coincident sites are one focus, named by the first of them.
/// </summary>
internal sealed class FocusSet
{
    public FocusSet(Point[] sites)
    {
        Points = sites;
        OfSite = new int[sites.Length];
        var first = new Dictionary<Point, int>(sites.Length);
        for (int site = 0; site < sites.Length; site++)
        {
            OfSite[site] = first.TryAdd(sites[site], site) ? site : first[sites[site]];
        }
    }

    public Point[] Points { get; }

    public int[] OfSite { get; }

    public Interval Distance(int a, int b) => Interval.Length(
        Interval.Rounded(Points[a].X - Points[b].X), Interval.Rounded(Points[a].Y - Points[b].Y));

    /// <summary>The length of a path through some sites, in double-doubles.</summary>
    public DoubleDouble ExtendedLength(ReadOnlySpan<int> path)
    {
        DoubleDouble sum = default;
        for (int stop = 1; stop < path.Length; stop++)
        {
            sum += (ExtendedPoint(path[stop - 1]) - ExtendedPoint(path[stop])).Length;
        }

        return sum;
    }

    public RealPoint<DoubleDouble> ExtendedPoint(int site) => new(Points[site].X, Points[site].Y);

    public RootSum ExactDistance(int a, int b) => RootSum.Root(SquaredDistance(a, b));

    public Dyadic SquaredDistance(int a, int b)
    {
        DyadicPoint step = (DyadicPoint)Points[a] - Points[b];
        return step.Dot(step);
    }
}
