using System.Diagnostics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;

namespace ExactVoronoi.Benchmarks.Straight;

/// <summary>Straight-edged diagrams on one thread, from sites in memory to the finished DCEL in a rectangle.</summary>
internal static class StraightBenchmark
{
    public const string ColdCommand = "straight-cold";

    private const int Small = 100_000, Large = 1_000_000;

    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    public static int Run()
    {
        Console.WriteLine(
            "Processor time on one thread: the best of several runs, taken in turn with those it is compared to.\n");
        Console.WriteLine("| Work | Seconds | Compared to | Seconds | Ratio | Target |\n|---|---|---|---|---|---|");
        bool agrees = AgainstCgal();
        AgainstUniform();
        AgainstNetTopologySuite();
        Growth();
        OtherKinds();
        Console.WriteLine($"\n{Child.RunSelf(ColdCommand)}{Edits(Small / 10)}\n{Edits(Large)}");
        return agrees ? 0 : 1;
    }

    /// <summary>The first build of a process of its own, so that the peak is this build's.</summary>
    public static int ReportColdBuild()
    {
        Func<double> build = Ours(Layouts.Uniform(Large));
        long before = Environment.WorkingSet;
        double seconds = build();
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(
            $"The first build in a process, {Large:N0} uniform sites: {seconds:F2} s. Peak memory in bytes a site: "
            + $"{(self.PeakWorkingSet64 - before) / Large} for the build, {self.PeakWorkingSet64 / Large} for the "
            + "whole process (target: 300).");
        return 0;
    }

    private static bool AgainstCgal()
    {
        using var cgal = new CgalPeer();
        if (cgal.Fault is not null)
        {
            Console.Error.WriteLine($"CGAL is left out. {cgal.Fault}\n{CgalPeer.HowToInstall}");
            return true;
        }

        (Point[] sites, int triangles) = (Layouts.Uniform(Large), 0);
        double Theirs() => ((_, triangles) = cgal.Run(sites)).Item1;
        Compare(5, ("CGAL", Theirs), ("1M uniform", Ours(sites), "at most 1"));
        bool agrees = triangles == Voronoi.Delaunay(sites).Triangles.Count;
        Console.Error.Write(agrees ? string.Empty : "CGAL found another number of triangles.\n");
        return agrees;
    }

    private static void AgainstUniform() => Compare(
        5,
        ("1M uniform", Ours(Layouts.Uniform(Large))),
        ("1M clustered", Ours(Layouts.Clustered(Large)), "at most 1.5"),
        ("1M grid of integers", Ours(Layouts.Grid(Large, 1)), "at most 1.5"),
        ("1M grid of doubles, 0.1 apart", Ours(Layouts.Grid(Large, 0.1)), "at most 1.5"));

    private static void AgainstNetTopologySuite()
    {
        Point[] sites = Layouts.Uniform(Small);
        Coordinate[] coordinates = Array.ConvertAll(sites, site => new Coordinate(site.X, site.Y));
        Box box = Window.Around(sites).Bounds;
        double Theirs() => Time(() =>
        {
            var builder =
                new VoronoiDiagramBuilder { ClipEnvelope = new Envelope(box.MinX, box.MaxX, box.MinY, box.MaxY) };
            builder.SetSites(coordinates);
            builder.GetDiagram(GeometryFactory.Default);
        });
        Compare(3, ("NetTopologySuite", Theirs), ("100,000 uniform", Ours(sites), "at most 0.05"));
    }

    /// <summary>Ten times the sites would take a hundred times as long if the time were quadratic.</summary>
    private static void Growth()
    {
        (string, Func<int, Point[]>)[] curves =
            [("line", Layouts.Line), ("circle", Layouts.Circle), ("parabola", Layouts.Parabola)];
        foreach ((string name, Func<int, Point[]> layout) in curves)
        {
            Compare(
                2, ("100,000 on it", Ours(layout(Small))), ($"1M on a {name}", Ours(layout(Large)), "far below 100"));
        }
    }

    private static void OtherKinds()
    {
        Point[] sites = Layouts.Uniform(Small);
        Compare(
            4,
            ("100,000 uniform", Ours(sites)),
            ("Their order 3", Ours(sites, new OrderModel(3)), "at most 15"),
            ("Their ordered order 2", Ours(sites, new OrderedModel(2)), string.Empty),
            ("Their farthest sites", Ours(sites, new FarthestModel()), string.Empty),
            ("Their multiple diagram, 3 classes", Ours(sites, new MultipleModel(sites.Select((_, i) => $"{i % 3}"))),
                string.Empty));
    }

    private static string Edits(int count)
    {
        (var editable, var random) = (new EditableDiagram(Layouts.Uniform(count)), new Random(1));
        double Moves() => Time(() =>
        {
            for (int move = 0; move < Small; move++)
            {
                editable.Move(random.Next(count), new Point(random.NextDouble(), random.NextDouble()));
            }
        });
        double each = Math.Min(Moves(), Moves()) / Small;
        return $"Moving one of {count:N0} sites to a random place: {each * 1e6:F1} microseconds.";
    }

    private static Func<double> Ours(Point[] sites, Model? model = null)
    {
        Box box = new(
            sites.Min(site => site.X), sites.Min(site => site.Y), sites.Max(site => site.X), sites.Max(site => site.Y));
        Window window = Window.Around([new(box.MinX, box.MinY), new(box.MaxX, box.MaxY)]);
        return () => Time(() => Voronoi.Build(sites, model ?? new NearestModel(), window, OneThread));
    }

    /// <summary>Processor time, which other work on the machine disturbs less than elapsed time.</summary>
    private static double Time(Action work)
    {
        GC.Collect();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static void Compare(
        int runs, (string Name, Func<double> Run) baseline, params (
            string Name,
            Func<double> Run,
            string Target)[] rows)
    {
        Func<double>[] all = [baseline.Run, .. rows.Select(row => row.Run)];
        double[][] times = [.. Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(all, run => run()))];
        double Best(int column) => times.Min(round => round[column]);
        foreach ((int i, (string name, _, string target)) in rows.Index())
        {
            (double ours, double other) = (Best(i + 1), Best(0));
            Console.WriteLine($"| {name} | {ours:F3} | {baseline.Name} | {other:F3} | {ours / other:G3} | {target} |");
        }
    }
}
