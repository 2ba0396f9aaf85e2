namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that near a point at which some routes tie, their diagram is a star: every edge is a
/// <see cref="Branch"/> from that point, and there is no other vertex. The curves may touch each other or a wall there,
/// to a high order, and may have a corner, a cusp or a saddle.
/// </summary>
/// <remarks>
/// Routes that another dominates near the point are dropped. Another vertex would need a branch to meet a wall, or the
/// branches of three routes' pairs to meet. So it is enough that the branches of one pair in each triple miss the zeros
/// of a second pair. Branches that lie on one straight ray do no harm, since the order of the costs on each side of
/// the ray stays the same along it.
/// </remarks>
internal sealed class LocalStar
{
    // The radii take far fewer than 2^40 roundings, with no cancellation.
    private const double Margin = 1 - (1.0 / 1024);

    private readonly TiePoint center;
    private readonly Dictionary<(long, long), PolarExpansion> expansions = [];
    private readonly Dictionary<PolarExpansion, BranchContact[]> contacts = [];

    /// <param name="center">The point.</param>
    /// <param name="routes">Routes with different ends that cost exactly the same there.</param>
    /// <param name="rays">The directions in which walls leave the point.</param>
    public LocalStar(TiePoint center, Route[] routes, IEnumerable<ExactVector> rays)
    {
        this.center = center;

        // By route: the radius within which another dominates it, or 0.
        double[] dominated = new double[routes.Length];
        for (int i = 0; i < routes.Length; i++)
        {
            for (int j = i + 1; j < routes.Length; j++)
            {
                if (dominated[i] == 0 && dominated[j] == 0 &&
                    Difference(routes[i], routes[j]) is { Sign: not 0, Radius: > 0 } pair)
                {
                    dominated[pair.Sign > 0 ? i : j] = pair.Radius;
                }
            }
        }

        Winners = [.. routes.Where((_, i) => dominated[i] == 0)];
        BranchContact[] walls = [.. rays.Select(ray => new BranchContact(ray.Unit(center.Levels + 1)))];
        Radius = Margin * Radii(walls).Concat(dominated.Where(radius => radius > 0)).Min();
    }

    public TiePoint Center => center;

    /// <summary>The routes that no other dominates.</summary>
    public Route[] Winners { get; }

    /// <summary>How far the star is proved. Zero or NaN if it is not.</summary>
    public double Radius { get; }

    /// <summary>The first route's cost less the second's.</summary>
    public PolarExpansion Difference(Route first, Route second)
    {
        if (!expansions.TryGetValue((first.Ends, second.Ends), out PolarExpansion? expansion))
        {
            List<int> subtracted = [.. second.EndFoci],
                added = [.. first.EndFoci.Where(end => !subtracted.Remove(end))];
            expansions[(first.Ends, second.Ends)] = expansion = new PolarExpansion(
                [.. added.Select(end => (1, center[end])), .. subtracted.Select(end => (-1, center[end]))],
                center.Levels + 1);
        }

        return expansion;
    }

    private IEnumerable<double> Radii(BranchContact[] walls)
    {
        yield return double.PositiveInfinity;
        for (int i = 0; i < Winners.Length; i++)
        {
            for (int j = i + 1; j < Winners.Length; j++)
            {
                PolarExpansion pair = Difference(Winners[i], Winners[j]);
                yield return walls.Select(wall => wall.RadiusFreeOf(pair)).Append(pair.Radius).Min();
                for (int k = j + 1; k < Winners.Length && pair.Radius > 0; k++)
                {
                    yield return RadiusOfTriple(
                        [pair, Difference(Winners[i], Winners[k]), Difference(Winners[j], Winners[k])]);
                }
            }
        }
    }

    /// <summary>Of three pairs at least one has no cusp, since a cusp has exactly one cone.</summary>
    private double RadiusOfTriple(PolarExpansion[] pairs)
    {
        PolarExpansion[] simplestFirst = [.. pairs.OrderBy(pair => pair.IsCusp).ThenBy(pair => pair.Order)];
        (PolarExpansion own, PolarExpansion other) = (simplestFirst[0], simplestFirst[1]);
        if (own.IsCusp || !(own.Radius > 0))
        {
            return 0;
        }

        if (!contacts.TryGetValue(own, out BranchContact[]? branches))
        {
            contacts[own] = branches = [.. own.Branches.Select(branch => new BranchContact(own, branch))];
        }

        return branches.Min(branch => branch.RadiusFreeOf(other));
    }
}
