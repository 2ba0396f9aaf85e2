using System.Collections;

namespace ExactVoronoi.Straight;

/// <summary>
/// Where the edges of an upper subdivision run in a lower one that covers the plane. Finding this takes time only in
/// the cells that they meet, and adds only vertices with no edge to the lower one.
/// </summary>
internal sealed class OverlayZone
{
    private readonly Subdivision lower;
    private readonly Subdivision upper;
    private readonly LinePredicates predicates;
    private readonly LineWalker walker;

    // By upper vertex: its place in the lower subdivision, and its number there.
    private readonly LocateResult[] places;
    private readonly int[] nodes;
    private readonly BitArray traced;

    // Vertices with close numbers are close in the plane and in memory, so the least goes first.
    private readonly PriorityQueue<int, int> waiting = new();

    public OverlayZone(Subdivision lower, Subdivision upper, LinePredicates predicates, CancellationToken token)
    {
        (this.lower, this.upper, this.predicates, walker) =
            (lower, upper, predicates, new LineWalker(lower, predicates));
        (places, nodes) = (new LocateResult[upper.VertexCount], new int[upper.VertexCount]);
        traced = new BitArray(upper.HalfEdgeCount / 2);
        Chords.Capacity = upper.HalfEdgeCount;
        Array.Fill(nodes, Subdivision.None);
        Settle(Subdivision.Infinity, LocateResult.Infinity, default);
        TraceWaiting(token);
        TraceOutlines(token);
    }

    /// <summary>The new vertices inside lower edges.</summary>
    public List<Cut> Cuts { get; } = [];

    /// <summary>The pieces of upper half-edges that run through a lower cell.</summary>
    public List<(int From, int To, int Source, int Cell)> Chords { get; } = [];

    /// <summary>The upper half-edge that runs along a lower one, by the vertex where the piece starts.</summary>
    public Dictionary<(int From, int Along), int> Overlaps { get; } = [];

    /// <summary>A window's rings do not reach infinity. Each is found by a walk from the one before.</summary>
    private void TraceOutlines(CancellationToken token)
    {
        for (int vertex = 1, previous = Subdivision.Infinity; vertex < upper.VertexCount; vertex++)
        {
            if (nodes[vertex] == Subdivision.None && upper.Leaving[vertex] != Subdivision.None)
            {
                SymbolicPoint corner = upper.PointOf(vertex, predicates);
                LineKey approach = previous == Subdivision.Infinity
                    ? LineKey.Level(corner.Corner)
                    : LineKey.Wall(upper.PointOf(previous, predicates).Corner, corner.Corner);
                Settle(vertex, walker.Find(places[previous], approach, corner), corner);
                TraceWaiting(token);
                previous = vertex;
            }
        }
    }

    private void TraceWaiting(CancellationToken token)
    {
        List<int> fan = [];
        while (waiting.TryDequeue(out int vertex, out _))
        {
            fan.Clear();
            upper.GatherFan(vertex, fan);
            foreach (int halfEdge in fan)
            {
                token.ThrowIfCancellationRequested();
                if (!traced[halfEdge >> 1])
                {
                    traced[halfEdge >> 1] = true;
                    Trace(halfEdge);
                }
            }
        }
    }

    private void Trace(int source)
    {
        (LineKey line, int target) = (upper.LineOf(source), upper.Origin[source ^ 1]);
        SymbolicPoint? goal = target == Subdivision.Infinity ? null : upper.PointOf(target, predicates);
        (LocateResult place, int from) = (places[upper.Origin[source]], nodes[upper.Origin[source]]);
        for (bool arrived = false; !arrived;)
        {
            LocateResult stretch = walker.Leave(place, line);
            (place, arrived) = walker.Run(stretch, line, goal);
            int to = arrived ? Settle(target, place, goal.GetValueOrDefault())
                : place.IsVertex ? place.Index
                : AddVertex(place, new SymbolicPoint(line, lower.LineOf(place.Index)));
            if (stretch.IsEdge)
            {
                Overlaps.Add((from, stretch.Index), source);
            }
            else
            {
                Chords.Add((from, to, source, stretch.Index == Subdivision.None ? 0 : lower.Cell[stretch.Index]));
            }

            from = to;
        }
    }

    /// <summary>The number of an upper vertex in the lower subdivision. The first visit gives it one.</summary>
    private int Settle(int vertex, LocateResult place, SymbolicPoint point)
    {
        if (nodes[vertex] == Subdivision.None)
        {
            (places[vertex], nodes[vertex]) = (place, place.IsVertex ? place.Index : AddVertex(place, point));
            waiting.Enqueue(vertex, vertex);
        }

        return nodes[vertex];
    }

    private int AddVertex(LocateResult place, SymbolicPoint point)
    {
        int vertex = lower.AddVertex();
        if (place.IsEdge)
        {
            Cuts.Add(new Cut(place.Index >> 1, vertex, point));
        }

        return vertex;
    }
}
