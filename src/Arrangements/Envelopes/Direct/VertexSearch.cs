using System.Runtime.InteropServices;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Finds all vertices in a box of the root chart, and proves that no edge there closes or branches. It halves the box
/// until every three survivors tie once at most, and then encloses that point by Newton's method.
/// </summary>
internal sealed class VertexSearch
{
    private const int MostRoutes = 64;
    private const int MostExamined = 5;
    private const int MostDepth = 24;
    private const int MostBoxes = 1024;

    private readonly Screen screen = new();
    private readonly RoughMeeting meeting = new();
    private readonly List<Found> found = [];
    private readonly int[] lists = new int[MostRoutes * (MostDepth + 2)];

    // By pair of routes: which of four signs (of the slope along x or y) has failed to hold somewhere on their edges.
    private readonly byte[] lostTrends = new byte[MostRoutes * MostRoutes];
    private Route[] routes = [];
    private int boxesLeft;

    public ReadOnlySpan<Found> Vertices => CollectionsMarshal.AsSpan(found);

    public bool TryRun(Route[] candidates, in Box box)
    {
        if (candidates.Length > MostRoutes)
        {
            return false;
        }

        (routes, boxesLeft) = (candidates, MostBoxes);
        found.Clear();
        lostTrends.AsSpan(0, routes.Length * routes.Length).Clear();
        for (int i = 0; i < routes.Length; i++)
        {
            lists[i] = i;
        }

        return TryCover(box, lists.AsSpan(0, routes.Length), 0);
    }

    private bool TryCover(in Box box, ReadOnlySpan<int> candidates, int depth)
    {
        ReadOnlySpan<int> survivors = screen.Filter(routes, candidates, Patch.Covering(box));
        int before = found.Count;
        if (survivors.Length <= MostExamined && TrySettle(box, survivors) && TryNoteTrends(survivors))
        {
            return true;
        }

        CollectionsMarshal.SetCount(found, before);
        Span<int> next = lists.AsSpan(MostRoutes * (depth + 1), survivors.Length);
        survivors.CopyTo(next);
        Axis axis = box.Longer();
        (Box low, Box high) = box.Halves(axis, Axes.CutPosition(box.Min(axis), box.Max(axis)));
        return depth < MostDepth && --boxesLeft > 0 && TryCover(low, next, depth + 1) &&
            TryCover(high, next, depth + 1);
    }

    private bool TrySettle(in Box box, ReadOnlySpan<int> survivors)
    {
        Span<(int I, int J, int K)> meetings = stackalloc (int, int, int)[10];
        int count = 0;
        for (int k = 2; k < survivors.Length; k++)
        {
            for (int j = 1; j < k; j++)
            {
                for (int i = 0; i < j; i++)
                {
                    Meeting result = meeting.Examine(screen[i], screen[j], screen[k]);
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
            if (TripleTie.Find(routes[i], routes[j], routes[k], box) is not { } tie ||
                !TryAdd(tie, i, j, k, survivors, box))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Adds the one tie of three routes if it is a vertex in the box, and fails if that is uncertain.
    /// </summary>
    private bool TryAdd(in TripleTie tie, int i, int j, int k, ReadOnlySpan<int> survivors, in Box box)
    {
        Box place = tie.Place;
        if (!(place.MinX > box.MinX && place.MaxX < box.MaxX && place.MinY > box.MinY && place.MaxY < box.MaxY))
        {
            return false;
        }

        (int fourth, bool certain) = (-1, true);
        foreach (int other in survivors)
        {
            int order = other == i || other == j || other == k ? 1 : tie.Compare(routes[other]);
            if (order < 0)
            {
                return true;
            }

            (certain, fourth) = order > 0 ? (certain, fourth) : (fourth < 0, other);
        }

        // The labels go around a vertex in the order of their gradients. Of four, the first three report it.
        (int b, int c) = tie.IsCounterclockwise ? (j, k) : (k, j);
        Found? vertex = fourth < 0 ? new(i, b, c, -1, place, box)
            : AreOpposite(b, fourth, i, c) ? new(i, b, c, fourth, place, box)
            : AreOpposite(c, fourth, i, b) ? new(b, c, i, fourth, place, box)
            : AreOpposite(i, fourth, b, c) ? new(c, i, b, fourth, place, box)
            : null;
        if (vertex is not null && (fourth < 0 || fourth > k))
        {
            found.Add(vertex.Value);
        }

        return certain && vertex is not null;
    }

    private bool AreOpposite(int a, int b, int c, int d) =>
        Relations.SumsAreEqual(routes[a], routes[b], routes[c], routes[d]);

    /// <summary>
    /// A closed curve has gradients in every direction, so one slope that keeps its sign rules it out.
    /// </summary>
    private bool TryNoteTrends(ReadOnlySpan<int> survivors)
    {
        for (int j = 1; j < survivors.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                if (!FocalTerms.Of(routes[survivors[i]], routes[survivors[j]]).IsHyperbolic)
                {
                    Jet jet = screen.Difference(i, j);
                    (int alongX, int alongY) = (jet.Trend(Axis.X), jet.Trend(Axis.Y));
                    ref byte lost = ref lostTrends[(survivors[i] * routes.Length) + survivors[j]];
                    int now = lost | (alongX > 0 ? 0 : 1) | (alongX < 0 ? 0 : 2) | (alongY > 0 ? 0 : 4) | (alongY < 0
                        ? 0
                        : 8);
                    if (now == 15)
                    {
                        return false;
                    }

                    lost = (byte)now;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// A vertex with its three or four routes counterclockwise, a tight box, and one in which it is alone.
    /// </summary>
    public readonly record struct Found(int A, int B, int C, int D, Box Place, Box Isolation);
}
