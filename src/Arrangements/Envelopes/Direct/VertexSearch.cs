using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Finds all vertices in a box of the root chart. It covers the box with parallelograms in which every three survivors
/// have three foci or tie once at most, and encloses their ties by Newton's method.
/// </summary>
/// <remarks>
/// Two halves cover their whole, so a point of the box lies in a whole chain of them, and its winners survive to the
/// end. But halves overlap and stick out. So a tie is checked against all routes, and against the vertices so far.
/// </remarks>
internal sealed class VertexSearch
{
    private const int MostRoutes = 64;
    private const int MostExamined = 5;
    private const int MostDepth = 48;
    private const int SquareLevels = 2;
    private const int MostBoxes = 1024;

    private readonly Screen screen = new();
    private readonly RoughMeeting meeting = new();
    private readonly TileVertices vertices = new();
    private readonly PlainEdges edges = new(MostRoutes);
    private readonly int[] lists = new int[MostRoutes * (MostDepth + 2)];
    private readonly Box[] enclosures = new Box[2];
    private Progress[] triples = [];
    private Route[] routes = [];
    private Box box;
    private Point? deadEnd;
    private int boxesLeft;

    public ReadOnlySpan<TileVertices.Found> Vertices => vertices.All;

    public ReadOnlySpan<Pinch> Pinches => edges.Pinches;

    /// <summary>How many parallelograms the last run took.</summary>
    public int Effort => MostBoxes - boxesLeft;

    /// <param name="candidates">Every route that can win in the box.</param>
    /// <param name="within">The box.</param>
    /// <param name="obstacle">The point on which the search closed in before it failed, if it did.</param>
    public bool TryRun(Route[] candidates, in Box within, out Point? obstacle)
    {
        (obstacle, deadEnd, boxesLeft) = (null, null, MostBoxes);
        if (candidates.Length > MostRoutes)
        {
            return false;
        }

        (routes, box) = (candidates, within);
        vertices.Start(routes, box);
        edges.Start(routes, box);
        int count = Key(0, 0, routes.Length);
        triples = triples.Length < count ? new Progress[2 * count] : triples;
        triples.AsSpan(0, count).Clear();
        for (int i = 0; i < routes.Length; i++)
        {
            lists[i] = i;
        }

        bool covered = TryCover(Parallelogram.Covering(box), lists.AsSpan(0, routes.Length), 0);
        obstacle = deadEnd;
        return covered;
    }

    /// <summary>The rank of a triple with i &lt; j &lt; k among all such.</summary>
    private static int Key(int i, int j, int k) => (k * (k - 1) * (k - 2) / 6) + (j * (j - 1) / 2) + i;

    private static Point Direction(double x, double y)
    {
        double scale = 1 / (Math.Abs(x) + Math.Abs(y));
        return new Point(x * scale, y * scale);
    }

    private bool TryCover(in Parallelogram shape, ReadOnlySpan<int> candidates, int depth)
    {
        if (depth > MostDepth || --boxesLeft < 0 || !shape.IsThick)
        {
            deadEnd = boxesLeft < 0 ? null : new Point(shape.X, shape.Y);
            return false;
        }

        if (!shape.MayMeet(box))
        {
            return true;
        }

        ReadOnlySpan<int> survivors = screen.Filter(routes, candidates, shape.Patch, shape.Steps);
        if (survivors.Length <= MostExamined && TrySettle(shape, survivors) && edges.TryNote(screen, survivors))
        {
            return true;
        }

        Span<int> next = lists.AsSpan(MostRoutes * (depth + 1), survivors.Length);
        survivors.CopyTo(next);
        (Parallelogram low, Parallelogram high) = Halve(shape, survivors.Length, depth);
        return !edges.NeedsCut && TryCover(low, next, depth + 1) && TryCover(high, next, depth + 1);
    }

