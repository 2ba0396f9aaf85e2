namespace ExactVoronoi.Straight;

/// <summary>Follows a line through a subdivision of the whole plane, one cell or edge at a time, exactly.</summary>
internal sealed class LineWalker(Subdivision map, LinePredicates predicates)
{
    private readonly AngularOrderCache wheels = new(map, predicates);

    /// <summary>The edge, directed as the line is, or the cell, that a line runs in after a place on it.</summary>
    public LocateResult Leave(LocateResult place, LineKey line)
    {
        if (place.IsVertex)
        {
            return LeaveVertex(place.Index, line);
        }

        if (!place.IsEdge)
        {
            return place;
        }

        LineKey edge = map.LineOf(place.Index);
        int turn = predicates.Turn(edge, line);
        return turn != 0
            ? LocateResult.InCell(turn > 0 ? place.Index : place.Index ^ 1)
            : LocateResult.OnEdge(predicates.AreAligned(edge, line) ? place.Index : place.Index ^ 1);
    }

    /// <summary>
    /// Runs to the end of the stretch that <see cref="Leave"/> gave, or to the goal if that comes first.
    /// </summary>
    /// <param name="stretch">The edge or cell.</param>
    /// <param name="line">The line.</param>
    /// <param name="goal">A point ahead on the line, or null for infinity.</param>
    public (LocateResult Stop, bool Arrived) Run(LocateResult stretch, LineKey line, SymbolicPoint? goal)
    {
        (LocateResult end, int gate) = stretch.IsEdge ? EndOfEdge(stretch.Index) : EndOfCell(stretch.Index, line);
        if (end == LocateResult.Infinity)
        {
            return (goal is null ? end : stretch, true);
        }

        int side = goal is { } point ? predicates.Side(point, map.LineOf(gate)) : -1;
        return (side > 0 ? stretch : end, side >= 0);
    }

    /// <summary>The place of a point, from that of an earlier point of a line through it.</summary>
    public LocateResult Find(LocateResult from, LineKey line, SymbolicPoint goal)
    {
        for (bool arrived = false; !arrived;)
        {
            (from, arrived) = Run(Leave(from, line), line, goal);
        }

        return from;
    }

    private LocateResult LeaveVertex(int vertex, LineKey line)
    {
        ReadOnlySpan<int> fan = wheels.Fan(vertex);
        if (fan.IsEmpty)
        {
            return LocateResult.InCell(Subdivision.None);
        }

        bool atInfinity = vertex == Subdivision.Infinity;
        int before = fan[(wheels.CountUpTo(fan, line, atInfinity) + fan.Length - 1) % fan.Length];
        return predicates.CompareLeaving(map.LineOf(before), line, atInfinity) == 0
            ? LocateResult.OnEdge(before)
            : LocateResult.InCell(before);
    }

    /// <summary>The end, and a half-edge through it that has the stretch on its left.</summary>
    private (LocateResult End, int Gate) EndOfEdge(int halfEdge) =>
        (LocateResult.AtVertex(map.Origin[halfEdge ^ 1]), map.Next[halfEdge]);

    /// <summary>
    /// The edges that head to the line's left follow each other, and lead from its right side to its left. The line
    /// leaves through the first of them that does not end on its right.
    /// </summary>
    private (LocateResult End, int Gate) EndOfCell(int halfEdge, LineKey line)
    {
        ReadOnlySpan<int> ring = halfEdge == Subdivision.None ? [] : wheels.Ring(halfEdge);
        (LocateResult End, int Gate) exit = (LocateResult.Infinity, Subdivision.None);
        for (int first = wheels.CountUpTo(ring, line, atInfinity: false), low = 0, high = ring.Length; low < high;)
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
            (low, high) = side < 0 ? (middle + 1, high) : (low, middle);
            exit = side < 0 ? exit : (side == 0 ? LocateResult.AtVertex(target) : LocateResult.OnEdge(edge), edge);
        }

        return exit;
    }
}
