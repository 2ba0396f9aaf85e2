using System.Diagnostics;
using System.Globalization;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>Runs other processes.</summary>
internal static class Child
{
    /// <summary>A program's standard output. Cancelling ends the program.</summary>
    /// <exception cref="InvalidOperationException">It failed. The message has its first error.</exception>
    public static string Run(string program, string[] arguments, CancellationToken token)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        using CancellationTokenRegistration stop = token.Register(() => process.Kill(entireProcessTree: true));
        Task<string> errors = process.StandardError.ReadToEndAsync(token);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode == 0)
        {
            return output;
        }

        string[] lines = (errors.Result + output).Split('\n');
        throw new InvalidOperationException(
            $"{program} failed: {lines.FirstOrDefault(line => line.Contains("error"), lines[0])}");
    }

    /// <summary>The numbers that a program prints, with spaces between them.</summary>
    public static double[] Numbers(string program, string[] arguments, CancellationToken token) => Array.ConvertAll(
        Run(program, arguments, token).Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));
}
