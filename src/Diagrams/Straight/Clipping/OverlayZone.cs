using System.Collections;

namespace ExactVoronoi.Straight;

/// <summary>
/// The zone of an upper subdivision's edges in a lower subdivision that covers the plane: the cells and edges that they
/// run through. The time depends only on the zone's size. The lower subdivision gains vertices, but no edges.
/// </summary>
internal sealed class OverlayZone
{
    private readonly Subdivision lower;
    private readonly Subdivision upper;
    private readonly LinePredicates predicates;
    private readonly LineWalker walker;

    // By upper vertex: its location in the lower subdivision, and its vertex number there.
    private readonly LocateResult[] locations;
    private readonly int[] lowerVertex;
    private readonly BitArray traced;

    // The upper vertices whose edges are still to be traced. Close numbers are close in the plane and in memory, so the
    // least is taken first.
    private readonly PriorityQueue<int, int> waiting = new();

    public OverlayZone(Subdivision lower, Subdivision upper, LinePredicates predicates, CancellationToken token)
    {
        (this.lower, this.upper, this.predicates) = (lower, upper, predicates);
        walker = new LineWalker(lower, predicates);
        locations = new LocateResult[upper.VertexCount];
        lowerVertex = new int[upper.VertexCount];
        traced = new BitArray(upper.HalfEdgeCount / 2);
        Chords.Capacity = upper.HalfEdgeCount;
        Array.Fill(lowerVertex, Subdivision.None);
        Place(Subdivision.Infinity, LocateResult.Infinity, default);
        TraceWaiting(token);
        TraceOutlines(token);
    }

    /// <summary>The new vertices inside lower edges.</summary>
    public List<Cut> Cuts { get; } = [];

    /// <summary>The pieces of upper half-edges that run through a lower cell.</summary>
    public List<(int From, int To, int Source, int Cell)> Chords { get; } = [];

    /// <summary>The upper half-edge that runs along a lower one, by the vertex where the piece starts.</summary>
    public Dictionary<(int From, int Along), int> Overlaps { get; } = [];

    /// <summary>
    /// Traces a window's rings, which are not connected to infinity. Each is located by a walk from the one before.
    /// </summary>
    private void TraceOutlines(CancellationToken token)
    {
        for (int vertex = 1, previous = Subdivision.Infinity; vertex < upper.VertexCount; vertex++)
        {
            if (lowerVertex[vertex] == Subdivision.None && upper.Leaving[vertex] != Subdivision.None)
            {
                SymbolicPoint corner = upper.PointOf(vertex, predicates);
                LineKey approach = previous == Subdivision.Infinity
                    ? LineKey.Horizontal(corner.Corner)
                    : LineKey.Wall(upper.PointOf(previous, predicates).Corner, corner.Corner);
                Place(vertex, walker.Find(locations[previous], approach, corner), corner);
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
        LocateResult location = locations[upper.Origin[source]];
        int from = lowerVertex[upper.Origin[source]];
        for (bool arrived = false; !arrived;)
        {
            LocateResult current = walker.Leave(location, line);
            (location, arrived) = walker.Advance(current, line, goal);
            int to = arrived ? Place(target, location, goal.GetValueOrDefault())
                : location.IsVertex ? location.Index
                : AddVertex(location, new SymbolicPoint(line, lower.LineOf(location.Index)));
            if (current.IsEdge)
            {
                Overlaps.Add((from, current.Index), source);
            }
            else
            {
                Chords.Add((from, to, source, current.Index == Subdivision.None ? 0 : lower.Cell[current.Index]));
            }

            from = to;
        }
    }

    /// <summary>The number of an upper vertex in the lower subdivision. The first visit gives it one.</summary>
    private int Place(int vertex, LocateResult location, SymbolicPoint point)
    {
        if (lowerVertex[vertex] == Subdivision.None)
        {
            locations[vertex] = location;
            lowerVertex[vertex] = location.IsVertex ? location.Index : AddVertex(location, point);
            waiting.Enqueue(vertex, vertex);
        }

        return lowerVertex[vertex];
    }

    private int AddVertex(LocateResult location, SymbolicPoint point)
    {
        int vertex = lower.AddVertex();
        if (location.IsEdge)
        {
            Cuts.Add(new Cut(location.Index >> 1, vertex, point));
        }

        return vertex;
    }
}
