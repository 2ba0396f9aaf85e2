using ExactVoronoi.Tests.Flattening;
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

    private static readonly string[] Classes = [.. Enumerable.Range(0, Count).Select(site => $"{site % 3}")];

    // Cuts are at multiples of a half, where those on integers have their vertices and edges.
    private static readonly Layout[] Kinds = [Layout.Random, Layout.Integers];

    [Property(MaxTest = 6, Replay = "3,5")]
    public void StraightDiagramsSplit(DoNotSize<int> seed) => Check(seed.Item, RankModels());

    [Property(MaxTest = 3, Replay = "7,11")]
    public void ToursSplit(DoNotSize<int> seed) => Check(seed.Item, TourModels());

    [Property(MaxTest = 2, Replay = "13,17")]
    public void DiagramsUnderAMetricsSplit(DoNotSize<int> seed) => Check(
        seed.Item,
        RankModels().Concat(TourModels())
            .Select((model, i) => model.Under(((i + seed.Item) & 1) == 0 ? Metric.L1 : Metric.FromAngles(0, 60, 120))));

    [Property(MaxTest = 6, Replay = "19,23")]
    public void CirclesAndShapesSplit(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        foreach (Point[] sites in Kinds.Select(kind => Layouts.Sites(kind, Count, random)))
        {
            double[] radii = Array.ConvertAll(sites, _ => random.Next(4) / 2.0);
            Compare(window => Voronoi.NearestCircle(sites, radii, window), random);
            Shape[] shapes =
            [
                Shape.FromPoint(sites[0]), Shape.Segment(sites[1], sites[2]), Shape.Polyline(sites[3..8]),
                Shape.Polygon([sites[8], new(sites[8].X + 2, sites[8].Y), new(sites[8].X, sites[8].Y + 1)]),
            ];
            Compare(window => Voronoi.NearestShape(shapes, window), random);
        }
    }

    private static Model[] RankModels() =>
        [new NearestModel(), new FarthestModel(), new OrderModel(3), new OrderedModel(2), new MultipleModel(Classes)];

    private static Model[] TourModels() =>
    [
        TourModel.Through(2), TourModel.Through(3), TourModel.OnePerClass(Classes),
        TourModel.InSequence(Classes, ["2", "0"]).AsOpen(),
    ];

    private static void Check(int seed, IEnumerable<Model> models)
    {
        var random = new Random(seed);
        foreach (Model model in models)
        {
            foreach (Point[] sites in Kinds.Select(kind => Layouts.Sites(kind, Count, random)))
            {
                Compare(window => Voronoi.Build(sites, model, window), random);
            }
        }
    }

    private static void Compare(Func<Window, Diagram> build, Random random)
    {
        Diagram whole = build(Window.Rectangle(0, 0, Side, Side));
        FlatDiagram flat = whole.Flatten(Tolerance);
        var drawn = Labeled(whole).ToDictionary(LabelOf, region => TilingOracle.ToNts(flat.PolygonsOf(region)));
        (double x, double y) = (random.Next(1, 20) / 2.0, random.Next(1, 20) / 2.0);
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
