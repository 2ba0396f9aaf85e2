using ExactVoronoi.Tests.Flattening;
using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Shapes;
using ExactVoronoi.Tests.Straight;
using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;
using NetTopologySuite.Geometries;

namespace ExactVoronoi.Tests.Windows;

/// <summary>A job may be split by window: a tile has the regions that the whole has there.</summary>
public sealed class TileProperties
{
    private const int Count = 9;
    private const double Side = 10, Tolerance = 1e-5;

    private static readonly string[] Tours = ["pairs", "triples", "classes", "sequence"];

    // Cuts are at multiples of a half, where those on integers have their vertices and edges.
    private static readonly Layout[] Kinds = [Layout.Random, Layout.Integers];

    [Property(MaxTest = 6, Replay = "3,5")]
    public Property StraightDiagramsSplit() => Split(Scene.Kinds, [null]);

    [Property(MaxTest = 3, Replay = "7,11")]
    public Property ToursSplit() => Split(Tours, [null]);

    [Property(MaxTest = 2, Replay = "13,17")]
    public Property DiagramsUnderAMetricsSplit() =>
        Split([.. Scene.Kinds, .. Tours], [MetricSpec.L1, MetricSpec.FromAngles(0, 60, 120)]);

    [Property(MaxTest = 6, Replay = "19,23")]
    public Property CirclesSplit() => Input
        .Of(random => Array.ConvertAll(Kinds, kind => (
            Circles: Array.ConvertAll(
                Layouts.Sites(kind, Count, random), center => (Center: center, Radius: random.Next(4) / 2.0)),
            Cut: DrawCut(random))))
        .Keeping(jobs => jobs.All(job => job.Circles.Length > 0 && IsInside(job.Cut)))
        .ForAll(jobs => Array.ForEach(jobs, job => Compare(job.Cut, window => Voronoi.NearestCircle(
            job.Circles.Select(circle => circle.Center), job.Circles.Select(circle => circle.Radius), window))));

    [Property(MaxTest = 6, Replay = "19,23")]
    public Property ShapesSplit() => Input
        .Of(random => Array.ConvertAll(Kinds, kind =>
            (Shapes: ShapesOn(Layouts.Sites(kind, Count, random)), Cut: DrawCut(random))))
        .Keeping(jobs => jobs.All(job => job.Shapes.Length > 0 && IsInside(job.Cut)))
        .ForAll(jobs => Array.ForEach(jobs, job => Compare(job.Cut, window =>
            Voronoi.NearestShape(job.Shapes.Select(shape => shape.ToShape(points => points)), window))));

    private static ShapeSpec[] ShapesOn(Point[] sites) =>
    [
        new([sites[0]], [], []), new([], [sites[1..3]], []), new([], [sites[3..8]], []),
        new([], [], [[[sites[8], new(sites[8].X + 2, sites[8].Y), new(sites[8].X, sites[8].Y + 1)]]]),
    ];

    private static Model ModelOf(string name, int sites)
    {
        string[] classes = [.. Enumerable.Range(0, sites).Select(site => $"{site % 3}")];
        return name switch
        {
            "nearest" => new NearestModel(),
            "farthest" => new FarthestModel(),
            "order" => new OrderModel(3),
            "ordered" => new OrderedModel(2),
            "multiple" => new MultipleModel(classes),
            "pairs" => TourModel.Through(2),
            "triples" => TourModel.Through(3),
            "classes" => TourModel.OnePerClass(classes),
            _ => TourModel.InSequence(classes, ["2", "0"]).AsOpen(),
        };
    }

    /// <summary>An input has a job for each model and layout. A null metric is the Euclidean one.</summary>
    private static Property Split(string[] models, MetricSpec?[] metrics) => Input
        .Of(random => (
            from model in models
            from turn in (int[])[random.Next(metrics.Length)]
            from kind in Kinds.Index()
            select (
                Model: model,
                Metric: metrics[(turn + kind.Index) % metrics.Length],
                Sites: Layouts.Sites(kind.Item, Count, random),
                Cut: DrawCut(random))).ToArray())
        .Keeping(jobs => jobs.All(job => job.Sites.Length >= 3 && IsInside(job.Cut)))
        .ForAll(jobs => Array.ForEach(jobs, job => Compare(job.Cut, window => Voronoi.Build(
            job.Sites, ModelOf(job.Model, job.Sites.Length).Under(job.Metric?.Metric ?? Metric.Euclidean), window))));

    private static Point DrawCut(Random random) => new(random.Next(1, 20) / 2.0, random.Next(1, 20) / 2.0);

    private static bool IsInside(Point cut) => cut is ( > 0 and < Side, > 0 and < Side);

    private static void Compare(Point cut, Func<Window, Diagram> build)
    {
        Diagram whole = build(Window.Rectangle(0, 0, Side, Side));
        FlatDiagram flat = whole.Flatten(Tolerance);
        var drawn = Labeled(whole).ToDictionary(LabelOf, region => TilingOracle.ToNts(flat.PolygonsOf(region)));
        (double x, double y) = cut;
        List<Region> parts = [];
        foreach (Envelope box in new Envelope[] { new(0, x, 0, Side), new(x, Side, 0, y), new(x, Side, y, Side) })
        {
            Region[] regions = [.. Labeled(build(Window.Rectangle(box.MinX, box.MinY, box.MaxX, box.MaxY)))];
            Geometry tile = GeometryFactory.Default.ToGeometry(box);
            Assert.All(regions, region => Assert.Equal(
                drawn[LabelOf(region)].Intersection(tile).Area, region.Area, 2 * Tolerance * region.Perimeter));
            parts.AddRange(regions);
        }

        ILookup<string, double> areas = parts.ToLookup(LabelOf, region => region.Area);
        Assert.Equal(drawn.Keys.Order(), areas.Select(label => label.Key).Order());
        Assert.All(
            Labeled(whole), region => Assert.Equal(region.Area, areas[LabelOf(region)].Sum(), 2e-9 * region.Area));
    }

    private static IEnumerable<Region> Labeled(Diagram diagram) => diagram.Regions.Where(each => each.Faces.Count > 0);

    private static string LabelOf(Region region) => string.Join(' ', region.Sites);
}
