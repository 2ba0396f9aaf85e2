using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// Finds and proves all vertices in a convex domain of the root chart, in doubles and double-doubles. Each goes into
/// <see cref="Result"/> with its routes, a box that holds it, and a larger box in which they tie nowhere else. A part
/// where nothing can be proved is listed there as undecided, and is left to <see cref="LeafTest"/>.
/// </summary>
/// <remarks>
/// <para>A quadrilateral around the domain is halved until few candidates remain and every three of them are settled.
/// Two halves cover their whole, so each point of the domain lies in a chain of quadrilaterals, none of which drops its
/// winners. So no vertex is missed.</para>
/// <para>Uniqueness: if three routes have only three foci, <see cref="Apollonius"/> encloses all their ties in closed
/// form. Otherwise <see cref="IntersectionFilter"/> or <see cref="PairedBounds"/> shows that they tie at most once in
/// the quadrilateral.</para>
/// <para>Existence: <see cref="TripleTie"/> finds the tie by Newton's method and proves it by Kantorovich's theorem.
/// The tie is a vertex if no other route is cheaper there. It is checked against all routes of the domain, since it may
/// lie outside the quadrilateral in which it was found.</para>
/// </remarks>
internal sealed class VertexSearch
{
    private const int MostExamined = 5;
    private const int MostDepth = 96;

    // From these depths on, paired bounds are tried, and linearizations are refined whether or not they seem limited by
    // rounding.
    private const int PairedDepth = 3, ExtendedDepth = 32;

    // Every so many levels, the routes that only tie along a ray are looked for.
    private const int DepthForExact = 10;

    // Ordinary input takes a few cells for each route and vertex. Only a tie along a whole line takes this many.
    private const int CellsPerSpecial = 128, SpareCells = 1024;

    private readonly DominanceFilter filter = new();
    private readonly IntersectionFilter intersectionFilter = new();
    private readonly CriticalPoints criticalPoints;
    private readonly Box[] enclosures = new Box[2];
    private readonly Dictionary<long, bool> solvedTriples = [];
    private readonly HashSet<long> dominated = [];
    private int[] lists = [];
    private bool[] mayWin = [];
    private Route[] routes = [];
    private Box bounds;
    private bool stopsEarly;

    public VertexSearch() => criticalPoints = new CriticalPoints(Result);

    public SpecialPointSet Result { get; } = new();

    /// <summary>How many quadrilaterals the last run took.</summary>
    public int Effort { get; private set; }

    /// <summary>Whether the last run ended because it reached its limit of cells.</summary>
    public bool IsExhausted => Effort >= SpareCells + (CellsPerSpecial * (routes.Length + Result.VertexCount));

    /// <param name="candidates">Every route that can win in the domain, in the tie rule's order.</param>
    /// <param name="domain">The domain.</param>
    /// <param name="cell">A quadrilateral around it.</param>
    /// <param name="allOrNothing">Whether to stop at the first part that stays undecided.</param>
    public void Run(Route[] candidates, IConvexDomain domain, in Quadrilateral cell, bool allOrNothing)
    {
        (routes, bounds, stopsEarly) = (candidates, cell.Bounds, allOrNothing);
        Effort = 0;
        Result.Start(routes, domain);
        criticalPoints.Start(routes);
        solvedTriples.Clear();
        dominated.Clear();
        if (lists.Length < routes.Length * (MostDepth + 2))
        {
            (lists, mayWin) = (new int[2 * routes.Length * (MostDepth + 2)], new bool[2 * routes.Length]);
        }

        for (int i = 0; i < routes.Length; i++)
        {
            (lists[i], mayWin[i]) = (i, false);
        }

        Cover(cell, lists.AsSpan(0, routes.Length), 0, FilterEffort.Plain);
    }

    /// <summary>The candidates that may win after all, if the last run went to its end.</summary>
    public Route[] RemainingCandidates()
    {
        var remaining = new Route[mayWin.AsSpan(0, routes.Length).Count(true)];
        for (int i = 0, count = 0; count < remaining.Length; i++)
        {
            remaining[count] = routes[i];
            count += mayWin[i] ? 1 : 0;
        }

        return remaining;
    }

