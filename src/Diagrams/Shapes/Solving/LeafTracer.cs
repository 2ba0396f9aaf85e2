using System.Runtime.InteropServices;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Shapes;

/// <summary>
/// Sketches the diagram in a cell, by following each edge from the marks on to its other end. That finds all edges,
/// because no feature's cell has a hole. It takes any number of features in any position, so it never fails.
/// </summary>
internal sealed class LeafTracer(
    WallSet walls, FragmentBuffer<Feature, LazyPoint> buffer, CancellationToken cancellation)
{
    private static readonly LazyPoint Nowhere = new(default(Point));

    private readonly NextVertexSearch race = new();
    private readonly List<Port> ports = [];
    private Feature[] candidates = [];

    /// <summary>Ends edges that the result will not have in one vertex, which keeps the graph plane.</summary>
    public static void TieOff(IReadOnlyList<BoundaryCrossing<Feature>> marks, FragmentBuffer<Feature, LazyPoint> buffer)
    {
        if (marks.Count > 0)
        {
            buffer.AddVertex(Nowhere);
        }

        foreach (BoundaryCrossing<Feature> mark in marks)
        {
            (int crossing, int port) = (mark.Crossing.Id, buffer.NextSlot());
            (int from, int to) = mark.Enters ? (crossing, port) : (port, crossing);
            buffer.AddFragment(from, to, mark.Left, mark.Right, mark.Crossing.Wall, 0);
        }
    }

    public void Trace(Cell<Feature> cell, Feature[] features)
    {
        candidates = features;
        ports.Clear();
        foreach (BoundaryCrossing<Feature> mark in cell.Crossings)
        {
            var spoke = new OutgoingEdge(mark.From!, mark.To!, mark.Crossing.Wall, mark.Enters);
            ports.Add(new Port(spoke, ((FeatureCrossing)mark.Crossing).Station, [], mark.Crossing.Id));
        }

        // The walls come first, so that the edges find the vertices on them.
        if (cell.Walls.Length > 0)
        {
            AddCorners(cell);
            for (int i = 0; i < ports.Count; i++)
            {
                if (ports[i] is { Spoke: { IsWall: true, IsForward: true } })
                {
                    FollowWall(i);
                }
            }
        }

        for (int i = 0; i < ports.Count; i++)
        {
            if (!ports[i].IsJoined)
            {
                FollowEdge(i);
            }
        }

        ports.ForEach(port => port.At.Forget());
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
        foreach (OutgoingEdge spoke in OutgoingEdge.Around(point, fan, rays, walls))
        {
            ports.Add(new Port(spoke, point, fan, buffer.NextSlot()));
        }
    }

    private void FollowWall(int from)
    {
        cancellation.ThrowIfCancellationRequested();
        (Feature left, Feature right, int wall, _) = ports[from].Spoke;
        bool IsEnd(Port port) => !port.IsJoined && port.Spoke.Wall == wall && !port.Spoke.IsForward;
        int to = ports.FindIndex(IsEnd);
        race.AlongLine(walls.RailOf(wall), left, right, ports[from].At, ports[to].At, candidates);
        if (!race.ReachesGoal)
        {
            LazyPoint point = race.Leader!;
            AddOnWalls(
                point, NearestFeatures.At(point, candidates, [left, right, .. race.Newcomers]),
                    [(wall, true), (wall, false)]);
            to = ports.FindLastIndex(IsEnd);
        }

        Join(from, to);
    }

    private void FollowEdge(int from)
    {
        cancellation.ThrowIfCancellationRequested();
        (Feature left, Feature right, _, _) = ports[from].Spoke;
        var edge = new EdgeGeometry(left, right);
        int to = NearestEnd(edge, ports[from].At, from + 1);
        race.AlongEdge(edge, ports[from].At, to < 0 ? null : ports[to].At, to < 0 ? [] : ports[to].Fan, candidates);
        if (!race.ReachesGoal)
        {
            LazyPoint point = race.Leader!;
            Feature[] fan = race.Newcomers switch
            {
                [] => (edge.IsInward ? EdgeGeometry.Seam(right).Node : edge.IsSegment ? ((Side)left).End
                    : ((Side)left).Start).Fan(),
                [var third] => [right, third, left],
                _ => NearestFeatures.Fan(point, [left, right, .. race.Newcomers]),
            };
            buffer.AddVertex(point);
            for (int i = 0; i < fan.Length; i++)
            {
                var spoke = OutgoingEdge.Between(fan[i + 1 < fan.Length ? i + 1 : 0], fan[i]);
                to = spoke.Left == right && spoke.Right == left ? ports.Count : to;
                ports.Add(new Port(spoke, point, fan, buffer.NextSlot()));
            }
        }

        Join(from, to);
    }

    /// <summary>The first open port ahead at which an edge can arrive, or -1.</summary>
    private int NearestEnd(EdgeGeometry edge, LazyPoint start, int first)
    {
        int nearest = -1;
        ReadOnlySpan<Port> all = CollectionsMarshal.AsSpan(ports);
        for (int i = first; i < all.Length; i++)
        {
            ref readonly Port port = ref all[i];
            if (port.Spoke.Left == edge.Right && port.Spoke.Right == edge.Left && !port.IsJoined
                && edge.Heading is var heading && heading.Compare(port.At, start) > 0
                && (nearest < 0 || heading.Compare(port.At, all[nearest].At) < 0))
            {
                nearest = i;
            }
        }

        return nearest;
    }

    private void Join(int one, int other)
    {
        Span<Port> all = CollectionsMarshal.AsSpan(ports);
        if (other < 0 || all[other].Spoke.Left != all[one].Spoke.Right || all[other].Spoke.Right != all[one].Spoke.Left)
        {
            throw new InvalidOperationException("The diagram is broken: an edge between two features has no end.");
        }

        (int from, int to) = all[one].Spoke.IsForward ? (one, other) : (other, one);
        OutgoingEdge spoke = all[from].Spoke;
        buffer.AddFragment(all[from].Id, all[to].Id, spoke.Left, spoke.Right, spoke.Wall, 0);
        all[one].IsJoined = all[other].IsJoined = true;
    }

    /// <summary>An edge's end at a mark or a vertex.</summary>
    /// <param name="Spoke">The edge, as it leaves the point into the cell.</param>
    /// <param name="At">The point.</param>
    /// <param name="Fan">The features that tie at a vertex.</param>
    /// <param name="Id">The end as a <see cref="EdgeFragment"/> names it.</param>
    private record struct Port(OutgoingEdge Spoke, LazyPoint At, Feature[] Fan, int Id)
    {
        public bool IsJoined { get; set; }
    }
}
