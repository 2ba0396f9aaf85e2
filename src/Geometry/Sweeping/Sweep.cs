using ExactVoronoi.Predicates;

namespace ExactVoronoi.Sweeping;

/// <summary>
/// Finds where segments meet other than end to end, exactly, in O((n + k) log n) time for k such places (Bentley and
/// Ottmann). The sweep line leans infinitesimally, so that it meets a vertical segment from its bottom to its top.
/// </summary>
internal sealed class Sweep
{
    private readonly SegmentGraph graph;
    private readonly SweepLine line;
    private readonly PriorityQueue<(int Lower, int Upper), int> swaps = new();
    private readonly List<int> ending = [], starting = [];
    private readonly int[] clockwise;
    private readonly Func<int, bool> isBelowCurrent;
    private readonly Comparison<int> bySlope;
    private int current;

    /// <summary>Sweeps the graph, but stops as soon as it has found more than the given numbers.</summary>
    public Sweep(SegmentGraph graph, int maxCrossings, int maxTouches, CancellationToken cancellation)
    {
        int count = graph.Segments.Count;
        this.graph = graph;
        line = new SweepLine(count);
        clockwise = new int[2 * count];
        Below = new int[count];
        Order = new List<int>(count);
        isBelowCurrent = segment => SideOfCurrent(segment) > 0;
        bySlope = CompareSlopes;
        for (int next = 0; current < graph.Points.Count && Touches.Count <= maxTouches; current++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TryPassCrossings(maxCrossings))
            {
                return;
            }

            starting.Clear();
            while (next < count && graph.Segments[next].Low == current)
            {
                starting.Add(next++);
            }

            PassPoint();
        }
    }

    /// <summary>The pairs that cross at a point which is not the end of any segment.</summary>
    public List<(int First, int Second)> Crossings { get; } = [];

    /// <summary>The points that lie inside segments, in the order of the sweep.</summary>
    public List<(int Segment, int Point)> Touches { get; } = [];

    /// <summary>Whether segments meet only at their ends. The members below mean something only then.</summary>
    public bool IsPlanar => Crossings.Count == 0 && Touches.Count == 0;

    /// <summary>The segments by their low end, and from bottom to top where that is the same.</summary>
    public List<int> Order { get; }

    /// <summary>By segment: the one just below its start, which is earlier in <see cref="Order"/>, or -1.</summary>
    public int[] Below { get; }

    /// <summary>The next segment clockwise around one end of a segment.</summary>
    public int Clockwise(int segment, bool atHigh) => clockwise[(2 * segment) + (atHigh ? 1 : 0)];

    /// <summary>
    /// Brings the line into the order it has just before the current point. The crossings since the last point can
    /// be taken in any order: as in a bubble sort, each pair that is out of order is swapped once.
    /// </summary>
    private bool TryPassCrossings(int maxCrossings)
    {
        while (swaps.TryPeek(out (int Lower, int Upper) pair, out int due) && due <= current)
        {
            swaps.Dequeue();
            if (line.Contains(pair.Lower) && line.Above(pair.Lower) == pair.Upper)
            {
                Crossings.Add(pair);
                if (Crossings.Count > maxCrossings)
                {
                    return false;
                }

                line.Swap(pair.Lower, pair.Upper);
                Schedule(line.Below(pair.Upper), pair.Upper);
                Schedule(pair.Lower, line.Above(pair.Lower));
            }
        }

        return true;
    }

    private void PassPoint()
    {
        int below = line.Highest(isBelowCurrent), top = below;
        RemoveThroughCurrent(below);
        starting.Sort(bySlope);
        foreach (int segment in starting)
        {
            line.InsertAbove(top, segment);
            Order.Add(segment);
            (Below[segment], top) = (top, segment);
        }

        Schedule(below, line.Above(below));
        if (top != below)
        {
            Schedule(top, line.Above(top));
        }

        LinkFan();
    }

    private void RemoveThroughCurrent(int below)
    {
        ending.Clear();
        while (line.Above(below) is not SweepLine.None and var segment && SideOfCurrent(segment) == 0)
        {
            line.Remove(segment);
            ending.Add(segment);
            if (graph.Segments[segment].High != current)
            {
                Touches.Add((segment, current));
                starting.Add(segment);
            }
        }
    }

    /// <summary>Counterclockwise come the starting segments upwards, and then the ending ones downwards.</summary>
    private void LinkFan()
    {
        int previous = ending.Count > 0 ? ending[0] : starting.Count > 0 ? starting[^1] : SweepLine.None;
        foreach (int segment in starting)
        {
            (clockwise[2 * segment], previous) = (previous, segment);
        }

        for (int i = ending.Count - 1; i >= 0; i--)
        {
            (clockwise[(2 * ending[i]) + 1], previous) = (previous, ending[i]);
        }
    }

    /// <summary>Queues two neighbors that will cross. If they do so at a point, that point sorts them.</summary>
    private void Schedule(int lower, int upper)
    {
        if (lower == SweepLine.None || upper == SweepLine.None
            || Side(upper, graph.Segments[lower].High) <= 0 || Side(lower, graph.Segments[upper].High) >= 0)
        {
            return;
        }

        var crossing = new SegmentCrossing(graph, lower, upper);
        (int first, int last) = (current, Math.Min(graph.Segments[lower].High, graph.Segments[upper].High));
        while (first < last)
        {
            int middle = (first + last) / 2;
            (first, last) = crossing.CompareTo(graph.Points[middle]) > 0 ? (middle + 1, last) : (first, middle);
        }

        if (crossing.CompareTo(graph.Points[first]) != 0)
        {
            swaps.Enqueue((lower, upper), first);
        }
    }

    private int CompareSlopes(int first, int second) =>
        first == second ? 0
        : Orientation.Of(graph.Points[current], graph.HighOf(second), graph.HighOf(first)) is not 0 and var sign ? sign
        : first - second;

    private int SideOfCurrent(int segment) => Side(segment, current);

    private int Side(int segment, int point) => graph.Segments[segment].High == point
        ? 0
        : Orientation.Of(graph.LowOf(segment), graph.HighOf(segment), graph.Points[point]);
}
