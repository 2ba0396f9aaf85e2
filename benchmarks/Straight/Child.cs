using System.Diagnostics;

namespace ExactVoronoi.Benchmarks.Straight;

/// <summary>Runs other processes.</summary>
internal static class Child
{
    /// <summary>A program's standard output.</summary>
    /// <exception cref="InvalidOperationException">It failed. The message has its first line of errors.</exception>
    public static string Run(string program, params string[] arguments)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} failed: {errors.Result.Split('\n')[0]}");
    }

    /// <summary>The output of this program, whether it was started by its own name or by the dotnet host.</summary>
    public static string RunSelf(string command) =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? Run(Environment.ProcessPath!, typeof(Child).Assembly.Location, command)
        : Run(Environment.ProcessPath!, command);
}
