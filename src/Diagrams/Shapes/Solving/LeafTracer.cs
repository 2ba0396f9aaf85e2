namespace ExactVoronoi.Shapes;

/// <summary>
/// Finds the diagram in a leaf cell, by following each edge from the crossings of the border to its other end, and on
/// from each new vertex. That finds all edges, because no feature's cell has a hole. It takes any number of features in
/// any position, so it never fails.
/// </summary>
internal sealed class LeafTracer(
    WallSet walls, FragmentBuffer<Feature, LazyPoint> buffer, CancellationToken cancellation)
{
    private static readonly LazyPoint Nowhere = new(default(Point));

    private readonly NextVertexSearch search = new();
    private readonly List<EdgeEnd> ends = [];
    private Feature[] candidates = [];

    /// <summary>Ends in one dummy vertex some edges that will be removed, which keeps the graph planar.</summary>
    public static void EndInOneVertex(
        IReadOnlyList<BoundaryCrossing<Feature>> crossings, FragmentBuffer<Feature, LazyPoint> buffer)
    {
        if (crossings.Count > 0)
        {
            buffer.AddVertex(Nowhere);
        }

        foreach (BoundaryCrossing<Feature> crossing in crossings)
        {
            (int id, int slot) = (crossing.Crossing.Id, buffer.NextSlot());
            (int from, int to) = crossing.Enters ? (id, slot) : (slot, id);
            buffer.AddFragment(from, to, crossing.Left, crossing.Right, crossing.Crossing.Wall, 0);
        }
    }

    public void Trace(Cell<Feature> cell, Feature[] features)
    {
        candidates = features;
        ends.Clear();
        foreach (BoundaryCrossing<Feature> crossing in cell.Crossings)
        {
            var outgoing = new OutgoingEdge(crossing.From!, crossing.To!, crossing.Crossing.Wall, crossing.Enters);
            ends.Add(new EdgeEnd(outgoing, ((FeatureCrossing)crossing.Crossing).Position, [], crossing.Crossing.Id));
        }

        // The walls come first, so that the edges find the vertices on them.
        if (cell.Walls.Length > 0)
        {
            AddCorners(cell);
            for (int i = 0; i < ends.Count; i++)
            {
                if (ends[i] is { Edge: { IsWall: true, IsForward: true } })
                {
                    FollowWall(i);
                }
            }
        }

        for (int i = 0; i < ends.Count; i++)
        {
            if (!ends[i].IsJoined)
            {
                FollowEdge(i);
            }
        }

        ends.ForEach(end => end.At.Forget());
    }

    private void AddCorners(Cell<Feature> cell)
    {
        IEnumerable<(int Wall, bool IsForward)> rays =
            cell.Walls.SelectMany(wall => new[] { (wall, true), (wall, false) });
        foreach (IGrouping<int, (int, bool)> corner in rays.GroupBy(ray => ray.IsForward
            ? walls.Outline.Walls[ray.Wall].From
            : walls.Outline.Walls[ray.Wall].To))
        {
            LazyPoint point = walls.CornerAt(corner.Key);
            bool IsWithin(Axis axis) => SupportingLine.OfCut(axis, cell.Box.Min(axis)).SideOf(point)
                != SupportingLine.OfCut(axis, cell.Box.Max(axis)).SideOf(point);
            if (IsWithin(Axis.X) && IsWithin(Axis.Y))
            {
                AddOnWalls(point, NearestFeatures.At(point, candidates), corner);
            }
        }
    }

    private void AddOnWalls(LazyPoint point, List<Feature> tied, IEnumerable<(int, bool)> rays)
    {
        Feature[] fan = NearestFeatures.Fan(point, tied);
        buffer.AddVertex(point);
        foreach (OutgoingEdge outgoing in OutgoingEdge.Around(point, fan, rays, walls))
        {
            ends.Add(new EdgeEnd(outgoing, point, fan, buffer.NextSlot()));
        }
    }

    private void FollowWall(int from)
    {
        cancellation.ThrowIfCancellationRequested();
        (Feature left, Feature right, int wall, _) = ends[from].Edge;
        bool IsEnd(EdgeEnd end) => !end.IsJoined && end.Edge.Wall == wall && !end.Edge.IsForward;
        int to = ends.FindIndex(IsEnd);
        search.AlongLine(walls.LineOf(wall), left, right, ends[from].At, ends[to].At, candidates);
        if (!search.ReachesGoal)
        {
            LazyPoint point = search.Vertex!;
            List<Feature> tied = NearestFeatures.At(point, candidates, [left, right, .. search.NewFeatures]);
            AddOnWalls(point, tied, [(wall, true), (wall, false)]);
            to = ends.FindLastIndex(IsEnd);
        }

        Join(from, to);
    }

    private void FollowEdge(int from)
    {
        cancellation.ThrowIfCancellationRequested();
        (Feature left, Feature right, _, _) = ends[from].Edge;
        var edge = new EdgeGeometry(left, right);
        int to = FindNearestEnd(edge, ends[from].At, from + 1);
        search.AlongEdge(edge, ends[from].At, to < 0 ? null : ends[to].At, to < 0 ? [] : ends[to].Fan, candidates);
        if (!search.ReachesGoal)
        {
            LazyPoint point = search.Vertex!;
            Feature[] fan = search.NewFeatures switch
            {
                [] => (edge.IsInward ? EdgeGeometry.Secondary(right).Node : edge.IsSegment ? ((Side)left).End
                    : ((Side)left).Start).Fan(),
                [var third] => [right, third, left],
                _ => NearestFeatures.Fan(point, [left, right, .. search.NewFeatures]),
            };
            buffer.AddVertex(point);
            for (int i = 0; i < fan.Length; i++)
            {
                var outgoing = OutgoingEdge.Between(fan[i + 1 < fan.Length ? i + 1 : 0], fan[i]);
                to = outgoing.Left == right && outgoing.Right == left ? ends.Count : to;
                ends.Add(new EdgeEnd(outgoing, point, fan, buffer.NextSlot()));
            }
        }

        Join(from, to);
    }

    /// <summary>The first end ahead that is not yet joined and at which an edge can arrive, or -1.</summary>
    private int FindNearestEnd(EdgeGeometry edge, LazyPoint start, int first)
    {
        int nearest = -1;
        ReadOnlySpan<EdgeEnd> all = CollectionsMarshal.AsSpan(ends);
        for (int i = first; i < all.Length; i++)
        {
            ref readonly EdgeEnd end = ref all[i];
            if (end.Edge.Left == edge.Right && end.Edge.Right == edge.Left && !end.IsJoined
                && edge.MonotoneDirection is var direction && direction.Compare(end.At, start) > 0
                && (nearest < 0 || direction.Compare(end.At, all[nearest].At) < 0))
            {
                nearest = i;
            }
        }

        return nearest;
    }

    private void Join(int one, int other)
    {
        Span<EdgeEnd> all = CollectionsMarshal.AsSpan(ends);
        if (other < 0 || all[other].Edge.Left != all[one].Edge.Right || all[other].Edge.Right != all[one].Edge.Left)
        {
            throw new InvalidOperationException("The diagram is broken: an edge between two features has no end.");
        }

        (int from, int to) = all[one].Edge.IsForward ? (one, other) : (other, one);
        OutgoingEdge outgoing = all[from].Edge;
        buffer.AddFragment(all[from].Id, all[to].Id, outgoing.Left, outgoing.Right, outgoing.Wall, 0);
        all[one].IsJoined = all[other].IsJoined = true;
    }

    /// <summary>An edge's end at a crossing of the border or at a vertex.</summary>
    /// <param name="Edge">The edge, as it leaves the point into the cell.</param>
    /// <param name="At">The point.</param>
    /// <param name="Fan">The features that tie at a vertex.</param>
    /// <param name="Id">The end as a <see cref="EdgeFragment"/> names it.</param>
    private record struct EdgeEnd(OutgoingEdge Edge, LazyPoint At, Feature[] Fan, int Id)
    {
        public bool IsJoined { get; set; }
    }
}
