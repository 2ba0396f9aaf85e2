using ExactVoronoi.Sweeping;

namespace ExactVoronoi.Shapes;

/// <summary>
/// Splits the shapes wherever they touch, cross or overlap, so that segments meet only in nodes. It links the features,
/// and makes the first shape that holds a feature its owner.
/// </summary>
internal sealed class Noder(ShapeSet shapes)
{
    /// <summary>The most pairs of segments that may cross, and the most times that a corner may lie in one.</summary>
    public const int MostContacts = 1_000_000;

    private readonly List<Node> nodes = [];
    private readonly List<(Side Side, int Segment)> pieces = [];
    private int count;

    /// <summary>The features that have a cell, in the order of their keys.</summary>
    /// <exception cref="ArgumentException">There are more than <see cref="MostContacts"/>.</exception>
    public static Feature[] Features(ShapeSet shapes, CancellationToken cancellation)
    {
        var graph = new SegmentGraph(shapes.Segments, [.. shapes.Points.Select(single => single.Point)]);
        Sweep sweep = SweepWithinLimits(graph, cancellation);
        if (sweep.Touches.Count > 0)
        {
            graph = graph.SplitAt(sweep.Touches);
            sweep = sweep.Crossings.Count > 0 ? SweepWithinLimits(graph, cancellation) : sweep;
        }

        var noder = new Noder(shapes);
        noder.Cut(graph, sweep.Crossings, cancellation);
        noder.Link(cancellation);
        noder.NameBoundaries();
        PolygonCoverage.Apply(shapes, graph, noder.nodes, noder.pieces, cancellation);
        return [.. noder.nodes.Where(node => node.HasCell), .. noder.pieces.Select(piece => piece.Side)];
    }

    private static Sweep SweepWithinLimits(SegmentGraph graph, CancellationToken cancellation)
    {
        var sweep = new Sweep(graph, MostContacts, MostContacts, cancellation);
        return Math.Max(sweep.Crossings.Count, sweep.Touches.Count) <= MostContacts
            ? sweep
            : throw new ArgumentException(FormattableString.Invariant(
                $"The shapes cross or touch each other more than {MostContacts:N0} times, which is the limit."));
    }

    private static int CompareAngles(Side a, Side b)
    {
        static bool IsLower(SupportingLine line) =>
            line.To.Y != line.From.Y ? line.To.Y < line.From.Y : line.To.X < line.From.X;
        return a == b ? 0 : IsLower(a.Line).CompareTo(IsLower(b.Line)) is not 0 and var order ? order
            : b.Line.TurnTo(a.Line);
    }

    private void Cut(SegmentGraph graph, List<(int First, int Second)> crossings, CancellationToken cancellation)
    {
        nodes.AddRange(graph.Points.Select(point => new Node(count++, point, new LazyPoint(point))));
        foreach ((Point point, int row) in shapes.Points)
        {
            Node node = nodes[graph.Points.BinarySearch(point, Comparer<Point>.Create(SweepSegment.Compare))];
            node.Owner = Math.Min(node.Owner, row);
        }

        Dictionary<RationalPoint, Node> nodeAt = [];
        var inner = new List<Node>?[graph.Segments.Count];
        foreach ((int first, int second) in crossings)
        {
            cancellation.ThrowIfCancellationRequested();
            RationalPoint point = new SegmentCrossing(graph, first, second).Point;
            if (!nodeAt.TryGetValue(point, out Node? node))
            {
                var position = new LazyPoint(point);
                node = new Node(count++, new Point(position.X.Mid, position.Y.Mid), position) { IsCrossing = true };
                nodes.Add(nodeAt[point] = node);
            }

            (inner[first] ??= []).Add(node);
            (inner[second] ??= []).Add(node);
        }

        for (int segment = 0; segment < inner.Length; segment++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddPieces(graph, segment, inner[segment]);
        }
    }

    private void AddPieces(SegmentGraph graph, int segment, List<Node>? inner)
    {
        var line = new SupportingLine(graph.LowOf(segment), graph.HighOf(segment));
        int row = int.MaxValue;
        foreach (SweepSegment source in graph.StrokesOf(segment))
        {
            row = Math.Min(row, shapes.RowOf(source));
        }

        inner?.Sort((a, b) => new RationalDirection(line).Compare(a.Position, b.Position));
        Node start = nodes[graph.Segments[segment].Low];
        for (int i = 0; i <= (inner?.Count ?? 0); i++)
        {
            Node end = i < inner?.Count ? inner[i] : nodes[graph.Segments[segment].High];
            if (end != start)
            {
                var forward = new Side(count, start, end, line);
                Add(forward, segment, row);
                Add(forward.Twin, segment, row);
                start = end;
            }
        }
    }

    private void Add(Side side, int segment, int row)
    {
        count++;
        pieces.Add((side, segment));
        (side.Owner, side.Start.Owner) = (row, Math.Min(side.Start.Owner, row));
        side.Start.Leaving ??= side;
        (side.Around, side.Start.Leaving.Around) = (side.Start.Leaving.Around, side);
    }

    private void NameBoundaries()
    {
        (DisjointSets parts, DisjointSets walks) = (new(nodes.Count), new(count));
        foreach ((Side side, _) in pieces)
        {
            parts.Join((int)side.Start.Key, (int)side.End.Key);
            walks.Join((int)side.Key, (int)side.Around.Twin.Key);
        }

        pieces.ForEach(piece =>
            piece.Side.Boundary = (parts.Find((int)piece.Side.Start.Key), walks.Find((int)piece.Side.Key)));
        nodes.ForEach(node => node.Boundary = node.Next?.Boundary ?? (parts.Find((int)node.Key), 0));
    }

    /// <summary>
    /// Sorts the sides around each node, and sets <see cref="Feature.Next"/> across each gap of at least a half turn. A
    /// wider gap is the node's own cell.
    /// </summary>
    private void Link(CancellationToken cancellation)
    {
        List<Side> fan = [];
        foreach (Node node in nodes.Where(node => node.Leaving is not null))
        {
            cancellation.ThrowIfCancellationRequested();
            fan.Clear();
            for (Side side = node.Leaving!; fan.Count == 0 || side != node.Leaving; side = side.Around)
            {
                fan.Add(side);
            }

            fan.Sort(CompareAngles);
            for (int i = 0; i < fan.Count; i++)
            {
                (Side leaving, Side around) = (fan[i], fan[(i + 1) % fan.Count]);
                Side arriving = around.Twin;
                leaving.Around = around;
                int turn = around == leaving ? -1 : leaving.Line.TurnTo(around.Line);
                if (turn < 0)
                {
                    (arriving.Next, node.Previous) = (node, arriving);
                    (node.Next, leaving.Previous) = (leaving, node);
                }
                else if (turn == 0)
                {
                    (arriving.Next, leaving.Previous) = (leaving, arriving);
                }
            }
        }
    }
}
