namespace ExactVoronoi.Benchmarks.Inputs;

/// <summary>Seeded site sets, each in shuffled order.</summary>
internal static class Layouts
{
    /// <summary>The side of the square that <see cref="SeparateSegments"/> fill.</summary>
    public const int IntegerSide = 1 << 30;

    private const int Clusters = 100;

    public static Point[] Uniform(int count) =>
        Make(count, (_, random) => new Point(random.NextDouble(), random.NextDouble()));

    /// <summary>A hundred normal clusters, whose deviations run from 1e-2 down to 1e-6 of the whole.</summary>
    public static Point[] Clustered(int count) => Array.ConvertAll(Disks(count, clustered: true), disk => disk.Center);

    /// <summary>Uniform or clustered disks, with radii of up to about half the distance between neighbors.</summary>
    public static (Point Center, double Radius)[] Disks(int count, bool clustered)
    {
        Point[] middles = Uniform(Clusters);
        return Make(count, (i, random) =>
        {
            if (!clustered)
            {
                return (new(random.NextDouble(), random.NextDouble()), random.NextDouble() * 0.5 / Math.Sqrt(count));
            }

            double deviation = Math.Pow(10, -2 - (4.0 * (i % Clusters) / Clusters));
            double distance = deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
            double spacing = deviation * Math.Sqrt(4 * Math.PI * Clusters / count);
            return (Away(middles[i % Clusters], distance, random), random.NextDouble() * 0.5 * spacing);
        });
    }

    /// <summary>One radius of each of the <see cref="Disks"/>. A few of them cross.</summary>
    public static Shape[] Spokes(int count, bool clustered)
    {
        var random = new Random(1);
        return Array.ConvertAll(
            Disks(count, clustered), disk => Shape.Segment(disk.Center, Away(disk.Center, disk.Radius, random)));
    }

    /// <summary>Segments that do not meet, as x0, y0, x1 and y1: each has its ends in its own cell of a grid.</summary>
    public static int[][] SeparateSegments(int count)
    {
        int columns = (int)Math.Ceiling(Math.Sqrt(count)), width = IntegerSide / columns;
        return Make(count, (i, random) => Array.ConvertAll(
            [i % columns, i / columns, i % columns, i / columns], cell => (cell * width) + random.Next(1, width)));
    }

    public static Point[] Grid(int count, double spacing)
    {
        int side = (int)Math.Ceiling(Math.Sqrt(count));
        return Make(count, (i, _) => new Point(i % side * spacing, i / side * spacing));
    }

    public static Point[] Line(int count) => Make(count, (i, _) => new Point(i, 2.0 * i));

    public static Point[] Circle(int count) =>
        Make(count, (i, _) => new Point(double.CosPi(2.0 * i / count), double.SinPi(2.0 * i / count)));

    public static Point[] Parabola(int count) => Make(count, (i, _) => new Point(i, (double)i * i));

    private static Point Away(Point from, double distance, Random random)
    {
        (double sin, double cos) = double.SinCosPi(2 * random.NextDouble());
        return new Point(from.X + (distance * cos), from.Y + (distance * sin));
    }

    private static T[] Make<T>(int count, Func<int, Random, T> site)
    {
        var random = new Random(count);
        T[] sites = [.. Enumerable.Range(0, count).Select(i => site(i, random))];
        random.Shuffle(sites);
        return sites;
    }
}
