using System.Runtime.InteropServices;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>The paragraph that says where and how the figures were taken.</summary>
internal static class Method
{
    private const string ProcessorList = "/proc/cpuinfo";

    public static string Describe(Settings settings) => $"""
        # Performance

        Measured on {Environment.ProcessorCount} cores ({Processor()}),
        with {RuntimeInformation.OSDescription} and {RuntimeInformation.FrameworkDescription}.

        Only a ratio within one run counts. A time is the best of {Bench.Rounds} turns, which alternate with those of
        the work that it is compared to; long work takes no more turns after {Bench.Allowance} s in all. On one thread
        it is processor time, and on two the time elapsed. A build goes from shuffled sites in memory to the finished
        DCEL in a rectangle. Coordinates, measures and polygons are computed later, on demand. Peers in C++ are compiled
        with `g++ -O3` and run on one thread. A target is the most that a ratio should be.
        """ + (settings.Divisor > 1 ? $"\n\nA trial: sizes and times are divided by {settings.Divisor}." : "");

    private static string Processor() =>
        (File.Exists(ProcessorList) ? File.ReadLines(ProcessorList) : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
