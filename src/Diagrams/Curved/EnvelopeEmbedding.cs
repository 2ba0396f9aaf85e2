using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>The geometry of a curved diagram, kept as labels and boxes. Exact curves are made when asked for.</summary>
internal sealed class EnvelopeEmbedding(
    IndirectList<VertexRecord> vertices, List<EdgeRecord<Route>> edges, IndirectList<ArcEnclosure> enclosures,
    Outline outline, IRouteIndex index, RouteRegions regions)
    : Embedding
{
    private const int BesideBits = 200;

    private static readonly RationalPoint[] Directions =
    [
        .. from first in (RationalPoint[])[new(97, 13), new(61, 79)]
           from turn in (RationalPoint[])[first, new(-first.Y, first.X)]
           from sign in (int[])[1, -1]
           select sign * turn,
    ];

    public IRouteIndex Index => index;

    public RouteRegions Regions => regions;

    public FocusSet Foci => edges[0].Left.Foci;

    public override VertexDefinition DefineVertex(int vertex)
    {
        VertexRecord record = vertices[vertex];
        if (record.Definition is { } known)
        {
            return known;
        }

        if (record.Saddle is { } saddle)
        {
            return new VertexDefinition.Exact(saddle.Center);
        }

        Curve first = new BisectorFacts(record.A!, record.B!).Curve;
        Curve second = record.C is null ? outline.LineOf(record.Wall) : new BisectorFacts(record.C, record.D!).Curve;
        return first is Line one && second is Line other
            ? new VertexDefinition.Exact(LineCrossing.Of(one, other))
            : new VertexDefinition.Isolated(first, second, record.Frame!, record.Box, record.Guess);
    }

    public override Curve DefineEdge(int edge)
    {
        EdgeRecord<Route> record = edges[edge];
        if (record.Wall != Outline.NoWall)
        {
            return outline.LineOf(record.Wall);
        }

        var bisector = new BisectorFacts(record.Left, record.Right!);
        if (record.EnclosureCount < 2)
        {
            return bisector.Curve;
        }

        // Any exit inside the edge serves, but an apex is none. The piece after an apex always has a true one.
        int middle = record.FirstEnclosure + ((record.EnclosureCount - 2) / 2);
        return MirrorLine(bisector, enclosures[enclosures[middle].EndsAtApex ? middle + 1 : middle]) ?? bisector.Curve;
    }

    public override IReadOnlyList<ArcEnclosure> Enclosures(int edge) =>
        [.. Enumerable.Range(edges[edge].FirstEnclosure, edges[edge].EnclosureCount).Select(
            enclosure => enclosures[enclosure])];

    public override int Locate(RationalPoint point)
    {
        Route[] owners = Array.FindAll(index.RoutesAt(point), route => regions.Of(route) != Dcel.Outside);
        List<Route> tied = Route.Cheapest(owners, point);
        if (tied.Count == 1)
        {
            return regions.Of(tied[0]);
        }

        // A route may tie here along a line and win only elsewhere, so look which of them win right beside the point.
        Rational step = Math.ScaleB(outline.Bounds.Diagonal, -BesideBits);
        RationalPoint[] inward = [.. StepsAlongOutline(point)];
        return (inward.Length > 0 ? inward : Directions.Select(direction => step * direction))
            .Min(move => regions.Of(Route.Cheapest(tied, point + move)[0]));
    }

    /// <summary>
    /// Tiny steps from a point along the outer walls that it lies on, turned just into the window. A route that wins
    /// only outside the window there may have a region elsewhere.
    /// </summary>
    private IEnumerable<RationalPoint> StepsAlongOutline(RationalPoint point)
    {
        (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
        (Rational share, Rational turn) = (Math.ScaleB(1, -BesideBits), Math.ScaleB(1, -BesideBits / 2));
        var place = new Box(x.Low, y.Low, x.High, y.High);
        return
            from wall in Enumerable.Range(0, outline.Walls.Length)
            where !outline.IsInner(wall) && outline.BoundsOf(wall).Meets(place)
            let back = outline.Corners[outline.Walls[wall].From] - point
            let ahead = outline.Corners[outline.Walls[wall].To] - point
            where back.Cross(ahead).Sign == 0 && back.Dot(ahead).Sign <= 0
            from way in ((RationalPoint Along, Rational Turn)[])[(ahead, turn), (back, -turn)]
            where way.Along.Dot(way.Along).Sign > 0
            select share * (way.Along + (way.Turn * new RationalPoint(-way.Along.Y, way.Along.X)));
    }

    /// <summary>
    /// The mirror line that a four-focus edge lies on, if any. The function changes sign only once on an enclosure's
    /// exit. So if a zero line crosses the exit, the edge passes there and is a part of that line.
    /// </summary>
    private static Line? MirrorLine(BisectorFacts bisector, ArcEnclosure enclosure)
    {
        foreach (ZeroLine zero in bisector.ZeroLines.Where(zero => zero.Limit is null))
        {
            RationalPoint from =
                enclosure.ExitFrame!.ToGlobal(new DyadicPoint(enclosure.Exit.MinX, enclosure.Exit.MinY));
            RationalPoint to = enclosure.ExitFrame.ToGlobal(new DyadicPoint(enclosure.Exit.MaxX, enclosure.Exit.MaxY));
            if (zero.Line.At(from).Sign is var side && side == -zero.Line.At(to).Sign)
            {
                return bisector.Curve.Evaluate(from).Sign == side ? zero.Line : zero.Line.Reversed();
            }
        }

        return null;
    }
}