    private (Parallelogram Low, Parallelogram High) Halve(in Parallelogram shape, int survivors, int depth)
    {
        // Far from a cluster, the bounds that drop routes shrink with the longer side, in whichever direction.
        if (depth < SquareLevels || (screen.IsFar && survivors > 3))
        {
            double excess = Math.Abs(shape.Ux) + Math.Abs(shape.Uy) - Math.Abs(shape.Vx) - Math.Abs(shape.Vy);
            return (excess > 0 ? shape.Swapped() : shape).Halves(0);
        }

        // An end that all survivors share bends no difference.
        (int first, int last) = (screen.TangentOf(0).First.Focus, screen.TangentOf(0).Last.Focus);
        for (int i = 1; i < survivors; i++)
        {
            (int one, int other) = (screen.TangentOf(i).First.Focus, screen.TangentOf(i).Last.Focus);
            first = first == one || first == other ? first : Route.NoFocus;
            last = last == one || last == other ? last : Route.NoFocus;
        }

        var bending = new Bending(shape);
        for (int i = 0; i < 2 * survivors; i++)
        {
            ref readonly Facet facet = ref screen.TangentOf(i >> 1);
            ref readonly Facet.End end = ref (i & 1) == 0 ? ref facet.First : ref facet.Last;
            if (end.Focus != first && end.Focus != last && end.Focus != Route.NoFocus)
            {
                bending.Add(end);
            }
        }

        return bending.Halves();
    }

    private bool TrySettle(in Parallelogram shape, ReadOnlySpan<int> survivors)
    {
        if (survivors.Length < 3)
        {
            return true;
        }

        Span<(int I, int J, int K)> meetings = stackalloc (int, int, int)[10];
        (Point u, Point v, int count) = (Direction(shape.Ux, shape.Uy), Direction(shape.Vx, shape.Vy), 0);
        for (int k = 2; k < survivors.Length; k++)
        {
            for (int j = 1; j < k; j++)
            {
                for (int i = 0; i < j; i++)
                {
                    if (TrySolveOutright(shape, survivors, i, j, k, u, v))
                    {
                        continue;
                    }

                    Meeting result = meeting.Examine(screen[i], screen[j], screen[k], u, v);
                    if (result == Meeting.Unknown)
                    {
                        return false;
                    }

                    meetings[count] = (survivors[i], survivors[j], survivors[k]);
                    count += result == Meeting.Once ? 1 : 0;
                }
            }
        }

        foreach ((int i, int j, int k) in meetings[..count])
        {
            if (TripleTie.Find(routes[i], routes[j], routes[k], shape) is not { } tie ||
                !shape.Contains(tie.X, tie.Y, tie.Radius) || !vertices.TryAdd(tie, i, j, k))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Settles three survivors with three foci, and if they may tie here does so for the whole box.</summary>
    private bool TrySolveOutright(
        in Parallelogram shape, ReadOnlySpan<int> survivors, int i, int j, int k, Point u, Point v)
    {
        (Route a, Route b, Route c) = (routes[survivors[i]], routes[survivors[j]], routes[survivors[k]]);
        ref Progress progress = ref triples[Key(survivors[i], survivors[j], survivors[k])];
        if (progress != Progress.Untried || !Apollonius.Applies(a, b, c))
        {
            return progress == Progress.Solved;
        }

        if (meeting.NeverTie(screen.TangentOf(i), screen.TangentOf(j), screen.TangentOf(k), u, v))
        {
            return true;
        }

        int count = Apollonius.Solve(a, b, c, enclosures);
        bool solved = count >= 0;
        foreach (Box place in enclosures.AsSpan(0, Math.Max(count, 0)))
        {
            bool outside =
                place.MinX > box.MaxX || place.MaxX < box.MinX || place.MinY > box.MaxY || place.MaxY < box.MinY;
            solved &= outside ||
                (TripleTie.Find(a, b, c, place.Center.X, place.Center.Y, shape) is { } tie &&
                    place.IsInside(tie.Isolation) && vertices.TryAdd(tie, survivors[i], survivors[j], survivors[k]));
        }

        progress = solved ? Progress.Solved : Progress.Failed;
        return solved;
    }

    /// <summary>What has come of solving a triple outright.</summary>
    private enum Progress : byte
    {
        Untried,
        Solved,
        Failed,
    }
}
