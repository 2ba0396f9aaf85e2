namespace ExactVoronoi.Straight;

/// <summary>
/// Lee's step from order j to order j + 1. Each cell is divided by the Voronoi diagram of its candidates, the positions
/// that replace a member across its edges, and the old edges are dropped. That diagram enters the cell at the corners
/// where the candidate changes. So it is traced from those corners with in-circle tests alone, for vertices of any
/// degree.
/// </summary>
internal sealed class OrderKRefinement
{
    private readonly OrderKLevel level;
    private readonly Subdivision old;
    private readonly Subdivision map;
    private readonly NextOrderCandidates candidates;

    // By old half-edge: the new one that leaves its origin into its cell, if any.
    private readonly int[] intoCell;

    // By position: the last corner at which this candidate's run of edges ended. It is given by the cell, the half-edge
    // that leaves the corner, and the candidate across that half-edge.
    private readonly (int Cell, int HalfEdge, int Candidate)[] corners;

    // By old vertex: its new number, or 0 if it has none yet. The list is the inverse map.
    private readonly int[] newVertex;
    private readonly List<int> formerVertex = [Subdivision.Infinity];
    private readonly List<int> rays = [];
    private readonly List<int> ring = [];
    private readonly List<int> entries = [];
    private readonly List<int> onCircle = [];
    private readonly Stack<int> unfinished = [];

    private OrderKRefinement(OrderKLevel level, NextOrderCandidates candidates, int positionCount)
    {
        this.level = level;
        this.candidates = candidates;
        old = level.Map;

        // Level j has edges in proportion to 2j - 1. The capacity is 4% above that estimate.
        int order = level.Cells.Order;
        map = new Subdivision((int)(old.HalfEdgeCount * (order + 0.5) / (order - 0.5) * 0.52) + 16);
        intoCell = Subdivision.Allocate(old.HalfEdgeCount);
        newVertex = new int[old.VertexCount];
        corners = new (int, int, int)[positionCount];
        Array.Fill(corners, (Subdivision.None, 0, 0));
        formerVertex.Capacity = map.Leaving.Length;
        Array.Fill(intoCell, Subdivision.None);
    }

    public static OrderKLevel Next(
        OrderKLevel level, NextOrderCandidates candidates, int positionCount,
        LinePredicates predicates, CancellationToken token)
    {
        var step = new OrderKRefinement(level, candidates, positionCount);
        foreach (int start in level.Rings)
        {
            token.ThrowIfCancellationRequested();
            step.Divide(start);
        }

        step.LinkKeptVertices();
        AngularLinker.Link(step.map, CollectionsMarshal.AsSpan(step.rays), predicates, token);
        return step.NumberCells();
    }

    private void Divide(int start)
    {
        int cell = old.Cell[start];
        ring.Clear();
        old.GatherRing(start, ring);
        candidates.Gather(level, ring);
        FindEntries(cell);
        foreach (int left in entries)
        {
            (_, int halfEdge, int right) = corners[left];
            if (intoCell[halfEdge] == Subdivision.None)
            {
                int vertex = Keep(old.Origin[halfEdge]);
                intoCell[halfEdge] = map.Leaving[vertex] = StartEdge(vertex, left, right, cell);
                while (unfinished.TryPop(out int started))
                {
                    EndEdge(started, cell);
                }
            }
        }
    }

    /// <summary>
    /// Lists the candidates whose run of edges in the ring ends at a finite corner. Each has only one such run.
    /// </summary>
    private void FindEntries(int cell)
    {
        entries.Clear();
        int before = level.Candidate(ring[^1]);
        foreach (int halfEdge in CollectionsMarshal.AsSpan(ring))
        {
            int candidate = level.Candidate(halfEdge);
            if (candidate != before && old.Origin[halfEdge] != Subdivision.Infinity)
            {
                corners[before] = (cell, halfEdge, candidate);
                entries.Add(before);
            }

            before = candidate;
        }
    }

    /// <summary>
    /// Starts the edge between the regions of two candidates. Until NumberCells, it has the old cell on both sides.
    /// </summary>
    private int StartEdge(int vertex, int left, int right, int cell)
    {
        LineKey line = level.Farthest ? new LineKey(right, left) : new LineKey(left, right);
        int halfEdge = map.AddEdge(vertex, Subdivision.Infinity, line, cell, cell);
        unfinished.Push(halfEdge);
        return halfEdge;
    }

    /// <summary>
    /// Ends an edge at the cell's corner between the same two candidates, at infinity, or at a vertex with further
    /// candidates, from which new edges start.
    /// </summary>
    private void EndEdge(int halfEdge, int cell)
    {
        (int left, int right) = level.Farthest ? map.LineOf(halfEdge ^ 1) : map.LineOf(halfEdge);
        if (corners[right] is var end && end.Cell == cell && end.Candidate == left)
        {
            int corner = map.Origin[halfEdge ^ 1] = Keep(old.Origin[end.HalfEdge]);
            intoCell[end.HalfEdge] = map.Leaving[corner] = halfEdge ^ 1;
            return;
        }

        candidates.AtEndOf(left, right, onCircle);
        if (onCircle.Count == 0)
        {
            rays.Add(halfEdge ^ 1);
            return;
        }

        int vertex = map.Origin[halfEdge ^ 1] = AddVertex(Subdivision.None);
        int arriving = halfEdge;
        onCircle.Add(right);
        foreach (int candidate in onCircle)
        {
            int leaving = StartEdge(vertex, left, candidate, cell);
            map.Next[arriving] = leaving;
            (arriving, left) = (leaving ^ 1, candidate);
        }

        map.Next[arriving] = map.Leaving[vertex] = halfEdge ^ 1;
    }

    private int Keep(int oldVertex) =>
        newVertex[oldVertex] > 0 ? newVertex[oldVertex] : newVertex[oldVertex] = AddVertex(oldVertex);

    private int AddVertex(int former)
    {
        formerVertex.Add(former);
        return map.AddVertex();
    }

    /// <summary>
    /// An old vertex that is kept has one new edge in each of its old cells, in the same angular order.
    /// </summary>
    private void LinkKeptVertices()
    {
        for (int halfEdge = 0; halfEdge < intoCell.Length; halfEdge++)
        {
            if (intoCell[halfEdge] != Subdivision.None)
            {
                map.Next[intoCell[halfEdge] ^ 1] = intoCell[old.Next[halfEdge ^ 1]];
            }
        }
    }

    private OrderKLevel NumberCells()
    {
        (int[] ringOf, List<int> starts) = map.FindRings();
        int[] parents = [.. starts.Select(halfEdge => map.Cell[halfEdge])];
        int[] added = [.. starts.Select(halfEdge => map.Sides[level.Farthest ? halfEdge ^ 1 : halfEdge])];
        map.Cell = ringOf;
        return new OrderKLevel(
            map, level.Farthest, new OrderKMembers(level.Cells, parents, added), starts, formerVertex);
    }
}
