using System.Runtime.InteropServices;
using ExactVoronoi.Arcs;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// The filter for tiles and their first cells. It finds a tile's vertices in plain doubles, and joins them to each
/// other and to the border's marks by their labels alone, with no cut inside. Where that proves nothing it records
/// nothing, and the tile is subdivided.
/// </summary>
/// <remarks>
/// With all vertices known and no closed curve, every edge runs from a start to an end. So if two labels have one start
/// and one end, those are joined. If they have more, each start is followed along its curve.
/// </remarks>
internal sealed class DirectSolver(RouteSketcher sketcher)
{
    private const int MostNarrowings = 5;

    private readonly VertexSearch search = new();
    private readonly ArcTracer tracer = new(sketcher.Guides);
    private readonly SliverTracer slivers = new(sketcher.Guides);
    private readonly List<Tip> tips = [];
    private readonly List<Tip> alike = [];

    // By a tip's owner: a smaller owner that edges connect it to, or itself.
    private readonly List<int> parts = [];
    private Route[] routes = [];

    /// <summary>How many parallelograms the last search took.</summary>
    public int Effort => search.Effort;

    public static bool Takes(RouteCell cell) => cell.Walls.Length == 0 && !cell.IsOutside && cell.Chart.IsRoot;

    /// <summary>Records the diagram in a cell that it <see cref="Takes"/>.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="winners">Receives the routes that win in it.</param>
    /// <param name="obstacle">The point that made the cell fail, if one did.</param>
    public bool TrySolve(RouteCell cell, List<Route> winners, out Point? obstacle)
    {
        (routes, obstacle) = (cell.Routes, null);
        tips.Clear();
        if (!TryAddMarks(cell.Marks) || !search.TryRun(routes, cell.Box, out obstacle))
        {
            return false;
        }

        RouteSketcher.Checkpoint before = sketcher.Save();
        parts.Clear();
        parts.Add(0);
        foreach (ref readonly TileVertices.Found vertex in search.Vertices)
        {
            AddVertex(vertex);
        }

        ulong seen = 0;
        if (!TryAddSaddles(cell, ref obstacle) || !TryJoin(cell.Box.Width + cell.Box.Height, ref seen) ||
            !IsConnected())
        {
            sketcher.Restore(before);
            return false;
        }

        for (int i = 0; i < routes.Length; i++)
        {
            bool wins = seen == 0 ? Label.Same(routes[i], cell.Ambient.Winner) : ((seen >> i) & 1) != 0;
            if (wins && Route.IndexIn(CollectionsMarshal.AsSpan(winners), routes[i]) < 0)
            {
                winners.Add(routes[i]);
            }
        }

        return true;
    }

    private bool TryAddMarks(Mark<Route>[] marks)
    {
        int from = marks.Length > 0 ? Route.IndexIn(routes, marks[0].From) : 0;
        foreach (Mark<Route> mark in marks)
        {
            int to = Route.IndexIn(routes, mark.To);
            if (from < 0 || to < 0 || mark.Crossing.Frame != Frame.Identity)
            {
                return false;
            }

            tips.Add(new Tip(Math.Min(from, to), Math.Max(from, to), mark.Enters, mark.Crossing.Id, 0,
                mark.Crossing.Span, mark.Crossing));
            from = to;
        }

        return true;
    }

    private void AddVertex(in TileVertices.Found vertex)
    {
        ReadOnlySpan<int> around = vertex.D < 0 ? [vertex.A, vertex.B, vertex.C]
            : [vertex.A, vertex.B, vertex.C, vertex.D];
        (Route a, Route b, Route c) = (routes[vertex.A], routes[vertex.B], routes[vertex.C]);
        (Box place, int owner, int from) = (vertex.Tie.Place, parts.Count, around[^1]);
        sketcher.AddVertex(
            new VertexRecord(null, a, b, b, c, Contest.NoWall, Frame.Identity, vertex.Tie.Isolation, place.Center));
        parts.Add(owner);
        foreach (int to in around)
        {
            // Going out between two labels, the later one counterclockwise is on the left.
            tips.Add(new Tip(
                Math.Min(from, to), Math.Max(from, to), to < from, sketcher.NextPort(), owner, place, null));
            from = to;
        }
    }

    private bool TryAddSaddles(RouteCell cell, ref Point? obstacle)
    {
        foreach (ref readonly Pinch pinch in search.Pinches)
        {
            if (!new SaddleVertex(sketcher, tips).TryAdd(cell, pinch, parts.Count))
            {
                obstacle = pinch.Place.Center;
                return false;
            }

            parts.Add(parts.Count);
        }

        return true;
    }

    private bool TryJoin(double size, ref ulong seen)
    {
        Span<Tip> all = CollectionsMarshal.AsSpan(tips);
        int joined = 0;
        for (int s = 0; s < all.Length; s++)
        {
            ref readonly Tip start = ref all[s];
            if (!start.IsStart)
            {
                continue;
            }

            (int count, int end) = (0, -1);
            for (int i = 0; i < all.Length; i++)
            {
                bool same = (all[i].Left == start.Left) & (all[i].Right == start.Right);
                (count, end) = (count + (same ? 1 : 0), same & !all[i].IsStart ? i : end);
            }

            (Route left, Route right, int firstGuide) =
                (routes[start.Left], routes[start.Right], sketcher.Guides.Count);
            bool isPlain = count == 2 && end >= 0 &&
                (FocalTerms.Of(left, right).IsHyperbolic || tracer.TryTrace(left, right, start, all[end]));
            if ((isPlain ? all[end] : Follow(start, left, right, size)) is not { } last)
            {
                return false;
            }

            (int one, int other) = (PartOf(start.Owner), PartOf(last.Owner));
            parts[Math.Max(one, other)] = Math.Min(one, other);
            sketcher.AddPiece(start.Node, last.Node, left, right, Contest.NoWall, firstGuide);
            (joined, seen) = (joined + 2, seen | (1UL << start.Left) | (1UL << start.Right));
        }

        return joined == all.Length;
    }

    /// <summary>Only cuts tell in which face an island lies, so every vertex must be joined to the border.</summary>
    private bool IsConnected()
    {
        int owner = 1;
        while (owner < parts.Count && parts[owner] != owner)
        {
            owner++;
        }

        return owner == parts.Count;
    }

    private int PartOf(int owner)
    {
        while (parts[owner] != owner)
        {
            owner = parts[owner];
        }

        return owner;
    }

    /// <summary>Finds the end of an edge among all tips of its curve, and adds its guide if it needs one.</summary>
    private Tip? Follow(in Tip start, Route left, Route right, double size)
    {
        alike.Clear();
        int own = 0;
        foreach (ref readonly Tip tip in CollectionsMarshal.AsSpan(tips))
        {
            if (tip.Left == start.Left && tip.Right == start.Right)
            {
                own = tip.Node == start.Node ? alike.Count : own;
                alike.Add(tip);
            }
        }

        Span<Tip> curve = CollectionsMarshal.AsSpan(alike);
        bool isBranch = FocalTerms.Of(left, right).IsHyperbolic;
        int end = -1;
        for (int round = 1; round <= MostNarrowings && end < 0; round++)
        {
            foreach (ref Tip tip in curve)
            {
                tip = tip with { Place = tracer.Narrow(left, right, tip) };
            }

            end = isBranch ? BranchOrder.Next(left, right, curve, own)
                : round == MostNarrowings ? slivers.Trace(left, right, curve, own, size / 2)
                : -1;
        }

        return end < 0 ? null : curve[end];
    }
}
