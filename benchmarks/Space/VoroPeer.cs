using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using ExactVoronoi.Benchmarks.Straight;

namespace ExactVoronoi.Benchmarks.Space;

/// <summary>Compiles peers/voro_cells.cpp in a temporary folder, and runs it on the same sites as ours.</summary>
internal sealed class VoroPeer : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("exactvoronoi-voro-");

    /// <summary>Compiles the peer, and returns why that failed, or null.</summary>
    public string? Compile()
    {
        try
        {
            string source = Path.Combine(AppContext.BaseDirectory, "peers", "voro_cells.cpp");
            Child.Run("g++", "-O3", source, "-o", In("voro_cells"), "-lvoro++");
            return null;
        }
        catch (Exception e) when (e is Win32Exception or InvalidOperationException)
        {
            return $"{e.Message}\nOn Debian or Ubuntu: apt-get install g++ voro++-dev";
        }
    }

    /// <summary>The peer's own processor time, and its volumes in the unit cube.</summary>
    public (double Seconds, double[] Volumes) Run(Point3[] sites, bool periodic)
    {
        File.WriteAllBytes(In("sites.bin"), MemoryMarshal.AsBytes(sites.AsSpan()));
        string seconds =
            Child.Run(In("voro_cells"), In("sites.bin"), In("volumes.bin"), periodic ? "periodic" : "walls");
        return (
            double.Parse(seconds, CultureInfo.InvariantCulture),
            [.. MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(In("volumes.bin")).AsSpan())]);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private string In(string name) => Path.Combine(folder.FullName, name);
}
