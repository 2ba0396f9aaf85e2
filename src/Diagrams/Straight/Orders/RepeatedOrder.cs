namespace ExactVoronoi.Straight;

/// <summary>
/// Collects the order-k diagram of sites with repeated positions from the levels of the distinct ones. A level's edge
/// between a and b, with d rows ahead of both, is one of its edges if the cut falls among the rows of a and b:
/// d &lt; k &lt; d + rows(a) + rows(b).
/// </summary>
internal sealed class RepeatedOrder(Positions positions, int order)
{
    private readonly Subdivision map = new();

    // By half-edge: the cell on its left in its own level, and its two positions.
    private readonly List<(OrderKMembers Cells, int Cell, int Member, int Rival)> sources = [];

    // By cell of the last level: the number of its members' rows. By its vertex: the vertex here, or none yet.
    private int[] rowCounts = [];
    private int[] vertices = [];

    /// <summary>Takes the next level, starting with the first.</summary>
    public void Collect(Level level)
    {
        (Subdivision from, OrderKMembers cells) = (level.Map, level.Cells);
        int RowsBelow(int cell) => cells.Order > 1 ? rowCounts[cells.Parents[cell]] : 0;
        int VertexBelow(int vertex) => vertex == Subdivision.Infinity ? vertex
            : cells.Order > 1 && level.FormerVertex[vertex] is >= 0 and var former ? vertices[former]
            : Subdivision.None;

        rowCounts = [.. cells.Added.Select((site, cell) => RowsBelow(cell) + Rows(site))];
        vertices = [.. Enumerable.Range(0, from.VertexCount).Select(VertexBelow)];
        for (int halfEdge = 0; halfEdge < from.HalfEdgeCount; halfEdge += 2)
        {
            (int member, int rival) = (level.Member(halfEdge), level.Rival(halfEdge));
            if (from.Origin[halfEdge] != Subdivision.None && rowCounts[from.Cell[halfEdge]] is var count
                && count - Rows(member) < order && order < count + Rows(rival))
            {
                map.AddEdge(
                    Vertex(from.Origin[halfEdge]), Vertex(from.Origin[halfEdge + 1]), from.LineOf(halfEdge), 0, 0);
                sources.Add((cells, from.Cell[halfEdge], member, rival));
                sources.Add((cells, from.Cell[halfEdge + 1], rival, member));
            }
        }
    }

    /// <summary>Links and labels the edges, after the levels up to the order.</summary>
    public Subdivision Finish(OrderLabels labels, LinePredicates predicates, CancellationToken token)
    {
        AngularLinker.LinkAll(map, predicates, token);
        (map.Cell, List<int> starts) = map.FindRings();
        int[] sites = new int[order + 1];
        labels.Write(map, starts.Count, cell =>
        {
            // Just left of the edge, the other members come first, then its own member, then its rival.
            (OrderKMembers cells, int source, int member, int rival) = sources[starts[cell]];
            cells.Members(source, sites);
            sites[Array.IndexOf(sites, member)] = sites[cells.Order - 1];
            (sites[cells.Order - 1], sites[cells.Order]) = (member, rival);
            return sites;
        });
        return map;
    }

    private int Rows(int position) => positions.RowsAt(position).Length;

    private int Vertex(int ofLevel) =>
        vertices[ofLevel] == Subdivision.None ? vertices[ofLevel] = map.AddVertex() : vertices[ofLevel];
}
