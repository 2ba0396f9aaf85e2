namespace ExactVoronoi.Sweeping;

/// <summary>Directed segments as a graph in sweep order, with equal points and equal segments merged.</summary>
internal sealed class SegmentGraph
{
    private readonly SweepSegment[] inputs;
    private readonly IReadOnlyList<Point> extraPoints;
    private readonly List<int> firstInput;

    /// <param name="given">The directed segments.</param>
    /// <param name="extraPoints">More points, which need not be ends.</param>
    public SegmentGraph(List<SweepSegment> given, IReadOnlyList<Point>? extraPoints = null)
    {
        this.extraPoints = extraPoints ?? [];
        (Points, int[] ranks) = RankEnds(given, this.extraPoints);
        inputs = [.. given];
        long[] keys = new long[inputs.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            (int from, int to) = (ranks[2 * i], ranks[(2 * i) + 1]);
            keys[i] = ((long)Math.Min(from, to) << 32) + Math.Max(from, to);
        }

        Array.Sort(keys, inputs);
        (firstInput, Segments) = (new(keys.Length + 1), new(keys.Length));
        for (int i = 0; i < keys.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
            {
                firstInput.Add(i);
                Segments.Add(((int)(keys[i] >> 32), (int)keys[i]));
            }
        }

        firstInput.Add(keys.Length);
    }

    /// <summary>The distinct ends and extra points, by x and then by y.</summary>
    public List<Point> Points { get; }

    /// <summary>The distinct segments, sorted, as indices of points with Low &lt; High.</summary>
    public List<(int Low, int High)> Segments { get; }

    /// <summary>The input segments that run along a segment, in either direction.</summary>
    public ReadOnlySpan<SweepSegment> StrokesOf(int segment) =>
        inputs.AsSpan(firstInput[segment]..firstInput[segment + 1]);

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
                foreach (SweepSegment input in StrokesOf(segment))
                {
                    pieces.Add(input.IsForward ? new(low, high, input.Tag) : new(high, low, input.Tag));
                }

                low = high;
            }
        }

        return new SegmentGraph(pieces, extraPoints);
    }

    private static (List<Point> Points, int[] Ranks) RankEnds(
        List<SweepSegment> inputs, IReadOnlyList<Point> extraPoints)
    {
        var ends = new End[(2 * inputs.Count) + extraPoints.Count];
        for (int i = 0; i < ends.Length; i++)
        {
            int extra = i - (2 * inputs.Count);
            Point point = extra >= 0 ? extraPoints[extra] : i % 2 == 0 ? inputs[i / 2].From : inputs[i / 2].To;
            ends[i] = new End(point, i);
        }

        Array.Sort(ends);
        List<Point> points = new(inputs.Count);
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
