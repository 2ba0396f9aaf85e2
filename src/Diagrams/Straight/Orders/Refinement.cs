using System.Runtime.InteropServices;

namespace ExactVoronoi.Straight;

/// <summary>
/// Lee's step from order j to order j + 1. Each cell is divided by the diagram of its rivals, the positions that
/// replace a member across its edges, and the old edges go. That diagram enters the cell at the corners where the
/// rival changes, so it is found from there with in-circle tests alone, at vertices of any degree.
/// </summary>
internal sealed class Refinement
{
    private readonly Level level;
    private readonly Subdivision old;
    private readonly Subdivision map;
    private readonly NextOrderCandidates rivals;

    // By old half-edge: the new one that leaves its origin into its cell, if any.
    private readonly int[] spokes;

    // By position: where that rival's stretch of a cell's boundary ended last, and which rival came next.
    private readonly (int Cell, int HalfEdge, int Rival)[] corners;

    // By old vertex: its new number. And the reverse.
    private readonly int[] survivor;
    private readonly List<int> formerVertex = [Subdivision.Infinity];
    private readonly List<int> rays = [];
    private readonly List<int> ring = [];
    private readonly List<int> entries = [];
    private readonly List<int> onCircle = [];
    private readonly Stack<int> growing = [];

    private Refinement(Level level, NextOrderCandidates rivals, int positionCount)
    {
        (this.level, old, this.rivals) = (level, level.Map, rivals);
        int order = level.Cells.Order;
        map = new Subdivision((int)(old.HalfEdgeCount * (order + 0.5) / (order - 0.5) * 0.52) + 16);
        (spokes, survivor) = (Subdivision.Room(old.HalfEdgeCount), new int[old.VertexCount]);
        Array.Fill(corners = new (int, int, int)[positionCount], (Subdivision.None, 0, 0));
        formerVertex.Capacity = map.Leaving.Length;
        Array.Fill(spokes, Subdivision.None);
    }

    public static Level Next(
        Level level, NextOrderCandidates rivals, int positionCount, LinePredicates predicates, CancellationToken token)
    {
        var step = new Refinement(level, rivals, positionCount);
        foreach (int start in level.Rings)
        {
            token.ThrowIfCancellationRequested();
            step.Divide(start);
        }

        step.LinkSurvivors();
        AngularLinker.Link(step.map, CollectionsMarshal.AsSpan(step.rays), predicates, token);
        return step.NumberCells();
    }

    private void Divide(int start)
    {
        int cell = old.Cell[start];
        ring.Clear();
        old.GatherRing(start, ring);
        rivals.Gather(level, ring);
        FindEntries(cell);
        foreach (int left in entries)
        {
            (_, int halfEdge, int right) = corners[left];
            if (spokes[halfEdge] == Subdivision.None)
            {
                int vertex = Survivor(old.Origin[halfEdge]);
                spokes[halfEdge] = map.Leaving[vertex] = Sprout(vertex, left, right, cell);
                while (growing.TryPop(out int sprout))
                {
                    Finish(sprout, cell);
                }
            }
        }
    }

    /// <summary>
    /// Lists the rivals whose stretch of the ring ends at a finite corner. Each has only one such stretch.
    /// </summary>
    private void FindEntries(int cell)
    {
        entries.Clear();
        int before = level.Rival(ring[^1]);
        foreach (int halfEdge in CollectionsMarshal.AsSpan(ring))
        {
            int rival = level.Rival(halfEdge);
            if (rival != before && old.Origin[halfEdge] != Subdivision.Infinity)
            {
                corners[before] = (cell, halfEdge, rival);
                entries.Add(before);
            }

            before = rival;
        }
    }

    /// <summary>Starts the edge between the regions of two rivals. Until the end, its cells are the old one.</summary>
    private int Sprout(int vertex, int left, int right, int cell)
    {
        LineKey line = level.Farthest ? new LineKey(right, left) : new LineKey(left, right);
        int halfEdge = map.AddEdge(vertex, Subdivision.Infinity, line, cell, cell);
        growing.Push(halfEdge);
        return halfEdge;
    }

    /// <summary>
    /// Ends an edge at the cell's corner between the same two rivals, at a third rival, or at infinity.
    /// </summary>
    private void Finish(int halfEdge, int cell)
    {
        (int left, int right) = level.Farthest ? map.LineOf(halfEdge ^ 1) : map.LineOf(halfEdge);
        if (corners[right] is var end && end.Cell == cell && end.Rival == left)
        {
            int corner = map.Origin[halfEdge ^ 1] = Survivor(old.Origin[end.HalfEdge]);
            spokes[end.HalfEdge] = map.Leaving[corner] = halfEdge ^ 1;
            return;
        }

        rivals.Ahead(left, right, onCircle);
        if (onCircle.Count == 0)
        {
            rays.Add(halfEdge ^ 1);
            return;
        }

        int vertex = map.Origin[halfEdge ^ 1] = AddVertex(Subdivision.None), arriving = halfEdge;
        onCircle.Add(right);
        foreach (int rival in onCircle)
        {
            int leaving = Sprout(vertex, left, rival, cell);
            (map.Next[arriving], arriving, left) = (leaving, leaving ^ 1, rival);
        }

        map.Next[arriving] = map.Leaving[vertex] = halfEdge ^ 1;
    }

    private int Survivor(int oldVertex) =>
        survivor[oldVertex] > 0 ? survivor[oldVertex] : survivor[oldVertex] = AddVertex(oldVertex);

    private int AddVertex(int former)
    {
        formerVertex.Add(former);
        return map.AddVertex();
    }

    /// <summary>A vertex that survives has one new edge in each of its old cells, in the same order.</summary>
    private void LinkSurvivors()
    {
        for (int halfEdge = 0; halfEdge < spokes.Length; halfEdge++)
        {
            if (spokes[halfEdge] != Subdivision.None)
            {
                map.Next[spokes[halfEdge] ^ 1] = spokes[old.Next[halfEdge ^ 1]];
            }
        }
    }

    private Level NumberCells()
    {
        (int[] ringOf, List<int> starts) = map.FindRings();
        int[] parents = [.. starts.Select(halfEdge => map.Cell[halfEdge])];
        int[] added = [.. starts.Select(halfEdge => map.Sides[level.Farthest ? halfEdge ^ 1 : halfEdge])];
        map.Cell = ringOf;
        return new Level(map, level.Farthest, new OrderKMembers(level.Cells, parents, added), starts, formerVertex);
    }
}
