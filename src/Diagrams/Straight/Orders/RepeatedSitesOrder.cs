namespace ExactVoronoi.Straight;

/// <summary>
/// Collects the order-k diagram of sites with repeated positions from the levels of the distinct positions. Take a
/// level's edge between the positions a and b, with d rows that rank before both. It is an edge of the order-k diagram
/// if rank k falls among the rows of a and b: d &lt; k &lt; d + rows(a) + rows(b).
/// </summary>
internal sealed class RepeatedSitesOrder(Positions positions, int order)
{
    private readonly Subdivision map = new();

    // By half-edge: the cell on its left in its own level, and its two positions.
    private readonly List<(OrderKMembers Cells, int Cell, int Member, int Candidate)> sources = [];

    // By cell of the last level: the number of its members' rows.
    private int[] rowCounts = [];

    // By vertex of the last level: its number in the map, or None if it has none yet.
    private int[] vertices = [];

    /// <summary>Takes the next level, starting with the first.</summary>
    public void Collect(OrderKLevel level)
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
            (int member, int candidate) = (level.Member(halfEdge), level.Candidate(halfEdge));
            if (from.Origin[halfEdge] != Subdivision.None && rowCounts[from.Cell[halfEdge]] is var count
                && count - Rows(member) < order && order < count + Rows(candidate))
            {
                map.AddEdge(
                    Vertex(from.Origin[halfEdge]), Vertex(from.Origin[halfEdge + 1]), from.LineOf(halfEdge), 0, 0);
                sources.Add((cells, from.Cell[halfEdge], member, candidate));
                sources.Add((cells, from.Cell[halfEdge + 1], candidate, member));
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
            // Just left of the edge, the other members rank first, then the edge's own member, and then the position
            // that replaces it across the edge.
            (OrderKMembers cells, int source, int member, int candidate) = sources[starts[cell]];
            cells.Members(source, sites);
            sites[Array.IndexOf(sites, member)] = sites[cells.Order - 1];
            (sites[cells.Order - 1], sites[cells.Order]) = (member, candidate);
            return sites;
        });
        return map;
    }

    private int Rows(int position) => positions.RowsAt(position).Length;

    private int Vertex(int ofLevel) =>
        vertices[ofLevel] == Subdivision.None ? vertices[ofLevel] = map.AddVertex() : vertices[ofLevel];
}
