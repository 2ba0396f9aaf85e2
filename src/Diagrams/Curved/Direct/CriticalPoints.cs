namespace ExactVoronoi.Curved;

/// <summary>
/// Examines the few points at which the edge between two routes with four different ends can branch, or around which it
/// can close. Once those are known, the edge needs no bounds, however thin the sliver that it runs around.
/// </summary>
/// <remarks>
/// <para>The gradient of g = |x - a| + |x - b| - |x - c| - |x - d| is a sum of unit vectors. Two pairs of unit vectors
/// have the same sum only if they are the same pair, or both sums are zero. So g is critical where the line ac meets
/// bd, or ad meets bc, outside both segments, and where the segments ab and cd cross.</para>
/// <para>Each half of g has a Hessian of rank one there. So unless the lines are parallel, the point is a saddle, or an
/// extremum if it lies beyond both ends of one route. At the focus a, g can have a minimum or be singular only if the
/// other three unit vectors add up to a length of 1 or less.</para>
/// <para>An edge branches only at such a point where both routes win. An innermost closed edge surrounds an extremum,
/// at which the inner route wins.</para>
/// </remarks>
internal sealed class CriticalPoints(SpecialPointSet result)
{
    // Where four foci are in line, cells are halved to this depth to confine what stays undecided.
    private const int DepthInLine = 12;

    // For each examined pair of routes, whether its critical points are isolated, and so were reported.
    private readonly Dictionary<long, bool> examined = [];

    // The ends of the current pair around which no edge without a vertex can close.
    private readonly List<int> unenclosed = [];
    private readonly DominanceFilter probe = new();
    private Route[] routes = [];

    public void Start(Route[] candidates)
    {
        routes = candidates;
        examined.Clear();
    }

    /// <summary>
    /// Reports the critical points of the pairs of candidates in the cell that was last filtered. False if the cell
    /// should be halved first.
    /// </summary>
    /// <remarks>
    /// At the top or the bottom of a closed edge the gradient points straight up, and where an edge branches it is
    /// zero. So a pair is examined only in a cell where its gradient may be one of those.
    /// </remarks>
    public bool TryNote(DominanceFilter filter, ReadOnlySpan<int> remaining, in Quadrilateral cell, int depth)
    {
        for (int j = 1; j < remaining.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                if (FocalTerms.Of(routes[remaining[i]], routes[remaining[j]]).IsHyperbolic)
                {
                    continue;
                }

                Jet jet = filter.Difference(i, j);
                if (jet.Trend(Axis.X) != 0 || jet.Trend(Axis.Y) < 0)
                {
                    continue;
                }

                long key = ((long)remaining[i] * routes.Length) + remaining[j];
                if (!examined.TryGetValue(key, out bool isolated))
                {
                    examined[key] = isolated = Examine(remaining[i], remaining[j]);
                }

                if (!isolated)
                {
                    if (depth >= DepthInLine)
                    {
                        result.Undecided.Add(cell);
                    }

                    return depth >= DepthInLine;
                }
            }
        }

