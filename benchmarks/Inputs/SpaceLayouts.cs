namespace ExactVoronoi.Benchmarks.Inputs;

/// <summary>Seeded sites in and around the unit cube.</summary>
internal static class SpaceLayouts
{
    public static readonly (string Name, Func<int, Point3[]> Draw)[] All =
    [
        ("Uniform", Uniform),
        ("Clusters of sizes 1 to 1e-12", count => [.. Uniform(count).Select(Clustered)]),
        ("Cubic lattice, exact", count => Lattice(count, 1.0 / 32)),
        ("Cubic lattice, rounded", count => Lattice(count, 0.03)),
        ("On a tilted plane", count => [.. Uniform(count).Select(p => p with { Z = (0.3 * p.X) + (0.6 * p.Y) })]),
        ("On a diagonal", count => [.. Uniform(count).Select(p => new Point3(p.X, p.X, p.X))]),
        ("On a sphere, rounded", count => [.. Uniform(count).Select(OnSphere)]),
    ];

    public static Point3[] Uniform(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count)
            .Select(_ => new Point3(random.NextDouble(), random.NextDouble(), random.NextDouble()))];
    }

    // Each cluster lies inside the next larger one.
    private static Point3 Clustered(Point3 p, int index)
    {
        double size = Math.Pow(1e-3, index % 5);
        return new Point3(0.5 + (size * (p.X - 0.5)), 0.5 + (size * (p.Y - 0.5)), 0.5 + (size * (p.Z - 0.5)));
    }

    private static Point3[] Lattice(int count, double step)
    {
        double[] steps = [.. Enumerable.Range(0, (int)Math.Round(Math.Cbrt(count))).Select(i => (i + 0.5) * step)];
        return [.. from x in steps from y in steps from z in steps select new Point3(x, y, z)];
    }

    private static Point3 OnSphere(Point3 p)
    {
        (double radius, (double sine, double cosine)) = (Math.Sqrt(p.Z * (1 - p.Z)), Math.SinCos(Math.Tau * p.X));
        return new Point3(0.5 + (radius * cosine), 0.5 + (radius * sine), p.Z);
    }
}
