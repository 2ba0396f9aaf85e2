namespace ExactVoronoi.Arranging;

/// <summary>
/// A carrier while an arrangement is built, with the intervals of it that input curves cover. Its stops are the nodes
/// on it, which split it into gaps. Gap g lies before stop g, and the last gap after the last stop.
/// </summary>
internal sealed class SplitCurve(Carrier carrier)
{
    private static readonly Box Everywhere =
        new(double.NegativeInfinity, double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);

    public Carrier Carrier => carrier;

    public List<CarrierInterval> Intervals { get; } = [];

    /// <summary>The nodes. After <see cref="Sort"/>, they are distinct points in the carrier's order.</summary>
    public List<ArrangementNode> Stops { get; private set; } = [];

    /// <summary>
    /// By gap: the intervals over it, in their order. Neighbors share one array unless an interval ends between.
    /// </summary>
    public CarrierInterval[][] Covers { get; private set; } = [];

    /// <summary>Holds all that is covered and in the window.</summary>
    public Box Bounds { get; private set; }

    /// <summary>The stops from the first interval's start to the last one's end. Others may lack contacts.</summary>
    public (int First, int Last) Range { get; private set; }

    private IEnumerable<ArrangementNode?> Ends =>
        Intervals.SelectMany(interval => new[] { interval.Low, interval.High });

    /// <summary>Adds a line's piece from one point to another, or a whole curve.</summary>
    public void Add(int source, AlgebraicPoint? start, AlgebraicPoint? end, bool isForward)
    {
        (ArrangementNode? first, ArrangementNode? last) = (AddEnd(start), AddEnd(end));
        Intervals.Add(isForward ? new(source, first, last, true) : new(source, last, first, false));
    }

    public void Bound(Window window)
    {
        Box own = Ends.Contains(null) ? Everywhere : Box.Around([.. Ends.SelectMany(end => Corners(end!.Point))]);
        Box limit = window.Bounds;

        // The window's bounds were rounded to nearest.
        Bounds = new Box(
            Math.Max(own.MinX, Math.BitDecrement(limit.MinX)),
            Math.Max(own.MinY, Math.BitDecrement(limit.MinY)),
            Math.Min(own.MaxX, Math.BitIncrement(limit.MaxX)),
            Math.Min(own.MaxY, Math.BitIncrement(limit.MaxY)));

        static Point[] Corners(AlgebraicPoint point) =>
            [new(point.X.Low, point.Y.Low), new(point.X.High, point.Y.High)];
    }

    public void Sort() => Stops = carrier.Sort(Stops, node => node.Root.Point, ArrangementNode.Merge);

    /// <summary>Finds what covers each gap, and adds the outgoing half-edges. All curves must be sorted.</summary>
    public void Cover()
    {
        Stops = Stops.ConvertAll(node => node.Root);
        Dictionary<ArrangementNode, int> ranks =
            Ends.OfType<ArrangementNode>().Select(end => end.Root).Distinct().ToDictionary(n => n, _ => 0);
        foreach (int stop in Enumerable.Range(0, Stops.Count).Where(stop => ranks.ContainsKey(Stops[stop])))
        {
            ranks[Stops[stop]] = stop;
        }

        int LowOf(CarrierInterval interval) => interval.Low is null ? -1 : ranks[interval.Low.Root];
        int HighOf(CarrierInterval interval) => interval.High is null ? Stops.Count : ranks[interval.High.Root];
        ILookup<int, CarrierInterval> starting = Intervals.ToLookup(LowOf);
        Covers = new CarrierInterval[Stops.Count + 1][];
        Covers[0] = [.. starting[-1]];
        for (int stop = 0; stop < Stops.Count; stop++)
        {
            Covers[stop + 1] = ranks.ContainsKey(Stops[stop])
                ? [.. Covers[stop].Where(interval => HighOf(interval) > stop).Concat(starting[stop])
                    .OrderBy(s => s.Source)]
                : Covers[stop];
        }

        Range = (Math.Max(Intervals.Min(LowOf), 0), Math.Min(Intervals.Max(HighOf), Stops.Count - 1));
        for (int stop = Range.First; stop <= Range.Last; stop++)
        {
            Stops[stop].Outgoing.Add(new OutgoingHalfEdge(this, stop, true));
            Stops[stop].Outgoing.Add(new OutgoingHalfEdge(this, stop, false));
        }
    }

    private ArrangementNode? AddEnd(AlgebraicPoint? point)
    {
        if (point is null)
        {
            return null;
        }

        Stops.Add(new ArrangementNode(point));
        return Stops[^1];
    }
}