        return true;
    }

    private static (double X, double Y) Unit(Point from, Point to)
    {
        (double x, double y) = (to.X - from.X, to.Y - from.Y);
        double length = Math.Sqrt((x * x) + (y * y));
        return (x / length, y / length);
    }

    /// <summary>Whether a cone at one end of a route is steeper than the three other distances together.</summary>
    private static bool MayBeMinimum(Point end, Point mate, Point c, Point d)
    {
        (double X, double Y) own = Unit(mate, end), first = Unit(c, end), second = Unit(d, end);
        (double x, double y) = (own.X - first.X - second.X, own.Y - first.Y - second.Y);

        // A component is off by 20 roundings: 5 in each unit vector, and 5 in the sums. Near 1 the square is then off
        // by 2 √2 · 20 + 2 < 60, of the 256 allowed.
        return !((x * x) + (y * y) > 1 + (4 * CostLinearization.RelativeError));
    }

    private bool Examine(int i, int j)
    {
        (Route one, Route other, Point[] foci) = (routes[i], routes[j], routes[i].Foci.Points);
        (int a, int b, int c, int d) = (one.First, one.Last, other.First, other.Last);
        if (LineIntersection.Of(foci[a], foci[c], foci[b], foci[d]) is not { } straight ||
            LineIntersection.Of(foci[a], foci[d], foci[b], foci[c]) is not { } crossed ||
            LineIntersection.Of(foci[a], foci[b], foci[c], foci[d]) is not { } between)
        {
            return false;
        }

        unenclosed.Clear();
        NoteBeyond(straight, i, j, c, d);
        NoteBeyond(crossed, i, j, d, c);
        if (!between.IsEmpty && between.First.MayBeInside && between.Second.MayBeInside)
        {
            // Each route wins along its own segment, from its ends to the saddle.
            var form = new Saddle.Form((a, b), (c, d), Beyond: false);
            bool isSaddle = between.First.IsInside && between.Second.IsInside && form.Holds(one, other);
            unenclosed.AddRange(isSaddle ? [a, b, c, d] : []);
            NoteBranching(between, i, j, isSaddle ? form : null);
        }

        NoteFocus(a, i, j, MayBeMinimum(foci[a], foci[b], foci[c], foci[d]));
        NoteFocus(b, i, j, MayBeMinimum(foci[b], foci[a], foci[c], foci[d]));
        NoteFocus(c, j, i, MayBeMinimum(foci[c], foci[d], foci[a], foci[b]));
        NoteFocus(d, j, i, MayBeMinimum(foci[d], foci[c], foci[a], foci[b]));
        return true;
    }

    /// <summary>Examines the point where the line from a to c meets that from b to d.</summary>
    /// <remarks>
    /// If a saddle's form holds, each route wins along a whole ray from one of its ends, but for the saddle itself. So
    /// no edge without a vertex closes around a point of either ray, and both extrema are on those.
    /// </remarks>
    private void NoteBeyond(in LineIntersection point, int i, int j, int c, int d)
    {
        (int a, int b) = (routes[i].First, routes[i].Last);
        Saddle.Form beyondAAndD = new((c, a), (b, d), Beyond: true), beyondBAndC = new((d, b), (a, c), Beyond: true);
        (bool first, bool second) = (beyondAAndD.Holds(routes[i], routes[j]), beyondBAndC.Holds(routes[i], routes[j]));
        unenclosed.AddRange(first ? [a, d] : []);
        unenclosed.AddRange(second ? [b, c] : []);
        if (point.IsEmpty || point.First.IsInside || point.Second.IsInside)
        {
            return;
        }

        NoteBranching(point, i, j,
            first && point.First.IsBefore && point.Second.IsAfter ? beyondAAndD
            : second && point.First.IsAfter && point.Second.IsBefore ? beyondBAndC
            : null);
        if (!first && !second && point.First.MayBeBefore && point.Second.MayBeBefore)
        {
            NoteMinimum(point.Center, point.Half, i, j);
        }

        if (!first && !second && point.First.MayBeAfter && point.Second.MayBeAfter)
        {
            NoteMinimum(point.Center, point.Half, j, i);
        }
    }

    private void NoteFocus(int focus, int own, int other, bool mayBeMinimum)
    {
        Point point = routes[own].Foci.Points[focus];
        if (mayBeMinimum)
        {
            NoteBranching(new LineIntersection(point, 0), own, other, null);
        }

        if (mayBeMinimum && !unenclosed.Contains(focus))
        {
            NoteMinimum(point, 0, own, other);
        }
    }

    /// <summary>A critical point matters if both routes may win there. Then it is a saddle, or undecided.</summary>
    private void NoteBranching(in LineIntersection point, int i, int j, Saddle.Form? form)
    {
        (Route one, Route other) = (routes[i], routes[j]);
        if (CostDifference.Sign(one, other, point.Center, 2 * point.Half) != 0)
        {
            return;
        }

        var special = new SpecialPoint(SpecialPointKind.Saddle, point.Center, point.Half, one, other);
        int side = result.SideOf(special.Place);
        if (side < 0)
        {
            return;
        }

        ReadOnlySpan<int> all = probe.IndicesBelow(routes.Length);
        ReadOnlySpan<int> winners = probe.Filter(routes, all, Quadrilateral.Of(special.Place), FilterEffort.Extended);
        if (!winners.Contains(i) || !winners.Contains(j))
        {
            return;
        }

        if (side > 0 && winners.Length == 2 && form is { } known)
        {
            result.Specials.Add(special with { Saddle = new Saddle(one.Foci, known) });
        }
        else
        {
            result.AddUndecided(special.Place);
        }
    }

    /// <summary>
    /// Reports a minimum unless some route is cheaper there. Every route is a tour that can be taken from anywhere, so
    /// this holds outside the domain too.
    /// </summary>
    private void NoteMinimum(Point center, double half, int inner, int outer)
    {
        var special = new SpecialPoint(SpecialPointKind.Minimum, center, half, routes[inner], routes[outer]);
        if (!special.IsRefutedBy(routes))
        {
            result.Specials.Add(special);
        }
    }
}
