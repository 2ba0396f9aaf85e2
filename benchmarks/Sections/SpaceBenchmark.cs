namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>Cells in the unit cube, from sites in memory to volumes, centroids and neighbors.</summary>
internal static class SpaceBenchmark
{
    private static readonly Window3 Cube = Window3.Box(0, 0, 0, 1, 1, 1);

    public static void Run(Bench bench)
    {
        Point3[] sites = SpaceLayouts.Uniform(bench.Scaled(100_000));
        Table.StartRatios(
            $"{sites.Length:N0} uniform sites in a cube, with their volumes, which must agree to 1e-9, relative.");
        bench.Attempt("Walls", () => AgainstVoro(bench, sites, "walls", Cube));
        bench.Attempt("Periodic", () => AgainstVoro(bench, sites, "periodic", Cube.WithPeriodic(PeriodicAxes.All)));

        (int few, int many) = (bench.Scaled(4096), bench.Scaled(27_000));
        Table.Start("Other layouts, run once on one thread.", "Sites", $"{few:N0}, µs a cell", $"{many:N0}, µs a cell");
        foreach ((string name, Func<int, Point3[]> layout) in SpaceLayouts.All)
        {
            Table.Row(name, PerCell(layout(few)), PerCell(layout(many)));
        }

        double PerCell(Point3[] some) =>
            1e6 * Job.Measure(1, () => Voronoi.Nearest3(some, Cube, bench.Options(1))).Seconds / some.Length;
    }

    private static void AgainstVoro(Bench bench, Point3[] sites, string mode, Window3 window)
    {
        Job<double[]> voro = new Peer("voro_cells", "voro++-dev", "-lvoro++").On(bench, "voro++", sites, mode);
        (Job<Diagram3> one, Job<Diagram3> two) = (Ours(1, "one thread"), Ours(2, "two threads"));
        bench.Time(voro, one, two);
        IEnumerable<double> ratios = one.Result.Cells.Zip(voro.Result, (cell, volume) => volume / cell.Volume);
        Bench.Require(ratios.Count(ratio => Math.Abs(ratio - 1) < 1e-9) == sites.Length, "the volumes");
        Table.Compare(one, voro, 1.5);
        Table.Compare(two, voro);

        Job<Diagram3> Ours(int threads, string how) =>
            Job.Of($"Cells, {mode}, {how}", threads, () => Voronoi.Nearest3(sites, window, bench.Options(threads)));
    }
}
