namespace ExactVoronoi.Curved;

/// <summary>
/// A point that the edges of a cell must be joined to, or checked against. It lies in the square with the half side
/// <c>Half</c> about <c>Center</c>. A and B are its first two routes, as <see cref="SpecialPointKind"/> describes.
/// </summary>
internal readonly record struct SpecialPoint(SpecialPointKind Kind, Point Center, double Half, Route A, Route B)
{
    /// <summary>The third route of a vertex.</summary>
    public Route? C { get; init; }

    /// <summary>The fourth route of a vertex, if it has four.</summary>
    public Route? D { get; init; }

    /// <summary>For a vertex: half the side of a square in which its first three routes tie nowhere else.</summary>
    public double IsolationHalf { get; init; }

    public Saddle? Saddle { get; init; }

    public Box Place => Box.Around(Center, Half);

    public Box Isolation => Box.Around(Center, IsolationHalf);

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
}
