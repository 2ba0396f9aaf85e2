using ExactVoronoi.Sweeping;

namespace ExactVoronoi.Flattening;

/// <summary>
/// Turns strokes into a graph whose segments meet only at their ends. Strokes that cross are snap rounded (Hobby),
/// after which they cannot cross each other. If they now cross others, those join them, so this ends. Closed rings
/// stay closed, each piece keeps its stroke's tag, and nothing moves by more than one grid step along each axis.
/// </summary>
internal sealed class SnapNoder(List<SweepSegment> strokes, PixelGrid grid, CancellationToken cancellation)
{
    /// <summary>After this many rounds all strokes are snapped, so that a chain reaction cannot take long.</summary>
    private const int Patience = 16;

    private readonly bool[] isSnapped = new bool[strokes.Count];

    /// <summary>The strokes' tags must be their positions in the list.</summary>
    public (SegmentGraph Graph, Sweep Sweep) Run()
    {
        var graph = new SegmentGraph(strokes);
        Sweep sweep = SweepAll(graph);
        for (int round = 1; sweep.Crossings.Count > 0; round++)
        {
            MarkCrossings(graph, sweep);
            if (round == Patience)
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

    private void MarkCrossings(SegmentGraph graph, Sweep sweep)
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

    /// <summary>Starts from the original strokes each time, so that moves do not add up.</summary>
    private List<SweepSegment> Snap()
    {
        HashSet<Point> hot = [];
        foreach (SweepSegment stroke in strokes.Where(stroke => isSnapped[stroke.Tag]))
        {
            hot.Add(grid.Round(stroke.From));
            hot.Add(grid.Round(stroke.To));
        }

        // Other strokes follow with those of their ends that lie in the same pixels.
        Point Move(Point point) => grid.Round(point) is var center && hot.Contains(center) ? center : point;
        List<SweepSegment> pieces = [], snapped = [];
        foreach (SweepSegment stroke in strokes)
        {
            if (new SweepSegment(Move(stroke.From), Move(stroke.To), stroke.Tag) is var moved && moved.From != moved.To)
            {
                (isSnapped[stroke.Tag] ? snapped : pieces).Add(moved);
            }
        }

        var graph = new SegmentGraph(snapped);
        IEnumerable<Point> crossings = SweepAll(graph).Crossings
            .Select(pair => grid.Round(new SegmentCrossing(graph, pair.First, pair.Second).Point));
        Route(graph, new PointTree(graph.Points.Union(crossings)), pieces);
        return pieces;
    }

    /// <summary>Leads each segment through the centers of the hot pixels that it meets.</summary>
    private void Route(SegmentGraph graph, PointTree hot, List<SweepSegment> pieces)
    {
        List<Point> route = [];
        for (int segment = 0; segment < graph.Segments.Count; segment++)
        {
            cancellation.ThrowIfCancellationRequested();
            (Point low, Point high) = (graph.LowOf(segment), graph.HighOf(segment));
            hot.Near(low, high, grid.Spacing, route);
            route.RemoveAll(pixel => !grid.Meets(low, high, pixel));
            route.Sort(
                (a, b) => a.X != b.X || low.Y <= high.Y ? SweepSegment.Compare(a, b) : SweepSegment.Compare(b, a));
            foreach (SweepSegment stroke in graph.StrokesOf(segment))
            {
                for (int i = 1; i < route.Count; i++)
                {
                    pieces.Add(stroke.IsForward
                        ? new SweepSegment(route[i - 1], route[i], stroke.Tag)
                        : new SweepSegment(route[i], route[i - 1], stroke.Tag));
                }
            }
        }
    }
}
