using System.Diagnostics;

namespace ExactVoronoi.Benchmarks.Space;

/// <summary>Cells in the unit cube, from sites in memory to volumes, centroids and neighbors.</summary>
internal static class SpaceBenchmark
{
    private const int Count = 100_000, Runs = 3;

    private static readonly Window3 Cube = Window3.Box(0, 0, 0, 1, 1, 1);

    public static int Run()
    {
        using var voro = new VoroPeer();
        if (voro.Compile() is string fault)
        {
            Console.Error.WriteLine(fault);
            return 1;
        }

        Console.WriteLine(
            $"{Count:N0} uniform sites, the best of {Runs} runs in turn. Processor time on one thread, and wall time "
            + "on two. The target is a ratio of at most 1.5.\n\n"
            + "| Box | voro++, s | One thread, s | Ratio | Two threads, s | Ratio | Largest difference of volumes |\n"
            + "|---|---|---|---|---|---|---|");
        bool agrees = Against(voro, PeriodicAxes.None) & Against(voro, PeriodicAxes.All);
        Console.WriteLine("\n| Sites | 4,096, µs a cell | 27,000, µs a cell |\n|---|---|---|");
        foreach ((string name, Func<int, Point3[]> layout) in SpaceLayouts.All)
        {
            Console.WriteLine($"| {name} | {PerCell(layout(4096)):F0} | {PerCell(layout(27000)):F0} |");
        }

        return agrees ? 0 : 1;

        static double PerCell(Point3[] sites) => 1e6 * Ours(sites, Cube, 1).Seconds / sites.Length;
    }

    private static bool Against(VoroPeer voro, PeriodicAxes axes)
    {
        (Point3[] sites, Window3 window) = (SpaceLayouts.Uniform(Count), Cube.WithPeriodic(axes));
        double theirs = double.MaxValue, one = theirs, two = theirs, difference = 0;
        for (int run = 0; run < Runs; run++)
        {
            (double peer, double[] expected) = voro.Run(sites, axes == PeriodicAxes.All);
            (double seconds, double[] volumes) = Ours(sites, window, 1);
            (theirs, one) = (Math.Min(theirs, peer), Math.Min(one, seconds));
            two = Math.Min(two, Ours(sites, window, 2).Seconds);
            difference = volumes.Zip(expected, (ours, other) => Math.Abs(other - ours) / ours).Max();
        }

        Console.WriteLine(
            $"| {(axes == PeriodicAxes.All ? "Periodic" : "Walls")} | {theirs:F2} | {one:F2} | {one / theirs:F2} "
            + $"| {two:F2} | {two / theirs:F2} | {difference:0.0e0}, relative |");

        return difference < 1e-9;
    }

    private static (double Seconds, double[] Volumes) Ours(Point3[] sites, Window3 window, int threads)
    {
        GC.Collect();
        (TimeSpan busy, long start) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
        Diagram3 diagram = Voronoi.Nearest3(sites, window, new BuildOptions { Threads = threads });
        TimeSpan time = threads == 1 ? Environment.CpuUsage.TotalTime - busy : Stopwatch.GetElapsedTime(start);
        return (time.TotalSeconds, [.. diagram.Cells.Select(cell => cell.Volume)]);
    }
}
