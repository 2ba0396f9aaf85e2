using NetTopologySuite.Geometries;

namespace ExactVoronoi.Formats.Svg;

/// <summary>One tour drawn on the map, from a home deep inside a region, to show what the regions mean.</summary>
/// <param name="Route">The home, the stops and, if the tour is closed, the home again, on the page.</param>
internal sealed record ExampleTour(Point[] Route)
{
    private const double HomeRadius = 6;

    // Lengths in pixels: a shorter leg hides under the symbols, and a longer tour clutters the map.
    private const double ShortestLeg = 28;
    private const double LongestTour = 620;

    private static readonly double[] House =
        [0, -1.15, 1.1, -0.1, 0.75, -0.1, 0.75, 0.95, -0.75, 0.95, -0.75, -0.1, -1.1, -0.1];

    /// <summary>The tour that is easiest to follow, or null if none is easy.</summary>
    public static ExampleTour? Find(Map map, TourModel model) => (
        from patch in map.Patches.Take(40)
        where patch.Region.Sites.All(map.Shows)
        from spot in patch.Spots.Where(spot => spot.Clearance > 2 * HomeRadius).Take(1)
        let stops = patch.Region.Sites.Select(map.PositionOf).Prepend(spot.At)
        let tour = new ExampleTour([.. model.IsOpen ? stops : stops.Append(spot.At)])
        let legs = tour.Legs().Select(leg => leg.Length).ToArray()
        where legs.Min() > ShortestLeg && legs.Sum() < LongestTour
        orderby legs.Min() * spot.Clearance / legs.Sum() descending
        select tour).FirstOrDefault();

    public void Reserve(LabelSpace space)
    {
        space.TakeSquare(Route[0], 1.3 * HomeRadius);
        Legs().ForEach(space.Take);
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

    private List<LineString> Legs() =>
        [.. Route.Zip(Route.Skip(1), (a, b) => new LineString([new Coordinate(a.X, a.Y), new Coordinate(b.X, b.Y)]))];
}
