namespace ExactVoronoi.Curved;

/// <summary>Exact linear relations between costs, which make more curves meet in a point than chance would.</summary>
internal static class Relations
{
    /// <summary>
    /// Whether a + b = c + d as cost functions. Tours that share a middle stop are related in this way, and meet in
    /// vertices of degree four. If c = d, that route is the mean of the other two, and ties only where they do.
    /// </summary>
    public static bool SumsAreEqual(Route a, Route b, Route c, Route d)
    {
        if (a.First + a.Last + b.First + b.Last != c.First + c.Last + d.First + d.Last)
        {
            return false;
        }

        Span<int> left = [a.First, a.Last, b.First, b.Last];
        Span<int> right = [c.First, c.Last, d.First, d.Last];
        return AreSameSets(left, right) && (a.Inner + b.Inner - c.Inner - d.Inner).Sign == 0 &&
            (HaveSameLegs(a, b, c, d) || (a.ExactInner + b.ExactInner - c.ExactInner - d.ExactInner).Sign == 0);
    }

    /// <summary>Whether one route's inner length and one more leg are exactly as long as another's.</summary>
    public static bool PathsAreEqual(Route a, (int From, int To) legOfA, Route b, (int From, int To) legOfB)
    {
        Interval first = a.Inner + a.Foci.Distance(legOfA.From, legOfA.To);
        if ((first - b.Inner - a.Foci.Distance(legOfB.From, legOfB.To)).Sign != 0)
        {
            return false;
        }

        Span<long> left = stackalloc long[a.Sites.Length], right = stackalloc long[a.Sites.Length];
        (left[^1], right[^1]) = (Route.EndsOf(legOfA.From, legOfA.To), Route.EndsOf(legOfB.From, legOfB.To));
        WriteLegs(a, left);
        WriteLegs(b, right);
        return AreSameSets(left, right) || (a.ExactInner + a.Foci.ExactDistance(legOfA.From, legOfA.To) -
            b.ExactInner - a.Foci.ExactDistance(legOfB.From, legOfB.To)).Sign == 0;
    }

    /// <summary>
    /// The dimension of the space that the differences of some costs span. With a line, the costs are taken on that
    /// line only, where mirror images have one distance function.
    /// </summary>
    public static int Rank(IReadOnlyList<Route> routes, Line? line)
    {
        List<(int Pivot, Combination Row)> basis = [];
        Dictionary<(Rational, Rational), int> images = [];
        Combination origin = Cost(routes[0], line, images);
        bool constantRow = false;
        foreach (Route route in routes.Skip(1))
        {
            Combination row = Cost(route, line, images).Less(1, origin);
            foreach ((int pivot, Combination known) in basis)
            {
                row = row.Less(row.Weights.GetValueOrDefault(pivot) / known.Weights[pivot], known);
            }

            if (row.Weights.Count > 0)
            {
                basis.Add((row.Weights.Keys.Min(), row));
            }
            else
            {
                constantRow |= row.Constant.Sign != 0;
            }
        }

        return basis.Count + (constantRow ? 1 : 0);
    }

    /// <summary>
    /// Whether a and b together have the same legs as c and d, which makes their inner lengths equal.
    /// </summary>
    private static bool HaveSameLegs(Route a, Route b, Route c, Route d)
    {
        int legs = a.Sites.Length - 1;
        Span<long> left = stackalloc long[2 * legs];
        Span<long> right = stackalloc long[2 * legs];
        WriteLegs(a, left);
        WriteLegs(b, left[legs..]);
        WriteLegs(c, right);
        WriteLegs(d, right[legs..]);
        return AreSameSets(left, right);
    }

    private static void WriteLegs(Route route, Span<long> legs)
    {
        for (int stop = 1; stop < route.Sites.Length; stop++)
        {
            legs[stop - 1] =
                Route.EndsOf(route.Foci.OfSite[route.Sites[stop - 1]], route.Foci.OfSite[route.Sites[stop]]);
        }
    }

    private static bool AreSameSets<T>(Span<T> left, Span<T> right)
        where T : IEquatable<T>
    {
        left.Sort();
        right.Sort();
        return left.SequenceEqual(right);
    }

    private static Combination Cost(Route route, Line? line, Dictionary<(Rational, Rational), int> images)
    {
        Dictionary<int, Rational> weights = [];
        foreach (int end in new[] { route.First, route.Last }.Where(end => end != Route.NoFocus))
        {
            int focus = end;
            if (line is not null)
            {
                RationalPoint point = route.Foci.Points[end];
                (Rational, Rational) place = (line.Normal.Cross(point), line.At(point).Abs());
                focus = images.TryAdd(place, end) ? end : images[place];
            }

            weights[focus] = weights.GetValueOrDefault(focus) + 1;
        }

        return new Combination(weights, route.ExactInner);
    }

    /// <summary>A constant plus multiples, none zero, of the distances to foci.</summary>
    private sealed record Combination(Dictionary<int, Rational> Weights, RootSum Constant)
    {
        public Combination Less(Rational factor, Combination other) => new(
            Weights.Keys.Union(other.Weights.Keys)
                .Select(focus =>
                    (focus, Weight: Weights.GetValueOrDefault(focus) -
                        (factor * other.Weights.GetValueOrDefault(focus))))
                .Where(term => term.Weight.Sign != 0)
                .ToDictionary(term => term.focus, term => term.Weight),
            Constant - other.Constant.Times(factor));
    }
}
