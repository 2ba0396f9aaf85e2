namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>Each planar diagram's time and memory, against its own for a tenth of the sites.</summary>
internal static class GrowthBenchmark
{
    private const double TimeTarget = 12, MemoryTarget = 11;

    public static void Run(Bench bench)
    {
        Table.Start(
            $"""
            Uniform sites on two threads. Each ratio is to a tenth of the sites, with targets of {TimeTarget} for time
            and {MemoryTarget} for memory. The peak is how much a new process grows in its one build, so it includes
            compiled code and garbage. What is kept is the finished diagram.
            """,
            "Diagram", "Sites", "Seconds", "Ratio", "Peak, MB", "Ratio", "Kept, MB", "Ratio");
        foreach (Workload work in Workloads.Growing)
        {
            bench.Attempt(work.Name, () => Row(bench, work));
        }
    }

    private static void Row(Bench bench, Workload work)
    {
        bench.Time(bench.Small(work), bench.Large(work));
        (FirstBuild small, FirstBuild large) = (Memory(work.Count / 10), Memory(work.Count));
        double seconds = bench.Large(work).Seconds;
        Table.Row(
            work.Name, $"{bench.Scaled(work.Count):N0}",
            seconds, Ratio(seconds / bench.Small(work).Seconds, TimeTarget),
            large.Peak / 1e6, Ratio(large.Peak / small.Peak, MemoryTarget),
            large.Kept / 1e6, Ratio(large.Kept / small.Kept, MemoryTarget));

        FirstBuild Memory(int count)
        {
            Job<FirstBuild> job = bench.First(work, count);
            if (job.Spent == 0)
            {
                job.Run();
            }

            return job.Result;
        }
    }

    private static string Ratio(double ratio, double target) =>
        Table.Figure(ratio) + (ratio > target ? ": missed" : "");
}
