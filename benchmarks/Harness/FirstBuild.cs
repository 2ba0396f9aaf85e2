using System.Diagnostics;
using System.Globalization;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>The only build of a new process, on two threads, so that the peak of memory is this build's.</summary>
/// <param name="Peak">The bytes by which the process grew at most, with the compiled code and the garbage.</param>
/// <param name="Whole">The same with the runtime and the caller's sites.</param>
/// <param name="Kept">The bytes that the diagram holds.</param>
internal sealed record FirstBuild(double Peak, double Whole, double Kept)
{
    public const string Command = "first-build";

    /// <summary>The job's time is the time elapsed in the build.</summary>
    public static Job<FirstBuild> Of(Bench bench, Workload work, int count) =>
        new($"{work.Name}, {count:N0} sites, the first build in a process", () => () =>
        {
            string program = Environment.ProcessPath!;
            string[] self =
                Path.GetFileNameWithoutExtension(program) == "dotnet" ? [typeof(Job).Assembly.Location] : [];
            double[] answer = Child.Numbers(program, [.. self, Command, work.Name, $"{count}"], bench.Token);
            return (answer[0], new FirstBuild(answer[1], answer[2], answer[3]));
        });

    /// <summary>The other process's side.</summary>
    public static int Answer(string[] request)
    {
        Func<BuildOptions, Diagram> build = Workloads.Growing.Single(work => work.Name == request[0])
            .Prepare(int.Parse(request[1], CultureInfo.InvariantCulture));
        (long held, long mapped) = (GC.GetTotalMemory(forceFullCollection: true), Environment.WorkingSet);
        (double seconds, Diagram diagram) = Job.Measure(2, () => build(new BuildOptions { Threads = 2 }));
        using var self = Process.GetCurrentProcess();
        long peak = self.PeakWorkingSet64;
        Console.Write($"{seconds} {peak - mapped} {peak} {GC.GetTotalMemory(forceFullCollection: true) - held}");
        GC.KeepAlive(diagram);
        GC.KeepAlive(build);
        return 0;
    }
}
