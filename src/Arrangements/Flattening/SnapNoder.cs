namespace ExactVoronoi.Flattening;

/// <summary>
/// Nodes segments, so that they meet only at their ends. Segments that cross are snap rounded (Hobby), after which they
/// cannot cross each other. If they now cross others, those are snapped too, so this ends. Closed rings stay closed,
/// each piece keeps its original's tag, and nothing moves by more than one grid step along each axis.
/// </summary>
internal sealed class SnapNoder(List<SweepSegment> originals, PixelGrid grid, CancellationToken cancellation)
{
    /// <summary>After this many rounds all segments are snapped, so that a chain reaction cannot take long.</summary>
    private const int MaxRounds = 16;

    private readonly bool[] isSnapped = new bool[originals.Count];

    /// <summary>The originals' tags must be their positions in the list.</summary>
    public (SegmentGraph Graph, Sweep Sweep) Run()
    {
        var graph = new SegmentGraph(originals);
        Sweep sweep = SweepAll(graph);
        for (int round = 1; sweep.Crossings.Count > 0; round++)
        {
            SelectCrossing(graph, sweep);
            if (round == MaxRounds)
            {
                Array.Fill(isSnapped, true);
            }

            graph = new SegmentGraph(Snap());
            sweep = SweepAll(graph);
        }

        if (sweep.IsPlanar)
        {
            return (graph, sweep);
        }

        graph = graph.SplitAt(sweep.Touches);
        return (graph, SweepAll(graph));
    }

    private Sweep SweepAll(SegmentGraph graph) => new(graph, int.MaxValue, int.MaxValue, cancellation);

    private void SelectCrossing(SegmentGraph graph, Sweep sweep)
    {
        bool grew = false;
        foreach (int segment in sweep.Crossings.SelectMany(pair => new[] { pair.First, pair.Second }))
        {
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                grew |= !isSnapped[piece.Tag];
                isSnapped[piece.Tag] = true;
            }
        }

        if (!grew)
        {
            throw new InvalidOperationException("Snap rounding left a crossing, which is a fault of this library.");
        }
    }

    /// <summary>Starts from the original segments each time, so that moves do not add up.</summary>
    private List<SweepSegment> Snap()
    {
        HashSet<Point> hot = [];
        foreach (SweepSegment original in originals.Where(original => isSnapped[original.Tag]))
        {
            hot.Add(grid.Round(original.From));
            hot.Add(grid.Round(original.To));
        }

        // The ends of other segments move too, if they lie in one of those pixels.
        Point Move(Point point) => grid.Round(point) is var center && hot.Contains(center) ? center : point;
        List<SweepSegment> pieces = [], snapped = [];
        foreach (SweepSegment original in originals)
        {
            var moved = new SweepSegment(Move(original.From), Move(original.To), original.Tag);
            if (moved.From != moved.To)
            {
                (isSnapped[original.Tag] ? snapped : pieces).Add(moved);
            }
        }

        var graph = new SegmentGraph(snapped);
        IEnumerable<Point> crossings = SweepAll(graph).Crossings
            .Select(pair => grid.Round(new SegmentCrossing(graph, pair.First, pair.Second).Point));
        BendThroughPixels(graph, new PointTree(graph.Points.Union(crossings)), pieces);
        return pieces;
    }

    /// <summary>Leads each segment through the centers of the hot pixels that it meets.</summary>
    private void BendThroughPixels(SegmentGraph graph, PointTree hot, List<SweepSegment> pieces)
    {
        List<Point> path = [];
        for (int segment = 0; segment < graph.Segments.Count; segment++)
        {
            cancellation.ThrowIfCancellationRequested();
            (Point low, Point high) = (graph.LowOf(segment), graph.HighOf(segment));
            hot.Near(low, high, grid.Spacing, path);
            path.RemoveAll(pixel => !grid.Meets(low, high, pixel));
            path.Sort(
                (a, b) => a.X != b.X || low.Y <= high.Y ? SweepSegment.Compare(a, b) : SweepSegment.Compare(b, a));
            foreach (SweepSegment original in graph.StrokesOf(segment))
            {
                for (int i = 1; i < path.Count; i++)
                {
                    pieces.Add(original.IsForward
                        ? new SweepSegment(path[i - 1], path[i], original.Tag)
                        : new SweepSegment(path[i], path[i - 1], original.Tag));
                }
            }
        }
    }
}
