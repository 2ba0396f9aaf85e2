using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// What a <see cref="VertexSearch"/> finds in a convex domain: its special points, each listed once however often it is
/// met, and the parts about which nothing is proved.
/// </summary>
internal sealed class SpecialPointSet
{
    private readonly List<(int I, int J, int K, TripleTie Tie)> ties = [];
    private Route[] routes = [];
    private IConvexDomain domain = null!;

    public List<SpecialPoint> Specials { get; } = [];

    /// <summary>Outside these, <see cref="Specials"/> has every vertex of the domain.</summary>
    public List<Quadrilateral> Undecided { get; } = [];

    /// <summary>How many of the special points are vertices of three or four routes.</summary>
    public int VertexCount => ties.Count;

    public void Start(Route[] candidates, IConvexDomain within)
    {
        (routes, domain) = (candidates, within);
        ties.Clear();
        Specials.Clear();
        Undecided.Clear();
    }

    /// <inheritdoc cref="IConvexDomain.Side"/>
    public int SideOf(in Box place) => domain.Side(place);

    public void AddUndecided(in Box place) => Undecided.Add(Quadrilateral.Of(place));

    /// <summary>
    /// Adds an isolated tie of three routes, given by rising indices. It is a vertex unless another route is cheaper
    /// there. If doubles cannot tell, it is refined in double-doubles, and if that fails too, it is undecided.
    /// </summary>
    public void Add(TripleTie tie, int i, int j, int k)
    {
        if (TryAdd(tie, i, j, k))
        {
            return;
        }

        TripleTie? refined = tie.IsExtended ? null : TripleTie.Refine(routes[i], routes[j], routes[k], tie.Center);
        if (!(refined is { IsIsolated: true } better && better.Place.IsInside(tie.Isolation) &&
            TryAdd(better, i, j, k)))
        {
            AddUndecided(tie.Place);
        }
    }

    private bool TryAdd(in TripleTie tie, int i, int j, int k)
    {
        Box place = tie.Place;
        foreach (ref readonly (int I, int J, int K, TripleTie Tie) known in CollectionsMarshal.AsSpan(ties))
        {
            if ((known.I, known.J, known.K) == (i, j, k) && place.Meets(known.Tie.Place))
            {
                return place.IsInside(known.Tie.Isolation) || known.Tie.Place.IsInside(tie.Isolation);
            }
        }

        (int fourth, bool certain) = (-1, true);
        double cost = routes[i].ApproxCost(tie.Center.X, tie.Center.Y);

        // This is the first test of CostDifference.Sign, with the part that all candidates share computed once.
        double margin = (4 * tie.Half) + (CostLinearization.RelativeError * (cost + routes[i].Cancelled));
        for (int other = 0; other < routes.Length; other++)
        {
            Route candidate = routes[other];
            double candidateCost = candidate.ApproxCost(tie.Center.X, tie.Center.Y);
            if (candidateCost - cost > margin +
                (CostLinearization.RelativeError * (candidateCost + candidate.Cancelled)) ||
                other == i || other == j || other == k)
            {
                continue;
            }

            int order = tie.Compare(candidate, routes[i]);
            if (order < 0)
            {
                return true;
            }

            (certain, fourth) = order > 0 ? (certain, fourth) : (fourth < 0, other);
        }

        int side = domain.Side(place);
        if (side <= 0 || !certain || Arrange(tie, i, j, k, fourth) is not { } vertex)
        {
            return side < 0;
        }

        // Of four routes, the first three report the vertex.
        if (fourth < 0 || fourth > k)
        {
            ties.Add((i, j, k, tie));
            Specials.Add(vertex);
        }

        return true;
    }

    /// <summary>
    /// Makes the vertex of a tie. The routes go around it in the order of their gradients. A fourth route is accepted
    /// only if an exact relation shows that it is opposite one of the three.
    /// </summary>
    private SpecialPoint? Arrange(TripleTie tie, int i, int j, int k, int fourth)
    {
        (Route a, Route b, Route c) =
            tie.IsCounterclockwise ? (routes[i], routes[j], routes[k]) : (routes[i], routes[k], routes[j]);
        Route? d = fourth < 0 ? null : routes[fourth];
        SpecialPoint Vertex(Route first, Route second, Route third) =>
            new(SpecialPointKind.Vertex, tie.Center, tie.Half, first, second)
            {
                C = third,
                D = d,
                IsolationHalf = tie.IsolationHalf,
            };
        return d is null || Relations.SumsAreEqual(b, d, a, c) ? Vertex(a, b, c)
            : Relations.SumsAreEqual(c, d, a, b) ? Vertex(b, c, a)
            : Relations.SumsAreEqual(a, d, b, c) ? Vertex(c, a, b)
            : null;
    }
}
