using ExactVoronoi.Space;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Space;

/// <summary>Sites of a kind that is hard for rounding, in a box that may be periodic.</summary>
/// <param name="Points">The sites.</param>
/// <param name="Min">The box's least corner.</param>
/// <param name="Max">Its greatest corner.</param>
/// <param name="Axes">The axes along which it is periodic.</param>
/// <param name="AreDecimals">Whether the coordinates stand for their shortest decimals.</param>
internal sealed record SpaceScene(
    Point3[] Points, Point3 Min, Point3 Max, PeriodicAxes Axes, (bool Sites, bool Box) AreDecimals) : IShrinkable
{
    public static readonly string[] Layouts =
    [
        "random", "integers", "decimals", "tenths", "sphere", "round sphere", "plane", "tilted plane", "line",
        "tilted line", "scales", "outside", "offset", "extremes",
    ];

    public bool IsValid => Points.Length > 0 && Shrinker.IsAccepted(() => Window);

    public PointSet3 Sites => AreDecimals.Sites
        ? PointSet3.FromDecimals(Points.Select(point => (Typed(point.X), Typed(point.Y), Typed(point.Z))))
        : PointSet3.From(Points);

    public Window3 Window => (AreDecimals.Box
        ? Window3.DecimalBox(Typed(Min.X), Typed(Min.Y), Typed(Min.Z), Typed(Max.X), Typed(Max.Y), Typed(Max.Z))
        : Window3.Box(Min.X, Min.Y, Min.Z, Max.X, Max.Y, Max.Z)).WithPeriodic(Axes);

    public static SpaceScene Of(string layout, int seed, int mostSites)
    {
        var random = new Random(seed);
        var axes = (PeriodicAxes)(seed % 2 == 0 ? 0 : random.Next(1, 8));
        int most = Math.Max(mostSites - (2 * int.PopCount((int)axes)), 3);
        (PointSet3 sites, Window3 box) = Draw(layout, random, random.Next(most / 2, most + 1));
        return new SpaceScene(
            [.. sites], box.Min, box.Max, axes, (layout is "decimals", layout is "decimals" or "tenths"));
    }

    public static (PointSet3 Sites, Window3 Window) Draw(string layout, Random random, int count)
    {
        Window3 unit = Window3.Box(0, 0, 0, 1, 1, 1), tenths = Window3.DecimalBox(
            EDecimal.Create(-1, -1), 0, 0, EDecimal.Create(35, -2), EDecimal.Create(4, -1), EDecimal.Create(3, -1));
        return layout switch
        {
            "random" => (Sites(() => Each(random.NextDouble)), unit),
            "integers" => (Sites(() => Each(() => random.Next(-1, 4))), Window3.Box(0, 0, 0, 2, 3, 2)),
            "decimals" => (
                PointSet3.FromDecimals(Enumerable.Range(0, count).Select(_ => (Tenth(), Tenth(), Tenth()))), tenths),
            "tenths" => (Sites(() => Each(() => 0.1 * random.Next(-1, 5))), tenths),
            "sphere" => (Sites(OnSphere), Window3.Box(-4, -4, -4, 4, 4, random.Next(2) * 4)),
            "round sphere" => (Sites(NearSphere), Window3.Box(-1, -1, -1, 1, 1, 1)),
            "plane" => (Sites(() => new(random.Next(9) / 8.0, random.Next(9) / 8.0, 0)), unit),
            "tilted plane" => (Sites(() => Tilt(random.NextDouble(), random.NextDouble())), unit),
            "line" => (Sites(() => Diagonal(random.Next(-2, 19) / 16.0)), unit),
            "tilted line" => (Sites(() => Tilt(0.5 + (Scale(15) * random.NextDouble()), 0.3)), unit),
            "scales" => (Sites(() => Cluster(Scale(40))), Window3.Box(-1, -1, -1, 1, 2, 1)),
            "outside" => (Sites(() => Cluster(1 / Scale(3))), unit),
            "offset" => (Sites(() => Each(() => 1e15 + (random.Next(16) / 8.0))), Cube(1e15, 1e15 + 2)),
            _ => (Sites(() => Each(Extreme)), random.Next(2) == 0 ? Cube(-1e30, 1e30) : Cube(-1e-50, 3e-50)),
        };

        PointSet3 Sites(Func<Point3> next) => PointSet3.From(Enumerable.Range(0, count).Select(_ => next()));

        EDecimal Tenth() => EDecimal.Create(random.Next(-1, 5), -1);

        double Scale(int digits) => Math.Pow(10, -digits * random.Next(4) / 3.0);

        double Extreme() => random.Next(-3, 4) * (random.Next(2) == 0 ? 1e-50 : 3e29);

        Point3 Cluster(double size) => Each(() => size * random.Next(-999, 1000) / 1000);

        Point3 OnSphere()
        {
            Point3 point = Each(() => random.Next(-3, 4));
            return Square(point) == 9 ? point : OnSphere();
        }

        Point3 NearSphere()
        {
            Point3 point = Each(() => random.NextDouble() - 0.5);
            double length = Math.Sqrt(Square(point));
            return new Point3(point.X / length, point.Y / length, point.Z / length);
        }
    }

    /// <summary>Builds the scene through the tree and through the graph, and checks both against the oracle.</summary>
    public void Check()
    {
        (PointSet3 sites, Window3 window) = (Sites, Window);
        var oracle = new CellOracle(sites, window);
        oracle.Check(Voronoi.Nearest3(sites, window));
        oracle.Check(CellBuilder.Build(sites, window, new BuildOptions(), workPerSite: -1));
    }

    private static EDecimal Typed(double value) => EDecimal.FromDecimal((decimal)value);

    private static Window3 Cube(double min, double max) => Window3.Box(min, min, min, max, max, max);

    private static Point3 Each(Func<double> next) => new(next(), next(), next());

    private static Point3 Diagonal(double t) => new(t, t, t);

    private static Point3 Tilt(double s, double t) => new(s, (0.7 * t) + (0.3 * s), (0.6 * s) + (0.1 * t));

    private static double Square(Point3 p) => (p.X * p.X) + (p.Y * p.Y) + (p.Z * p.Z);
}
