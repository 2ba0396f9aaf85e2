namespace ExactVoronoi.Sweeping;

/// <summary>Strokes as a graph in the order of the sweep, with equal points and equal segments merged.</summary>
internal sealed class SegmentGraph
{
    private readonly SweepSegment[] strokes;
    private readonly IReadOnlyList<Point> dots;
    private readonly List<int> firstStroke;

    /// <param name="input">The strokes.</param>
    /// <param name="dots">More points, which need not be ends.</param>
    public SegmentGraph(List<SweepSegment> input, IReadOnlyList<Point>? dots = null)
    {
        this.dots = dots ?? [];
        (Points, int[] ranks) = RankEnds(input, this.dots);
        strokes = [.. input];
        long[] keys = new long[strokes.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            (int from, int to) = (ranks[2 * i], ranks[(2 * i) + 1]);
            keys[i] = ((long)Math.Min(from, to) << 32) + Math.Max(from, to);
        }

        Array.Sort(keys, strokes);
        (firstStroke, Segments) = (new(keys.Length + 1), new(keys.Length));
        for (int i = 0; i < keys.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
            {
                firstStroke.Add(i);
                Segments.Add(((int)(keys[i] >> 32), (int)keys[i]));
            }
        }

        firstStroke.Add(keys.Length);
    }

    /// <summary>The distinct ends and dots, by x and then by y.</summary>
    public List<Point> Points { get; }

    /// <summary>The distinct segments, sorted, as indices of points with Low &lt; High.</summary>
    public List<(int Low, int High)> Segments { get; }

    /// <summary>The strokes that run along a segment, in either direction.</summary>
    public ReadOnlySpan<SweepSegment> StrokesOf(int segment) =>
        strokes.AsSpan(firstStroke[segment]..firstStroke[segment + 1]);

    public Point LowOf(int segment) => Points[Segments[segment].Low];

    public Point HighOf(int segment) => Points[Segments[segment].High];

    /// <summary>The graph with its segments cut at the points that a sweep found on them.</summary>
    public SegmentGraph SplitAt(List<(int Segment, int Point)> touches)
    {
        ILookup<int, Point> cuts = touches.ToLookup(touch => touch.Segment, touch => Points[touch.Point]);
        List<SweepSegment> pieces = [];
        for (int segment = 0; segment < Segments.Count; segment++)
        {
            Point low = LowOf(segment);
            foreach (Point high in cuts[segment].Append(HighOf(segment)))
            {
                foreach (SweepSegment stroke in StrokesOf(segment))
                {
                    pieces.Add(stroke.IsForward ? new(low, high, stroke.Tag) : new(high, low, stroke.Tag));
                }

                low = high;
            }
        }

        return new SegmentGraph(pieces, dots);
    }

    private static (List<Point> Points, int[] Ranks) RankEnds(List<SweepSegment> strokes, IReadOnlyList<Point> dots)
    {
        var ends = new End[(2 * strokes.Count) + dots.Count];
        for (int i = 0; i < ends.Length; i++)
        {
            int dot = i - (2 * strokes.Count);
            ends[i] = new End(dot >= 0 ? dots[dot] : i % 2 == 0 ? strokes[i / 2].From : strokes[i / 2].To, i);
        }

        Array.Sort(ends);
        List<Point> points = new(strokes.Count);
        int[] ranks = new int[ends.Length];
        foreach (End end in ends)
        {
            if (points.Count == 0 || points[^1] != end.Point)
            {
                points.Add(end.Point);
            }

            ranks[end.Index] = points.Count - 1;
        }

        return (points, ranks);
    }

    private readonly record struct End(Point Point, int Index) : IComparable<End>
    {
        public int CompareTo(End other) => SweepSegment.Compare(Point, other.Point);
    }
}
