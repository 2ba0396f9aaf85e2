namespace ExactVoronoi.Windows;

/// <summary>
/// Checks that rings bound an area, and directs them. With shells counterclockwise and holes clockwise, they do so
/// exactly when each cell between them is in one polygon or in none, which one sweep can tell.
/// </summary>
internal sealed class AreaCheck
{
    private const int None = -1;

    private readonly RingList rings;
    private readonly SegmentGraph graph;

    // By ring: whether it was given with its polygon on the left.
    private readonly bool?[] keepsDirection;

    // By segment: the ring that has its polygon just above it.
    private readonly int[] ringAbove;

    private AreaCheck(RingList rings, SegmentGraph graph)
    {
        (this.rings, this.graph) = (rings, graph);
        keepsDirection = new bool?[rings.Names.Length];
        ringAbove = new int[graph.Segments.Count];
    }

    /// <summary>The corners, sorted by x and then y, and the walls between them, with the inside on the left.</summary>
    public static (PointSet Corners, (int From, int To)[] Walls) Of(RingList rings)
    {
        var graph = new SegmentGraph(rings.Sides());
        Sweep sweep = SweepWithoutCrossings(rings, graph);
        if (!sweep.IsPlanar)
        {
            graph = graph.SplitAt(sweep.Touches);
            sweep = SweepWithoutCrossings(rings, graph);
        }

        var outline = new AreaCheck(rings, graph);
        List<(int From, int To)> walls = [];
        foreach (int segment in sweep.Order)
        {
            outline.Cross(segment, sweep.Below[segment], walls);
        }

        return outline.WithoutUnusedCorners(walls);
    }

    private static Sweep SweepWithoutCrossings(RingList rings, SegmentGraph graph)
    {
        // At most two sides can pass through a corner: those of two polygons that share a border there.
        var sweep = new Sweep(graph, 0, 2 * graph.Points.Count, CancellationToken.None);
        if (sweep.Crossings is [var (first, second), ..])
        {
            throw FaultAt(first, "crosses", second, new SegmentCrossing(graph, first, second).Point);
        }

        for (int i = 2; i < sweep.Touches.Count; i++)
        {
            (int segment, int point) = sweep.Touches[i];
            if (point == sweep.Touches[i - 2].Point)
            {
                throw FaultAt(segment, "overlaps", sweep.Touches[i - 2].Segment, graph.Points[point]);
            }
        }

        return sweep;

        ArgumentException FaultAt(int one, string verb, int other, RationalPoint place) => rings.Fault(
            $"{Pair(rings, graph.StrokesOf(one)[0].Tag, verb, graph.StrokesOf(other)[0].Tag)} "
            + $"at {rings.Scale.ToWorld(place).ToPoint()}");
    }

    private static string Pair(RingList rings, int one, string verb, int other) => one == other
        ? $"{rings.Names[one]} {verb} itself"
        : $"{rings.Names[Math.Max(one, other)]} {verb} {rings.Names[Math.Min(one, other)]}";

    /// <summary>Steps from the cell below a segment to the cell above it.</summary>
    private void Cross(int segment, int segmentBelow, List<(int From, int To)> walls)
    {
        (int leaving, int entering) = RingsAlong(segment);
        int around = segmentBelow == None ? None : ringAbove[segmentBelow];
        if (PolygonOf(leaving) != PolygonOf(around))
        {
            throw rings.Fault($"{Explain(leaving, entering, around)} {Place(segment)}");
        }

        ringAbove[segment] = entering;
        (int low, int high) = graph.Segments[segment];
        if (leaving == None || entering == None)
        {
            walls.Add(leaving == None ? (low, high) : (high, low));
        }
    }

    /// <summary>The rings along a segment that have their polygon below it and above it.</summary>
    private (int Leaving, int Entering) RingsAlong(int segment)
    {
        (int leaving, int entering) = (None, None);
        foreach (SweepSegment side in graph.StrokesOf(segment))
        {
            // What a ring encloses is above the first of its sides that the sweep meets.
            bool keeps = keepsDirection[side.Tag] ??= side.IsForward != rings.Names[side.Tag].IsHole;
            ref int slot = ref side.IsForward == keeps ? ref entering : ref leaving;
            slot = slot == None ? side.Tag : throw RunsAlong(slot, "overlaps", side.Tag);
        }

        return PolygonOf(leaving) != PolygonOf(entering)
            ? (leaving, entering)
            : throw RunsAlong(leaving, "encloses no area where it runs along", entering);

        ArgumentException RunsAlong(int one, string verb, int other) =>
            rings.Fault($"{Pair(rings, one, verb, other)} {Place(segment)}");
    }

    private string Explain(int leaving, int entering, int around) =>
        leaving == None ? Pair(rings, entering, "overlaps", around)
        : rings.Names[leaving].IsHole ? $"{rings.Names[leaving]} is a hole outside its shell or inside another hole"
        : $"{rings.Names[leaving]} crosses itself or one of its holes";

    private string Place(int segment) =>
        $"between {rings.Scale.ToWorld(graph.LowOf(segment))} and {rings.Scale.ToWorld(graph.HighOf(segment))}";

    private int PolygonOf(int ring) => ring == None ? None : rings.Names[ring].Polygon;

    /// <summary>A border that two polygons share is no wall, and may take corners with it.</summary>
    private (PointSet Corners, (int From, int To)[] Walls) WithoutUnusedCorners(List<(int From, int To)> walls)
    {
        int[] used = [.. walls.Select(wall => wall.From).Distinct().Order()], index = new int[graph.Points.Count];
        for (int i = 0; i < used.Length; i++)
        {
            index[used[i]] = i;
        }

        var corners = new PointSet([.. used.Select(point => graph.Points[point])], rings.Scale);
        return (corners, [.. walls.Select(wall => (index[wall.From], index[wall.To]))]);
    }
}
