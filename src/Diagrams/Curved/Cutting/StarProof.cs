namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that several intersections of curves in one cell are the same point, as at a vertex of degree four or more.
/// No numerical bound can show that, so the proofs are algebraic. If none applies, the cell is cut further.
/// </summary>
/// <remarks>
/// <para>The caller, <see cref="LeafTest"/>, has shown that each pair of curves intersects at most once, and goes on to
/// decide whether the vertex exists. There are three proofs.</para>
/// <para>The differences of the costs span a space of dimension two, so all vanish where two independent ones
/// do.</para>
/// <para>On a mirror line or a wall they span a space of dimension one, and Miranda's theorem shows that one of the
/// curves crosses that line in the box.</para>
/// <para>A rational point of the box satisfies all equations exactly. That point is then stored as the vertex.</para>
/// </remarks>
internal sealed class StarProof(RouteCandidates candidates, IntersectionTests tests, FocusSet foci, Outline outline)
{
    private const int NewtonSteps = 6;

    // How well Newton's estimate is trusted when choosing which proofs to try. It proves nothing.
    private const double EstimateError = 1.0 / (1L << 40);

    private readonly HashSet<(Chart, long)> unproved = [];

    /// <summary>Whether all candidates cost exactly the same at a corner of the window.</summary>
    public bool TieAtCorner(int corner)
    {
        (Interval x, Interval y) = candidates.Chart.Corner(corner);
        return MayTie(candidates.Routes, CenteredBox.Covering(x, y)) && Tie(candidates.Routes, outline.Corners[corner]);
    }

    /// <summary>
    /// Whether some intersections, each of which is at most one point of the box, are all the same point if they exist.
    /// </summary>
    /// <param name="intersections">Two or more.</param>
    /// <param name="depth">The cell's depth. The costly proofs are tried at every other one.</param>
    /// <param name="exact">The point, if it was found to be rational.</param>
    public bool IntersectionsCoincide(
        List<(Equation First, Equation Second)> intersections, int depth, out VertexDefinition? exact)
    {
        exact = null;
        (int involved, int wall) = (0, Outline.NoWall);
        foreach ((Equation first, Equation second) in intersections)
        {
            if (second.IsWall && wall != Outline.NoWall && wall != second.Wall)
            {
                return false;
            }

            involved |= (1 << first.I) | (1 << first.J) | (second.IsWall ? 0 : (1 << second.I) | (1 << second.J));
            wall = second.IsWall ? second.Wall : wall;
        }

        Route[] routes = involved == (1 << candidates.Routes.Length) - 1 ? candidates.Routes
            : Subset(candidates.Routes, involved);
        if (wall == Outline.NoWall && routes is [var a, var b, var c, var d] &&
            (Relations.SumsAreEqual(a, d, b, c) || Relations.SumsAreEqual(a, c, b, d) ||
                Relations.SumsAreEqual(a, b, c, d)))
        {
            return true;
        }

        return candidates.UsesTightBounds && depth % 2 == 0 &&
            ProveByAlgebra(routes, wall, intersections[0], out exact);
    }

    private static Route[] Subset(Route[] routes, int chosen)
    {
        var subset = new Route[BitOperations.PopCount((uint)chosen)];
        for (int i = 0; chosen != 0; chosen &= chosen - 1)
        {
            subset[i++] = routes[BitOperations.TrailingZeroCount(chosen)];
        }

        return subset;
    }

    private static bool Tie(Route[] routes, RationalPoint point)
    {
        RootSum cost = routes[0].ExactCost(point);
        return routes.Skip(1).All(route => (route.ExactCost(point) - cost).Sign == 0);
    }

    private bool MayTie(Route[] routes, CenteredBox box)
    {
        DifferenceBounds probe = candidates.Probe(box);
        return routes.Skip(1).All(route => probe.Difference(routes[0], route).Sign(box) == 0);
    }

    private bool ProveByAlgebra(
        Route[] routes, int wall, (Equation First, Equation Second) intersection, out VertexDefinition? exact)
    {
        exact = null;
        (Chart chart, CenteredBox box) = (candidates.Chart, candidates.Box);
        (Chart, long) attempt = (chart, routes.Aggregate((long)wall, (sum, route) => unchecked(sum + route.Ends)));
        if (unproved.Contains(attempt))
        {
            return false;
        }

        Point guess =
            new IntersectionEstimator(candidates).Estimate(intersection.First, intersection.Second, NewtonSteps);
        double error = EstimateError * (Math.Abs(guess.X) + Math.Abs(guess.Y) + box.HalfX + box.HalfY);
        var near = new CenteredBox(guess.X, guess.Y, error, error);
        if (!MayTie(routes, near) || (wall != Outline.NoWall && chart.Wall(wall).Over(near).Sign(near) != 0))
        {
            return false;
        }

        List<Line> lines = ExactLines(routes, wall);
        foreach (RationalPoint point in RationalGuesses(routes, lines, chart.Frame.ToGlobal(guess), error))
        {
            (Interval x, Interval y) = chart.ToLocal(point);
            bool isInBox = (x - box.X).Magnitude < box.HalfX && (y - box.Y).Magnitude < box.HalfY;
            if (isInBox && (wall == Outline.NoWall || lines[0].At(point).Sign == 0) &&
                MayTie(routes, CenteredBox.Covering(x, y)) && Tie(routes, point))
            {
                exact = new VertexDefinition.Exact(point);
                return true;
            }
        }

        if (wall == Outline.NoWall && Relations.Rank(routes, null) == 2)
        {
            return true;
        }

        // On such a line all differences are multiples of one, so all vanish where one that crosses the line does.
        if (lines.Take(wall == Outline.NoWall ? lines.Count : 1).FirstOrDefault(line =>
            Relations.Rank(routes, line) == 1) is { } mirror)
        {
            Jet plane = chart.Of(mirror).Over(box);
            return tests.SurelyMeet(plane, intersection.First.In(candidates)) ||
                (!intersection.Second.IsWall && tests.SurelyMeet(plane, intersection.Second.In(candidates)));
        }

        unproved.Add(attempt);
        return false;
    }

    /// <summary>The wall, and then the distinct lines on which two of the routes tie.</summary>
    private List<Line> ExactLines(Route[] routes, int wall)
    {
        List<Line> lines = wall == Outline.NoWall ? [] : [outline.LineOf(wall)];
        for (int i = 0; i < routes.Length && lines.Count < 4; i++)
        {
            foreach (ZeroLine zero in routes.Skip(i + 1).SelectMany(other =>
                candidates.BisectorOf(routes[i], other).ZeroLines))
            {
                if (!lines.Exists(zero.Line.Coincides))
                {
                    lines.Add(zero.Line);
                }
            }
        }

        return lines;
    }

    private IEnumerable<RationalPoint> RationalGuesses(
        Route[] routes, List<Line> lines, DyadicPoint guess, double error)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            foreach (Line other in lines.Skip(i + 1).Where(other => other.Normal.Cross(lines[i].Normal).Sign != 0))
            {
                yield return LineCrossing.Of(lines[i], other);
            }
        }

        yield return SimplestFraction.Near(guess, error);
        foreach (int site in routes.SelectMany(route => route.Sites).Distinct())
        {
            yield return foci.Points[site];
        }
    }
}
