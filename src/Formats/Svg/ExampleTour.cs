namespace ExactVoronoi.Formats.Svg;

/// <summary>One tour drawn on the map, from a home deep inside a region, to show what the regions mean.</summary>
/// <param name="Route">The home, the stops and, if the tour is closed, the home again, on the page.</param>
internal sealed record ExampleTour(Point[] Route)
{
    private const double HomeRadius = 6;

    // Lengths in pixels: a shorter leg hides under the symbols, and a longer tour clutters the map.
    private const double ShortestLeg = 20;
    private const double LongestTour = 620;

    private static readonly double[] House =
        [0, -1.15, 1.1, -0.1, 0.75, -0.1, 0.75, 0.95, -0.75, 0.95, -0.75, -0.1, -1.1, -0.1];

    private IEnumerable<(Point From, Point To)> Legs => Route.Zip(Route.Skip(1));

    /// <summary>The tour that is easiest to follow, or null if none is easy.</summary>
    public static ExampleTour? Find(Map map, TourRule rule) => (
        from patch in map.Patches.Take(40)
        where patch.Region.Sites.All(map.Shows)
        from spot in patch.Spots.Where(spot => spot.Clearance > 2 * HomeRadius).Take(30)
        let stops = patch.Region.Sites.Select(map.PositionOf).Prepend(spot.At)
        let tour = new ExampleTour([.. rule.IsOpen ? stops : stops.Append(spot.At)])
        let legs = tour.Legs.Select(leg => Distance(leg.From, leg.To)).ToArray()
        where legs.Min() > ShortestLeg && legs.Sum() < LongestTour
        orderby tour.Roundness(legs.Sum()) * spot.Clearance descending
        select tour).FirstOrDefault()?.Along(map.Diagram.Metric);

    public void Reserve(LabelSpace space)
    {
        space.TakeSquare(Route[0], 1.5 * HomeRadius);
        foreach ((Point from, Point to) in Legs)
        {
            space.TakeSegment(from, to);
        }
    }

    public void Draw(Canvas canvas)
    {
        canvas.Shape(
            "path",
            ("d", Canvas.Through(Route)),
            ("fill", "none"),
            ("stroke", Canvas.Ink),
            ("stroke-width", 1.5),
            ("stroke-dasharray", "4 4"));
        IEnumerable<Point> house = House.Chunk(2).Select(
            corner => new Point(Route[0].X + (HomeRadius * corner[0]), Route[0].Y + (HomeRadius * corner[1])));
        canvas.Shape("path", ("d", Canvas.Through(house) + "Z"), ("stroke", Canvas.Ink));
    }

    private static double Distance(Point a, Point b) => new Box(a.X, a.Y, b.X, b.Y).Diagonal;

    /// <summary>The tour with its legs bent into a metric's directions. On the page, y runs down.</summary>
    private ExampleTour Along(Metric metric)
    {
        static Point Flip(Point point) => new(point.X, -point.Y);
        IEnumerable<Point> Way((Point From, Point To) leg) => metric
            .ShortestPath(ExactPoint.From(Flip(leg.From)), ExactPoint.From(Flip(leg.To))).Vertices
            .Select(vertex => Flip(vertex.ToPoint()));
        return new([Route[0], .. Legs.SelectMany(leg => Way(leg).Skip(1))]);
    }

    /// <summary>The enclosed area over the squared length: near zero if the way back hides the way out.</summary>
    private double Roundness(double length) =>
        Math.Abs(Route.Zip([.. Route[1..], Route[0]], (p, q) => (p.X * q.Y) - (q.X * p.Y)).Sum()) / (length * length);
}
