using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

/// <summary>
/// Seeded sites and windows in about the square from 0 to 8, rich in coincidences, under one offset and scale.
/// </summary>
internal sealed class Scene
{
    private static readonly (int X, int Y)[] Circle =
        [(5, 0), (4, 3), (3, 4), (0, 5), (-3, 4), (-4, 3), (-5, 0), (-4, -3), (-3, -4), (0, -5), (3, -4), (4, -3)];

    private readonly decimal offset;
    private readonly decimal scale;
    private readonly bool decimals;

    public Scene(int seed, int mostSites = 11)
    {
        Random = new Random(seed);
        (offset, scale) = Pick((0m, 1m), (0m, 1m), (-4m, 1m), (0m, 0.1m), (1e9m, 0.001m), (-6_671_450m, 0.3m));
        decimals = Random.Next(2) == 0;
        Func<(decimal, decimal)> next = Layout();
        Sites = ToSet([.. Enumerable.Range(0, Random.Next(1, mostSites + 1)).Select(_ => next())]);
        int classCount = Random.Next(1, 5);
        Classes = [.. Sites.Select(_ => $"class {Random.Next(classCount)}")];
    }

    public Random Random { get; }

    public PointSet Sites { get; }

    public string[] Classes { get; }

    public Model Model(string kind) => kind switch
    {
        "nearest" => new NearestModel(),
        "farthest" => new FarthestModel(),
        "order" => new OrderModel(Random.Next(1, Sites.Count + 1)),
        "ordered" => new OrderedModel(Random.Next(1, Math.Min(Sites.Count, Sites.Count > 6 ? 3 : 6) + 1)),
        _ => new MultipleModel(Classes, Random.Next(2) == 0 ? null : Classes.Distinct().Reverse().Take(3)),
    };

    /// <summary>
    /// A rectangle, a star, or squares or triangles of a lattice, which gives holes, islands and pinches.
    /// </summary>
    public Window Window()
    {
        (decimal, decimal)[][] polygons = Random.Next(6) switch
        {
            0 => [Rectangle(-1000, -1000, 2000, 2000)],
            1 =>
                [Rectangle(Random.Next(8) / 2m, Random.Next(8) / 2m, Random.Next(1, 16) / 2m, Random.Next(1, 16) / 2m)],
            2 => [[.. Circle.Select(spoke => (spoke, Reach: Random.Next(1, 9) / 8m))
                .Select(ray => (4 + (ray.spoke.X * ray.Reach), 4 + (ray.spoke.Y * ray.Reach)))]],
            var pattern => Tiles(Pick(0.5m, 1m, 2m), Random.Next(2, 8), triangles: pattern == 3),
        };
        return Random.Next(4) > 0 == decimals
            ? ExactVoronoi.Window.FromDecimalPolygons(polygons.Select(ring => new[] { ring.Select(ToDecimals) }))
            : ExactVoronoi.Window.FromPolygons(polygons.Select(ring => new[] { ring.Select(ToDoubles) }));
    }

    /// <summary>Points of the half-integer lattice, where labels often tie.</summary>
    public PointSet Probes(int count) =>
        ToSet([.. Enumerable.Range(0, count).Select(_ => (Random.Next(-2, 19) / 2m, Random.Next(-2, 19) / 2m))]);

    private static (decimal, decimal)[] Rectangle(decimal x, decimal y, decimal width, decimal height) =>
        [(x, y), (x + width, y), (x + width, y + height), (x, y + height)];

    private (decimal, decimal)[][] Tiles(decimal side, int count, bool triangles)
    {
        double share = Pick(0.5, 0.7, 0.9);
        return [.. Enumerable.Range(0, count * count).Where(tile => tile == 0 || Random.NextDouble() < share)
            .Select(tile => Rectangle(side * (tile % count), side * (tile / count), side, side))
            .Select(square => triangles && Random.Next(8) is < 4 and var cut
                ? [.. square.Where((_, i) => i != cut)]
                : square)];
    }

    private Func<(decimal, decimal)> Layout()
    {
        (int dx, int dy) = Pick((1, 0), (0, 1), (1, 1), (1, -1), (2, 1));
        (decimal, decimal) OnLine(int step) => (4 + (step * dx), 4 + (step * dy));
        (decimal, decimal) OnCircle((int X, int Y) spoke) => (4 + spoke.X, 4 + spoke.Y);
        (decimal, decimal) OnParabola(int x) => (4 + (x / 2m), x * x / 8m);
        return Pick<Func<(decimal, decimal)>>(
            () => (Random.Next(8001) / 1000m, Random.Next(8001) / 1000m),
            () => (Random.Next(9), Random.Next(9)),
            () => (2 * Random.Next(4), 2 * Random.Next(4)),
            () => (2 + Random.Next(3), 2 + Random.Next(2)),
            () => OnLine(Random.Next(-4, 5)),
            () => Random.Next(6) == 0 ? (Random.Next(9), Random.Next(9)) : OnLine(Random.Next(-6, 7)),
            () => Random.Next(10) == 0 ? (4, 4) : OnCircle(Pick(Circle)),
            () => OnParabola(Random.Next(-8, 9)),
            () => ((4 * Random.Next(2)) + (Random.Next(3) * 1e-12m), (4 * Random.Next(2)) + (Random.Next(3) * 1e-12m)));
    }

    private T Pick<T>(params T[] options) => options[Random.Next(options.Length)];

    private PointSet ToSet((decimal, decimal)[] points) =>
        decimals ? PointSet.FromDecimals(points.Select(ToDecimals)) : PointSet.From(points.Select(ToDoubles));

    private (EDecimal, EDecimal) ToDecimals((decimal X, decimal Y) point) =>
        (EDecimal.FromDecimal(offset + (scale * point.X)), EDecimal.FromDecimal(offset + (scale * point.Y)));

    private Point ToDoubles((decimal X, decimal Y) point) =>
        new((double)(offset + (scale * point.X)), (double)(offset + (scale * point.Y)));
}