    private void Cover(in Quadrilateral cell, ReadOnlySpan<int> candidates, int depth, FilterEffort effort)
    {
        if (stopsEarly && Result.Undecided.Count > 0)
        {
            return;
        }

        if (IsExhausted)
        {
            Result.Undecided.Add(cell);
            Keep(candidates);
            return;
        }

        Effort++;
        ReadOnlySpan<int> remaining = filter.Filter(routes, candidates, cell, effort);
        if (remaining.Length <= MostExamined && TrySettle(cell, remaining) &&
            criticalPoints.TryNote(filter, remaining, cell, depth))
        {
            Keep(remaining);
            return;
        }

        if (depth >= MostDepth || (remaining.Length > MostExamined && filter.IsClusterWithinError()) ||
            Halve(cell, remaining.Length) is not { } halves)
        {
            Result.Undecided.Add(cell);
            Keep(remaining);
            return;
        }

        bool isLimitedByRounding =
            depth >= ExtendedDepth || (depth % 4 == 3 && filter.HasBounds && filter.IsLimitedByRounding());
        effort = effort == FilterEffort.Extended || isLimitedByRounding ? FilterEffort.Extended
            : depth >= PairedDepth ? FilterEffort.Paired
            : effort;
        Span<int> next = lists.AsSpan(routes.Length * (depth + 1), remaining.Length);
        remaining.CopyTo(next);
        next = depth % DepthForExact == DepthForExact - 1 && filter.HasBounds ? WithoutDominated(next) : next;
        Cover(halves.Left, next, depth + 1, effort);
        Cover(halves.Right, next, depth + 1, effort);
    }

    private Span<int> WithoutDominated(Span<int> remaining)
    {
        for (int i = remaining.Length - 1; i >= 0; i--)
        {
            foreach (int other in remaining)
            {
                long key = ((long)remaining[i] * routes.Length) + other;
                if (other != remaining[i] && (dominated.Contains(key) ||
                    BisectorFacts.IsDominated(routes[remaining[i]], routes[other])))
                {
                    dominated.Add(key);
                    remaining[(i + 1)..].CopyTo(remaining[i..]);
                    remaining = remaining[..^1];
                    break;
                }
            }
        }

        return remaining;
    }

    private void Keep(ReadOnlySpan<int> remaining)
    {
        foreach (int candidate in remaining)
        {
            mayWin[candidate] = true;
        }
    }

    private Quadrilateral.Halves? Halve(in Quadrilateral cell, int remaining)
    {
        // An end that all candidates share cancels in every difference.
        (int first, int last) = (filter.TangentOf(0).First.Focus, filter.TangentOf(0).Last.Focus);
        for (int i = 1; i < remaining; i++)
        {
            (int one, int other) = (filter.TangentOf(i).First.Focus, filter.TangentOf(i).Last.Focus);
            first = first == one || first == other ? first : Route.NoFocus;
            last = last == one || last == other ? last : Route.NoFocus;
        }

        var heuristic = new SplitHeuristic(cell);
        for (int i = 0; i < 2 * remaining; i++)
        {
            ref readonly CostLinearization linearization = ref filter.TangentOf(i >> 1);
            ref readonly CostLinearization.End end =
                ref (i & 1) == 0 ? ref linearization.First : ref linearization.Last;
            if (end.Focus != first && end.Focus != last && end.Focus != Route.NoFocus)
            {
                heuristic.Add(end);
            }
        }

        return heuristic.Halve(cell);
    }

