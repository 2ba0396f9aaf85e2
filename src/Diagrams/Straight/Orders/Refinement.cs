using System.Runtime.InteropServices;
using ExactVoronoi.Lines;

namespace ExactVoronoi.Straight.Orders;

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
    private readonly Rivals rivals;

    // By old half-edge: the new one that leaves its origin into its cell, if any.
    private readonly int[] spokes;

    // By position: the half-edge of the current cell that follows that rival's stretch of the boundary.
    private readonly int[] stretchEnd;

    // By old vertex: its new number. And the reverse.
    private readonly int[] survivor;
    private readonly List<int> formerVertex = [Subdivision.Infinity];
    private readonly List<int> rays = [];
    private readonly List<int> ring = [];
    private readonly List<int> onCircle = [];
    private readonly Stack<int> growing = [];

    private Refinement(Level level, Rivals rivals, int positionCount)
    {
        (this.level, old, this.rivals) = (level, level.Map, rivals);
        int order = level.Cells.Order;
        map = new Subdivision((int)(old.HalfEdgeCount * (order + 0.5) / (order - 0.5) * 0.52) + 16);
        (spokes, stretchEnd, survivor) = (new int[old.HalfEdgeCount], new int[positionCount], new int[old.VertexCount]);
        Array.Fill(spokes, Subdivision.None);
    }

    public static Level Next(Level level, Rivals rivals, int positionCount, Ruler ruler, CancellationToken token)
    {
        var step = new Refinement(level, rivals, positionCount);
        bool[] done = new bool[level.Cells.CellCount];
        for (int halfEdge = 0; halfEdge < step.old.HalfEdgeCount; halfEdge++)
        {
            if (step.old.Origin[halfEdge] != Subdivision.None && !done[step.old.Cell[halfEdge]])
            {
                token.ThrowIfCancellationRequested();
                done[step.old.Cell[halfEdge]] = true;
                step.Divide(halfEdge);
            }
        }

        step.LinkSurvivors();
        Fans.Link(step.map, CollectionsMarshal.AsSpan(step.rays), ruler, token);
        return step.NumberCells();
    }

    private void Divide(int start)
    {
        ring.Clear();
        old.GatherRing(start, ring);
        rivals.Gather(level, ring);
        foreach (int halfEdge in ring)
        {
            if (EndsStretch(halfEdge))
            {
                stretchEnd[level.Rival(halfEdge)] = halfEdge;
            }
        }

        foreach (int halfEdge in ring)
        {
            if (EndsStretch(halfEdge) && old.Next[halfEdge] is var next && spokes[next] == Subdivision.None)
            {
                int vertex = Survivor(old.Origin[next]);
                spokes[next] = map.Leaving[vertex] = Sprout(vertex, level.Rival(halfEdge), level.Rival(next), old.Cell[start]);
                while (growing.TryPop(out int sprout))
                {
                    Finish(sprout, old.Cell[start]);
                }
            }
        }
    }

    private bool EndsStretch(int halfEdge) =>
        old.Origin[halfEdge ^ 1] != Subdivision.Infinity && level.Rival(halfEdge) != level.Rival(old.Next[halfEdge]);

    /// <summary>Starts the edge between the regions of two rivals. Until the end, its cells are the old one.</summary>
    private int Sprout(int vertex, int left, int right, int cell)
    {
        LineKey line = level.Farthest ? new LineKey(right, left) : new LineKey(left, right);
        int halfEdge = map.AddEdge(vertex, Subdivision.Infinity, line, cell, cell);
        growing.Push(halfEdge);
        return halfEdge;
    }

    /// <summary>Ends an edge at the cell's corner between the same two rivals, at a third rival, or at infinity.</summary>
    private void Finish(int halfEdge, int cell)
    {
        (int left, int right) = level.Farthest ? map.LineOf(halfEdge ^ 1) : map.LineOf(halfEdge);
        int end = stretchEnd[right];
        if (old.Cell[end] == cell && old.Origin[end] != Subdivision.None && level.Rival(end) == right
            && EndsStretch(end) && level.Rival(old.Next[end]) == left)
        {
            int corner = map.Origin[halfEdge ^ 1] = Survivor(old.Origin[end ^ 1]);
            spokes[old.Next[end]] = map.Leaving[corner] = halfEdge ^ 1;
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
        return new Level(map, level.Farthest, new Lineage(level.Cells, parents, added), formerVertex);
    }
}
