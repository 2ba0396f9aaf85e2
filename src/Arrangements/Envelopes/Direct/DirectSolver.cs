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
/// and one end, those are joined.
/// </remarks>
internal sealed class DirectSolver(RouteSketcher sketcher)
{
    private readonly VertexSearch search = new();
    private readonly ArcTracer tracer = new(sketcher.Guides);
    private readonly List<Tip> tips = [];
    private Route[] routes = [];

    /// <summary>Records the diagram in a tile's cell, and lists the routes that win in it.</summary>
    public bool TrySolve(RouteCell cell, List<Route> winners)
    {
        routes = cell.Routes;
        tips.Clear();
        if (cell.Walls.Length > 0 || cell.IsOutside || !cell.Chart.IsRoot ||
            !TryAddMarks(cell.Marks) || !search.TryRun(routes, cell.Box))
        {
            return false;
        }

        RouteSketcher.Checkpoint before = sketcher.Save();
        foreach (ref readonly VertexSearch.Found vertex in search.Vertices)
        {
            AddVertex(vertex);
        }

        ulong seen = 0;
        if (!TryJoin(ref seen))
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

            tips.Add(new Tip(Math.Min(from, to), Math.Max(from, to), mark.Enters, mark.Crossing.Id, mark.Crossing.Span,
                mark.Crossing));
            from = to;
        }

        return true;
    }

    private void AddVertex(in VertexSearch.Found vertex)
    {
        ReadOnlySpan<int> around = vertex.D < 0 ? [vertex.A, vertex.B, vertex.C]
            : [vertex.A, vertex.B, vertex.C, vertex.D];
        (Route a, Route b, Route c) = (routes[vertex.A], routes[vertex.B], routes[vertex.C]);
        sketcher.AddVertex(
            new VertexRecord(null, a, b, b, c, Contest.NoWall, Frame.Identity, vertex.Isolation, vertex.Place.Center));
        int from = around[^1];
        foreach (int to in around)
        {
            // Going out between two labels, the later one counterclockwise is on the left.
            tips.Add(new Tip(
                Math.Min(from, to), Math.Max(from, to), to < from, sketcher.NextPort(), vertex.Place, null));
            from = to;
        }
    }

    private bool TryJoin(ref ulong seen)
    {
        ReadOnlySpan<Tip> all = CollectionsMarshal.AsSpan(tips);
        int joined = 0;
        foreach (ref readonly Tip start in all)
        {
            if (!start.IsStart)
            {
                continue;
            }

            (int alike, int end) = (0, -1);
            for (int i = 0; i < all.Length; i++)
            {
                bool same = (all[i].Left == start.Left) & (all[i].Right == start.Right);
                (alike, end) = (alike + (same ? 1 : 0), same & !all[i].IsStart ? i : end);
            }

            (Route left, Route right, int firstGuide) =
                (routes[start.Left], routes[start.Right], sketcher.Guides.Count);
            if (alike != 2 || end < 0 ||
                !(FocalTerms.Of(left, right).IsHyperbolic || tracer.TryTrace(left, right, start, all[end])))
            {
                return false;
            }

            sketcher.AddPiece(start.Node, all[end].Node, left, right, Contest.NoWall, firstGuide);
            (joined, seen) = (joined + 2, seen | (1UL << start.Left) | (1UL << start.Right));
        }

        return joined == all.Length;
    }
}