    /// <summary>Whether every three candidates are proved not to tie in a cell, or have their tie recorded.</summary>
    private bool TrySettle(in Quadrilateral cell, ReadOnlySpan<int> remaining)
    {
        if (remaining.Length < 3)
        {
            return true;
        }

        Span<(int I, int J, int K)> triples = stackalloc (int, int, int)[10];
        int count = 0;
        for (int k = 2; k < remaining.Length; k++)
        {
            for (int j = 1; j < k; j++)
            {
                for (int i = 0; i < j; i++)
                {
                    if (TrySolveOutright(remaining, i, j, k))
                    {
                        continue;
                    }

                    IntersectionVerdict verdict = intersectionFilter.Examine(filter[i], filter[j], filter[k]);
                    if (verdict == IntersectionVerdict.Unknown && filter.UsesPairedBounds)
                    {
                        verdict = ExamineByPairedBounds(cell, i, j, k);
                    }

                    if (verdict == IntersectionVerdict.Unknown)
                    {
                        return false;
                    }

                    triples[count] = (remaining[i], remaining[j], remaining[k]);
                    count += verdict == IntersectionVerdict.Once ? 1 : 0;
                }
            }
        }

        foreach ((int i, int j, int k) in triples[..count])
        {
            if (TripleTie.Find(routes[i], routes[j], routes[k], cell.Center, cell.Bounds) is not { } tie ||
                !cell.SurelyContains(tie.Center, tie.IsIsolated ? tie.Half : 2 * tie.IsolationHalf))
            {
                return false;
            }

            Result.Add(tie, i, j, k);
        }

        return true;
    }

    /// <summary>Takes the two differences that vary least, so that a tiny one is not lost in a sum.</summary>
    private IntersectionVerdict ExamineByPairedBounds(in Quadrilateral cell, int i, int j, int k)
    {
        if (!PairedBounds.MayHelp(filter[i], filter[j]) && !PairedBounds.MayHelp(filter[i], filter[k]) &&
            !PairedBounds.MayHelp(filter[j], filter[k]))
        {
            return IntersectionVerdict.Unknown;
        }

        (Point u, Point v) = (cell.U, cell.V);
        PairedBounds a = filter.PairedDifference(i, j, u, v), b = filter.PairedDifference(i, k, u, v),
            c = filter.PairedDifference(j, k, u, v);
        (double sizeA, double sizeB, double sizeC) = (a.Variation, b.Variation, c.Variation);
        return sizeC >= sizeA && sizeC >= sizeB ? PairedBounds.Examine(a, b)
            : sizeB >= sizeA ? PairedBounds.Examine(a, c)
            : PairedBounds.Examine(b, c);
    }

    /// <summary>
    /// Settles three candidates that have only three foci. If they may tie here, they are solved once for the whole
    /// domain.
    /// </summary>
    private bool TrySolveOutright(ReadOnlySpan<int> remaining, int i, int j, int k)
    {
        (int first, int second, int third) = (remaining[i], remaining[j], remaining[k]);
        if (!Apollonius.Applies(routes[first], routes[second], routes[third]))
        {
            return false;
        }

        long key = ((((long)first * routes.Length) + second) * routes.Length) + third;
        if (solvedTriples.TryGetValue(key, out bool solved))
        {
            return solved;
        }

        return intersectionFilter.NeverTie(filter.TangentOf(i), filter.TangentOf(j), filter.TangentOf(k)) ||
            (solvedTriples[key] = TrySolveOutright(first, second, third));
    }

    /// <summary>
    /// Proves the ties that <see cref="Apollonius"/> encloses. Each has a box of its own, so a proved tie that meets
    /// just one of the boxes is the tie of that box.
    /// </summary>
    private bool TrySolveOutright(int i, int j, int k)
    {
        int count = Apollonius.Solve(routes[i], routes[j], routes[k], enclosures);
        for (int root = 0; root < count; root++)
        {
            Box place = enclosures[root];
            if (!place.Meets(bounds))
            {
                continue;
            }

            if (TripleTie.Find(routes[i], routes[j], routes[k], place.Center, bounds) is not { } tie ||
                (count == 2 && (tie.IsIsolated ? tie.Place : tie.Isolation).Meets(enclosures[1 - root])))
            {
                return false;
            }

            Result.Add(tie, i, j, k);
        }

        return count >= 0;
    }
}
