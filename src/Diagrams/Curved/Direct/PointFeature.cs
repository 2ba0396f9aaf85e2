namespace ExactVoronoi.Curved;

/// <summary>A point that the edges of a cell must be joined to, or checked against.</summary>
/// <param name="Kind">What is there.</param>
/// <param name="Center">An estimate of the point.</param>
/// <param name="Half">Half the side of a square about the estimate that holds the point.</param>
/// <param name="A">The first route.</param>
/// <param name="B">The second.</param>
internal readonly record struct PointFeature(FeatureKind Kind, Point Center, double Half, Route A, Route B)
{
    /// <summary>The third route of a vertex.</summary>
    public Route? C { get; init; }

    /// <summary>The fourth route of a vertex, if it has four.</summary>
    public Route? D { get; init; }

    /// <summary>For a vertex: half the side of a square in which its first three routes tie nowhere else.</summary>
    public double IsolationHalf { get; init; }

    public Saddle? Saddle { get; init; }

    public Box Place => Around(Half);

    public Box Isolation => Around(IsolationHalf);

    /// <summary>Whether some route is proved to be cheaper than the first at the point.</summary>
    public bool IsRefutedBy(Route[] candidates)
    {
        foreach (Route candidate in candidates)
        {
            if (candidate.Key != A.Key && CostDifference.Sign(candidate, A, Center, 2 * Half) < 0)
            {
                return true;
            }
        }

        return false;
    }

    private Box Around(double half) => new(Center.X - half, Center.Y - half, Center.X + half, Center.Y + half);
}
