using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using static ExactVoronoi.Benchmarks.Inputs.Workloads;

namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>The ordinary diagram against its peers and on degenerate sites, and its relatives against it.</summary>
internal static class StraightBenchmark
{
    public static void Run(Bench bench)
    {
        Table.StartRatios(
            "Sites are uniform unless a row says otherwise. CGAL's time is that of its Delaunay triangulation (EPICK, "
            + "range\ninsertion) and all circumcenters. The first build in a process also compiles the code and maps "
            + "its memory.");
        Point[] sites = Layouts.Uniform(bench.Scaled(Ordinary.Count));
        Job<FirstBuild> first = bench.First(Ordinary, Ordinary.Count);
        bench.Attempt("CGAL", () => AgainstCgal(bench, sites, first));
        bench.Attempt("NetTopologySuite", () => AgainstNetTopologySuite(bench));
        OnDegenerateSites(bench);
        foreach (Workload kind in new[] { Order, Ordered, Multiple })
        {
            bench.Time(bench.Small(Ordinary), bench.Small(kind), bench.Large(kind));
            Table.Compare(bench.Large(kind), bench.Small(Ordinary), kind == Order ? 15 : null);
        }

        bench.Time(first);
        Console.WriteLine(
            $"\nThe first build peaks at {first.Result.Peak / sites.Length:F0} bytes a site, or "
            + $"{first.Result.Whole / sites.Length:F0} with the runtime and the caller's sites (target: 300).\n"
            + $"Moving a site of an `EditableDiagram` to a random place takes {Moves(bench, 10_000)}, and "
            + $"{Moves(bench, Ordinary.Count)}.");
    }

    private static void AgainstCgal(Bench bench, Point[] sites, Job first)
    {
        Job<double[]> cgal = Peer.Cgal("cgal_delaunay").On(bench, "CGAL", sites);
        bench.Time(cgal, bench.Small(Ordinary), bench.Large(Ordinary, 1), bench.Large(Ordinary), first);
        Bench.Require(cgal.Result[0] == Voronoi.Delaunay(sites).Triangles.Count, "the number of triangles");
        Table.Compare(bench.Large(Ordinary, 1), cgal, 0.8);
        Table.Compare(bench.Large(Ordinary), cgal, 0.6);
        Table.Compare(first, cgal);
    }

    private static void AgainstNetTopologySuite(Bench bench)
    {
        Point[] sites = Layouts.Uniform(bench.Scaled(Ordinary.Count / 10));
        Coordinate[] coordinates = Array.ConvertAll(sites, site => new Coordinate(site.X, site.Y));
        Box box = Window.Around(sites).Bounds;
        Job<int> theirs = Job.Of("NetTopologySuite", 1, () =>
        {
            var builder =
                new VoronoiDiagramBuilder { ClipEnvelope = new Envelope(box.MinX, box.MaxX, box.MinY, box.MaxY) };
            builder.SetSites(coordinates);
            return builder.GetDiagram(GeometryFactory.Default).Count;
        });
        bench.Time(theirs, bench.Small(Ordinary, 1));
        Bench.Require(theirs.Result == sites.Length, "the number of cells");
        Table.Compare(bench.Small(Ordinary, 1), theirs, 0.05);
    }

    private static void OnDegenerateSites(Bench bench)
    {
        (string Name, Func<int, Point[]> Layout, double? Target)[] layouts =
        [
            ("On a grid of integers", count => Layouts.Grid(count, 1), 1.5),
            ("On a grid 0.1 apart", count => Layouts.Grid(count, 0.1), 1.5),
            ("On a line", Layouts.Line, null),
            ("On a circle", Layouts.Circle, null),
            ("On a parabola", Layouts.Parabola, null),
        ];
        Job[] jobs = [.. layouts.Select(each => bench.Large(OrdinaryOn(each.Name, each.Layout)))];
        bench.Time([bench.Large(Ordinary), .. jobs]);
        foreach ((Job job, var layout) in jobs.Zip(layouts))
        {
            Table.Compare(job, bench.Large(Ordinary), layout.Target);
        }
    }

    private static string Moves(Bench bench, int size)
    {
        (int count, int moves, var random) = (bench.Scaled(size), bench.Scaled(30_000), new Random(1));
        var editable = new EditableDiagram(Layouts.Uniform(count));
        Job job = Job.Of("Moves", 1, () =>
        {
            for (int move = 0; move < moves; move++)
            {
                editable.Move(random.Next(count), new Point(random.NextDouble(), random.NextDouble()));
            }

            return editable;
        });
        bench.Time(job);
        return $"{Table.Figure(1e6 * job.Seconds / moves)} µs among {count:N0} sites";
    }
}
