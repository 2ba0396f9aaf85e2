using System.Numerics;
using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that several meetings of curves are one point: because the equations are dependent, because they are so on
/// a mirror line or wall, or because the point is rational and can be put into them.
/// </summary>
internal sealed class StarProof(RouteCandidates contest, IntersectionTests junctions, FocusSet foci, Outline outline)
{
    private const int NewtonSteps = 6;

    // How well Newton's estimate is trusted when choosing which proofs to try. It proves nothing.
    private const double EstimateSlack = 1.0 / (1L << 40);

    private readonly HashSet<(Chart, long)> unproved = [];

    /// <summary>Whether all routes of the contest cost exactly the same at a corner of the window.</summary>
    public bool TieAtCorner(int corner)
    {
        (Interval x, Interval y) = contest.Chart.Corner(corner);
        return MayTie(contest.Routes, CenteredBox.Covering(x, y)) && Tie(contest.Routes, outline.Corners[corner]);
    }

    /// <summary>
    /// Whether some meetings, each of which is one point of the patch at most, are the same point if any.
    /// </summary>
    /// <param name="meetings">Two or more.</param>
    /// <param name="depth">The cell's depth. The costly proofs are tried at every other one.</param>
    /// <param name="exact">The point, if it was found to be rational.</param>
    public bool MeetingsCoincide(
        List<(Equation First, Equation Second)> meetings, int depth, out VertexDefinition? exact)
    {
        exact = null;
        (int involved, int wall) = (0, RouteCandidates.NoWall);
        foreach ((Equation first, Equation second) in meetings)
        {
            if (second.IsWall && wall != RouteCandidates.NoWall && wall != second.Wall)
            {
                return false;
            }

            involved |= (1 << first.I) | (1 << first.J) | (second.IsWall ? 0 : (1 << second.I) | (1 << second.J));
            wall = second.IsWall ? second.Wall : wall;
        }

        Route[] routes = involved == (1 << contest.Routes.Length) - 1 ? contest.Routes
            : Subset(contest.Routes, involved);
        if (wall == RouteCandidates.NoWall && routes is [var a, var b, var c, var d] &&
            (Relations.SumsAreEqual(a, d, b, c) || Relations.SumsAreEqual(a, c, b, d) ||
                Relations.SumsAreEqual(a, b, c, d)))
        {
            return true;
        }

        return contest.UsesTightBounds && depth % 2 == 0 && ProveByAlgebra(routes, wall, meetings[0], out exact);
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

    private bool MayTie(Route[] routes, CenteredBox patch)
    {
        DifferenceBounds probe = contest.Probe(patch);
        return routes.Skip(1).All(route => probe.Difference(routes[0], route).Sign(patch) == 0);
    }

    private bool ProveByAlgebra(
        Route[] routes, int wall, (Equation First, Equation Second) meeting, out VertexDefinition? exact)
    {
        exact = null;
        (Chart chart, CenteredBox patch) = (contest.Chart, contest.Box);
        (Chart, long) attempt = (chart, routes.Aggregate((long)wall, (sum, route) => unchecked(sum + route.Ends)));
        if (unproved.Contains(attempt))
        {
            return false;
        }

        Point guess = new IntersectionEstimator(contest).Estimate(meeting.First, meeting.Second, NewtonSteps);
        double slack = EstimateSlack * (Math.Abs(guess.X) + Math.Abs(guess.Y) + patch.HalfX + patch.HalfY);
        var near = new CenteredBox(guess.X, guess.Y, slack, slack);
        if (!MayTie(routes, near) || (wall != RouteCandidates.NoWall && chart.Wall(wall).Over(near).Sign(near) != 0))
        {
            return false;
        }

        List<Line> lines = ExactLines(routes, wall);
        foreach (RationalPoint point in RationalGuesses(routes, lines, chart.Frame.ToGlobal(guess), slack))
        {
            (Interval x, Interval y) = chart.ToLocal(point);
            if ((x - patch.X).Magnitude < patch.HalfX && (y - patch.Y).Magnitude < patch.HalfY &&
                (wall == RouteCandidates.NoWall || lines[0].At(point).Sign == 0) &&
                    MayTie(routes, CenteredBox.Covering(x, y)) &&
                    Tie(routes, point))
            {
                exact = new VertexDefinition.Exact(point);
                return true;
            }
        }

        if (wall == RouteCandidates.NoWall && Relations.Rank(routes, null) == 2)
        {
            return true;
        }

        // On such a line all differences are multiples of one, so all vanish where one that crosses the line does.
        if (lines.Take(wall == RouteCandidates.NoWall ? lines.Count : 1).FirstOrDefault(line =>
            Relations.Rank(routes, line) == 1) is { } mirror)
        {
            Jet plane = chart.Of(mirror).Over(patch);
            return junctions.SurelyMeet(plane, meeting.First.In(contest)) ||
                (!meeting.Second.IsWall && junctions.SurelyMeet(plane, meeting.Second.In(contest)));
        }

        unproved.Add(attempt);
        return false;
    }

    /// <summary>The wall, and then the distinct lines on which two of the routes tie.</summary>
    private List<Line> ExactLines(Route[] routes, int wall)
    {
        List<Line> lines = wall == RouteCandidates.NoWall ? [] : [outline.LineOf(wall)];
        for (int i = 0; i < routes.Length && lines.Count < 4; i++)
        {
            foreach (ZeroLine zero in routes.Skip(i + 1).SelectMany(other =>
                contest.BisectorOf(routes[i], other).ZeroLines))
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
        Route[] routes, List<Line> lines, DyadicPoint guess, double slack)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            foreach (Line other in lines.Skip(i + 1).Where(other => other.Normal.Cross(lines[i].Normal).Sign != 0))
            {
                yield return LineCrossing.Of(lines[i], other);
            }
        }

        yield return SimplestFraction.Near(guess, slack);
        foreach (int site in routes.SelectMany(route => route.Sites).Distinct())
        {
            yield return foci.Points[site];
        }
    }
}
