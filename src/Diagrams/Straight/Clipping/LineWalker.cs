namespace ExactVoronoi.Straight;

/// <summary>Walks along a line through a subdivision of the whole plane, one cell or edge at a time, exactly.</summary>
internal sealed class LineWalker(Subdivision map, LinePredicates predicates)
{
    private readonly AngularOrderCache angularOrder = new(map, predicates);

    /// <summary>
    /// The cell or edge that a line enters just after a location on it. An edge is directed as the line is.
    /// </summary>
    public LocateResult Leave(LocateResult location, LineKey line)
    {
        if (location.IsVertex)
        {
            return LeaveVertex(location.Index, line);
        }

        if (!location.IsEdge)
        {
            return location;
        }

        LineKey edge = map.LineOf(location.Index);
        int turn = predicates.Turn(edge, line);
        return turn != 0
            ? LocateResult.InCell(turn > 0 ? location.Index : location.Index ^ 1)
            : LocateResult.OnEdge(predicates.AreAligned(edge, line) ? location.Index : location.Index ^ 1);
    }

    /// <summary>
    /// Advances to the end of the cell or edge that <see cref="Leave"/> gave, or to the goal if that comes first.
    /// </summary>
    /// <param name="current">The edge or cell.</param>
    /// <param name="line">The line.</param>
    /// <param name="goal">A point ahead on the line, or null for infinity.</param>
    public (LocateResult Stop, bool Arrived) Advance(LocateResult current, LineKey line, SymbolicPoint? goal)
    {
        (LocateResult end, int exit) = current.IsEdge ? EndOfEdge(current.Index) : EndOfCell(current.Index, line);
        if (end == LocateResult.Infinity)
        {
            return (goal is null ? end : current, true);
        }

        int side = goal is { } point ? predicates.Side(point, map.LineOf(exit)) : -1;
        return (side > 0 ? current : end, side >= 0);
    }

    /// <summary>Locates the goal by walking from the location of an earlier point of a line through it.</summary>
    public LocateResult Find(LocateResult from, LineKey line, SymbolicPoint goal)
    {
        for (bool arrived = false; !arrived;)
        {
            (from, arrived) = Advance(Leave(from, line), line, goal);
        }

        return from;
    }

    private LocateResult LeaveVertex(int vertex, LineKey line)
    {
        ReadOnlySpan<int> fan = angularOrder.Fan(vertex);
        if (fan.IsEmpty)
        {
            return LocateResult.InCell(Subdivision.None);
        }

        bool atInfinity = vertex == Subdivision.Infinity;
        int before = fan[(angularOrder.CountUpTo(fan, line, atInfinity) + fan.Length - 1) % fan.Length];
        return predicates.CompareLeaving(map.LineOf(before), line, atInfinity) == 0
            ? LocateResult.OnEdge(before)
            : LocateResult.InCell(before);
    }

    /// <summary>The end of an edge, and a half-edge through that end that has the edge on its left.</summary>
    private (LocateResult End, int Exit) EndOfEdge(int halfEdge) =>
        (LocateResult.AtVertex(map.Origin[halfEdge ^ 1]), map.Next[halfEdge]);

    /// <summary>
    /// Where the line leaves a convex cell, and through which half-edge. The half-edges that head to the line's left
    /// are consecutive in the ring, and lead from its right side to its left. A binary search finds the first of them
    /// that does not end on its right.
    /// </summary>
    private (LocateResult End, int Exit) EndOfCell(int halfEdge, LineKey line)
    {
        ReadOnlySpan<int> ring = halfEdge == Subdivision.None ? [] : angularOrder.Ring(halfEdge);
        (LocateResult End, int Exit) exit = (LocateResult.Infinity, Subdivision.None);
        int first = angularOrder.CountUpTo(ring, line, atInfinity: false);
        for (int low = 0, high = ring.Length; low < high;)
        {
            int middle = (low + high) / 2, edge = ring[(first + middle) % ring.Length];
            if (predicates.Turn(line, map.LineOf(edge)) <= 0)
            {
                high = middle;
                continue;
            }

            int target = map.Origin[edge ^ 1];
            int side = target == Subdivision.Infinity
                ? 1
                : predicates.Side(new SymbolicPoint(map.LineOf(edge), map.LineOf(map.Next[edge])), line);
            if (side < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
                exit = (side == 0 ? LocateResult.AtVertex(target) : LocateResult.OnEdge(edge), edge);
            }
        }

        return exit;
    }
}
