namespace ExactVoronoi.Curved;

/// <summary>A cell of a diagram of routes, with a chart of its own and what is known of its slivers.</summary>
internal sealed class RouteCell(
    Chart chart, CellCorner[] corners, BoundaryCrossing<Route>[] crossings, BoundaryInterval<Route> firstInterval)
    : Cell<Route>(corners, crossings, firstInterval)
{
    public Chart Chart { get; set; } = chart;

    /// <summary>Every route that can win in the cell, and perhaps more.</summary>
    public Route[] Routes { get; set; } = [];

    /// <summary>The number of halvings since a route or wall was last dropped.</summary>
    public int Stall { get; set; }

    /// <summary>The number of halvings since the cell was a whole tile.</summary>
    public int Depth { get; set; }

    /// <summary>The line that curves were last found to follow closely.</summary>
    public Line? Sliver { get; set; }

    /// <summary>Whether the last cut made the cell thinner with no sliver to follow.</summary>
    public bool WasThinned { get; set; }

    /// <summary>
    /// How costly a test may be tried. It is the stall, but never low in a deep cell, where dropping one route is
    /// little progress.
    /// </summary>
    public int Effort => Math.Max(Stall, Depth - 10);

    /// <summary>The cell around the whole window.</summary>
    public static RouteCell Root(Chart chart, Box box, int walls) =>
        new(chart, CornersOf(box), [], new(null, BoundaryInterval<Route>.Exterior))
        {
            Walls = [.. Enumerable.Range(0, walls)],
        };

    public bool SurelyContains((Interval X, Interval Y) point) => Corners.Select((from, side) =>
    {
        CellCorner to = Corners[(side + 1) % Corners.Length];
        return (((to.X - from.X) * (point.Y - from.Y)) - ((to.Y - from.Y) * (point.X - from.X))).Sign;
    }).All(sign => sign > 0);

    public double SideLength(int side) => Around([Corners[side], Corners[(side + 1) % Corners.Length]]).Diagonal;

    /// <summary>The same cell in a new chart, centered on it.</summary>
    /// <param name="direction">The new x axis, a unit vector. Null keeps the axes.</param>
    /// <param name="least">The least precision. Null keeps the chart's own as that.</param>
    public RouteCell Recharted(DyadicPoint? direction = null, Precision? least = null)
    {
        Precision precision = (least ?? Chart.Precision).For(Math.Min(Box.Width, Box.Height));
        int bits = precision.Bits;
        DyadicPoint[] exact =
            [.. Corners.Select((corner, i) =>
                Corners[(i + Corners.Length - 1) % Corners.Length].Side.Meet(corner.Side, 2 * bits))];
        Frame centered = Chart.FrameAt(CenteredBox.Covering(Box));
        Chart unsized = Chart.In(new Frame(centered.Origin, direction ?? centered.Direction), 0, 0, precision);
        CellCorner[] corners =
            [.. exact.Select(unsized.ToLocal).Select((point, i) =>
                new CellCorner(point.X, point.Y, InChart(Corners[i].Side, unsized)))];
        Box box = Around(corners);
        Chart chart = Chart.In(unsized.Frame, Math.Max(-box.MinX, box.MaxX), Math.Max(-box.MinY, box.MaxY), precision);
        BoundaryCrossing<Route>[] crossings =
            Array.ConvertAll(Crossings, crossing => crossing with { Crossing = Moved(crossing.Crossing, chart) });
        return new RouteCell(chart, corners, crossings, FirstInterval)
        {
            Routes = Routes,
            Walls = Walls,
            Stall = Stall,
            Depth = Depth,
            Sliver = Sliver,
            WasThinned = WasThinned,
        };
    }

    private static Crossing<Route> Moved(Crossing<Route> crossing, Chart chart)
    {
        Box Around(double x, double y)
        {
            (Interval localX, Interval localY) = chart.ToLocal(crossing.Frame.ToGlobal(new DyadicPoint(x, y)));
            return new Box(localX.Low, localY.Low, localX.High, localY.High);
        }

        Box span = crossing.Span;
        return crossing with { Local = Around(span.MinX, span.MinY).Union(Around(span.MaxX, span.MaxY)) };
    }

    private static CellSide InChart(CellSide side, Chart chart)
    {
        var line = new Tangent(side.Normal.Dot(chart.Frame.Origin) - side.Level, chart.Frame.Turn(side.Normal));
        return side with { Oblique = new(line.Round(chart.Precision)) };
    }
}
