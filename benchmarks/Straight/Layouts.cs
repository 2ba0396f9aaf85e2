namespace ExactVoronoi.Benchmarks.Straight;

/// <summary>Seeded site sets, each in shuffled order.</summary>
internal static class Layouts
{
    public static Point[] Uniform(int count) =>
        Make(count, (_, random) => new(random.NextDouble(), random.NextDouble()));

    /// <summary>A hundred normal clusters, whose deviations run from 1e-2 down to 1e-6 of the whole.</summary>
    public static Point[] Clustered(int count)
    {
        Point[] centers = Uniform(100);
        return Make(count, (i, random) =>
        {
            double radius = Math.Pow(10, -2 - (i % 100 / 25.0)) * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
            (double sin, double cos) = double.SinCosPi(2 * random.NextDouble());
            return new(centers[i % 100].X + (radius * cos), centers[i % 100].Y + (radius * sin));
        });
    }

    public static Point[] Grid(int count, double spacing)
    {
        int side = (int)Math.Ceiling(Math.Sqrt(count));
        return Make(count, (i, _) => new(i % side * spacing, i / side * spacing));
    }

    public static Point[] Line(int count) => Make(count, (i, _) => new(i, 2.0 * i));

    public static Point[] Circle(int count) =>
        Make(count, (i, _) => new(double.CosPi(2.0 * i / count), double.SinPi(2.0 * i / count)));

    public static Point[] Parabola(int count) => Make(count, (i, _) => new(i, (double)i * i));

    private static Point[] Make(int count, Func<int, Random, Point> site)
    {
        var random = new Random(count);
        Point[] sites = [.. Enumerable.Range(0, count).Select(i => site(i, random))];
        random.Shuffle(sites);
        return sites;
    }
}
