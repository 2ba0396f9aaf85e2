using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;

namespace ExactVoronoi.Benchmarks.Straight;

/// <summary>Compiles a program of peers/ in a temporary folder, and runs it on the same sites as ours.</summary>
internal sealed class CgalPeer : IDisposable
{
    public const string HowToInstall = "On Debian or Ubuntu: apt-get install g++ libcgal-dev";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("exactvoronoi-cgal-");

    public CgalPeer(string name = "cgal_delaunay")
    {
        string source = Path.Combine(AppContext.BaseDirectory, "peers", $"{name}.cpp");
        try
        {
            Child.Run(
                "g++", "-O3", "-DNDEBUG", "-std=c++17", "-frounding-math", source, "-o", Program, "-lmpfr", "-lgmp");
        }
        catch (Exception e) when (e is Win32Exception or InvalidOperationException)
        {
            Fault = e.Message;
        }
    }

    /// <summary>Why the peer could not be compiled, or null.</summary>
    public string? Fault { get; }

    private string Program => Path.Combine(folder.FullName, "peer");

    /// <summary>The peer's own time, without its reading of the sites, and what it counted in its result.</summary>
    public (double Seconds, int Count) Run<T>(T[] sites)
        where T : struct
    {
        string path = Path.Combine(folder.FullName, "sites.bin");
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(sites.AsSpan()));
        string[] fields = Child.Run(Program, path).Split(' ');
        return (
            double.Parse(fields[0], CultureInfo.InvariantCulture),
            int.Parse(fields[1], CultureInfo.InvariantCulture));
    }

    public void Dispose() => folder.Delete(recursive: true);
}
