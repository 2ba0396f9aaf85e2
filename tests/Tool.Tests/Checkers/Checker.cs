using System.Diagnostics;
using System.Text;

namespace ExactVoronoi.Tests;

/// <summary>
/// Other people's programs that judge the outputs. A test that needs a missing one is skipped, unless the variable
/// EXACTVORONOI_REQUIRE_CHECKERS is set, as it is in CI.
/// </summary>
internal static class Checker
{
    /// <summary>The path of the first of these programs that is on the PATH.</summary>
    public static string Find(params string[] names) => Require(OnPath(names).FirstOrDefault(), names[0]);

    /// <summary>The standard output of a program that must succeed with no complaint.</summary>
    public static string Run(string name, params string[] arguments)
    {
        (int code, string output, string errors) = Start(Find(name), arguments);
        Assert.True(code == 0 && errors.Length == 0, $"{name} gave {code}: {errors}");
        return output;
    }

    /// <summary>Runs a script of this folder with a Python that has a module.</summary>
    public static string Python(string module, string script, params string[] arguments)
    {
        string? python =
            OnPath("python3", "python").FirstOrDefault(path => Start(path, ["-c", $"import {module}"]).Code == 0);
        (int code, string output, string errors) = Start(
            Require(python, $"Python's {module}"),
            [Path.Join(AppContext.BaseDirectory, "Checkers", script), .. arguments]);
        Assert.True(code == 0, errors);
        return output;
    }

    private static string Require(string? path, string name)
    {
        Assert.SkipWhen(
            path is null && Environment.GetEnvironmentVariable("EXACTVORONOI_REQUIRE_CHECKERS") is null,
            $"{name} is not installed.");
        Assert.True(path is not null, $"{name} is not installed.");
        return path;
    }

    private static IEnumerable<string> OnPath(params string[] names) =>
        from name in names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        let path = Path.Join(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)
        where File.Exists(path)
        select path;

    private static (int Code, string Output, string Errors) Start(string program, string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.Result);
    }
}
