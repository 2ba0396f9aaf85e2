namespace ExactVoronoi.Polygonal;

/// <summary>
/// A site or a tour. A closed tour costs d(x, first stop) + Inner + d(x, last stop) at x. An open tour lacks the last
/// term, and a site has only the first. Each cost is convex and piecewise linear.
/// </summary>
/// <param name="sites">The site, or the tour's stops.</param>
/// <param name="closed">Whether the distance to the last stop counts.</param>
/// <param name="inner">The length between the stops, as a constant. Null for a site.</param>
internal sealed class Candidate(int[] sites, bool closed = false, AffineForm? inner = null)
{
    public int[] Sites => sites;

    /// <summary>The one or two sites whose distances count.</summary>
    public int[] Ends { get; } = closed ? [sites[0], sites[^1]] : sites is [_] ? sites : [sites[0]];

    public AffineForm? Inner => inner;

    public Interval ApproxInner { get; } = inner?.Approx.W ?? default;

    /// <summary>The order of the tie rule.</summary>
    public static int Compare(Candidate a, Candidate b) => a.Sites.AsSpan().SequenceCompareTo(b.Sites);
}
