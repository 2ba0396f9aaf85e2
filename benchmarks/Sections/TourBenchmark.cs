using static ExactVoronoi.Benchmarks.Inputs.Workloads;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>The curved diagrams of points and circles, against CGAL's Apollonius hierarchy and a raster.</summary>
internal static class TourBenchmark
{
    public static void Run(Bench bench)
    {
        Table.StartRatios("""
            Sites are uniform, and radii are below 0.5 / √n. CGAL builds only the dual graph of the circles. We know of
            no other program that computes tour diagrams as vectors, so their second peer is a raster: each pixel starts
            from its neighbor's tour, and searches a grid for the sites within half that length.
            """);
        (Point Center, double Radius)[] disks = Layouts.Disks(bench.Scaled(Disks.Count), clustered: false);
        double[] triples = [.. disks.SelectMany(disk => new[] { disk.Center.X, disk.Center.Y, disk.Radius })];
        Job<double[]> cgal = Peer.Cgal("cgal_apollonius").On(bench, "CGAL's Apollonius hierarchy", triples);
        Point[] sites = Layouts.Uniform(bench.Scaled(TwoStops.Count / 10));
        int pixels = (int)(2048 / Math.Sqrt(bench.Settings.Divisor));
        Job<(int, int)[]> raster =
            Job.Of($"A {pixels} × {pixels} raster, two threads", 2, () => TourRaster.Label(sites, pixels, 2));
        Workload[] kinds = [Disks, TwoStops, ThreeStops, Classes];
        IEnumerable<Job> builds = kinds.SelectMany(kind => new[] { bench.Small(kind), bench.Large(kind) });
        bench.Time([cgal, raster, .. builds, bench.Large(Disks, 1)]);

        int visible = bench.DiagramOf(Disks).Regions.Count(region => region.Faces.Count > 0);
        Bench.Require(visible == cgal.Result[0], "the number of circles with a region");
        Table.Compare(bench.Large(Disks, 1), cgal, 2);
        Table.Compare(bench.Large(Disks), cgal, 1);
        Table.Compare(bench.Large(TwoStops), cgal, 3);
        Table.Compare(bench.Large(ThreeStops), bench.Large(TwoStops), 4);
        Table.Compare(bench.Large(Classes), bench.Large(TwoStops), 4);
        RequireSameTours(TwoStops.Prepare(sites.Length)(bench.Options(2)), raster.Result, pixels);
        Table.Compare(bench.Small(TwoStops), raster, 1);
    }

    private static void RequireSameTours(Diagram diagram, (int, int)[] labels, int pixels)
    {
        for (int pixel = 0; pixel < labels.Length; pixel += 97)
        {
            var center = new Point(((pixel % pixels) + 0.5) / pixels, ((pixel / pixels) + 0.5) / pixels);
            IReadOnlyList<int> tour = diagram.Locate(center).Sites;
            Bench.Require((tour[0], tour[1]) == labels[pixel], $"the tour at {center}");
        }
    }
}
