using ExactVoronoi.Location;

namespace ExactVoronoi.Benchmarks;

/// <summary>
/// Ohyama and Suzuki's 37 x 37 entry surface for tours of two stops, against full builds of their lattice with 400
/// sites. Times are those of the processor, with one thread.
/// </summary>
internal static class EntryBenchmark
{
    private const int Target = 100;

    public static int Run()
    {
        Point[] lattice =
        [
            .. from row in Enumerable.Range(-10, 20)
               from column in Enumerable.Range(-10, 20)
               select new Point(column + (0.5 * (row & 1)), row * Math.Sqrt(3) / 2),
        ];
        (Window window, TourModel model) = (Window.Around(lattice), TourModel.Through(2));
        var options = new BuildOptions { Threads = 1 };
        double Build() => Time(() => Voronoi.Build(lattice, model, window, options)).Seconds;

        double build = Math.Min(Build(), Build());
        (CatchmentSurface surface, double seconds) = Time(() => Competitor.Entering(lattice, model, window)
            .Survey(Window.Rectangle(-0.5, -0.5, 0.5, 0.5), 1.0 / 36, options));
        build = Math.Min(build, Build());

        // One node is checked against the diagram of all sites.
        Diagram whole = Voronoi.Build([.. lattice, surface.PositionAt(29, 11)], model, window, options);
        (double expected, double found) = (Catchments.Of(whole)[^1].Area, surface.DemandAt(29, 11)!.Value);
        Console.WriteLine($"One full build of {lattice.Length} sites: {build:F2} s");
        Console.WriteLine($"The {surface.Columns} x {surface.Rows} entry surface: {seconds:F2} s");
        Console.WriteLine($"That is {seconds / build:F1} full builds (target: below {Target})");
        Console.WriteLine($"At one node: {found:F9}, and from the whole diagram: {expected:F9}");
        return seconds < Target * build && Math.Abs(found - expected) < 1e-8 ? 0 : 1;
    }

    private static (T Result, double Seconds) Time<T>(Func<T> work)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        T result = work();
        return (result, (Environment.CpuUsage.TotalTime - start).TotalSeconds);
    }
}
