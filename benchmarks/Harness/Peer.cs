using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>
/// A C++ program of peers/. It reads a file of the same sites as ours, and prints its processor time without that
/// reading, and then figures to check our result by.
/// </summary>
/// <param name="Source">The file's name, without the extension.</param>
/// <param name="Package">Debian's package of the library.</param>
/// <param name="Flags">For the compiler, after the source.</param>
internal sealed record Peer(string Source, string Package, params string[] Flags)
{
    public static Peer Cgal(string source) => new(source, "libcgal-dev", "-frounding-math", "-lmpfr", "-lgmp");

    /// <summary>Compiles the program, unless the cache has it, and returns a job that runs it.</summary>
    /// <exception cref="InvalidOperationException">It does not compile.</exception>
    public Job<double[]> On<T>(Bench bench, string name, T[] sites, params string[] arguments)
        where T : struct
    {
        string program = Compile(bench.Token);
        return new(name, () => () => Cache.WithScratch(".bin", path =>
        {
            File.WriteAllBytes(path, MemoryMarshal.AsBytes(sites.AsSpan()));
            double[] numbers = Child.Numbers(program, [path, .. arguments], bench.Token);
            return (numbers[0], numbers[1..]);
        }));
    }

    private string Compile(CancellationToken token)
    {
        string source = Path.Combine(AppContext.BaseDirectory, "peers", $"{Source}.cpp");
        string[] flags = ["-O3", "-DNDEBUG", "-std=c++17", .. Flags];
        byte[] key = SHA256.HashData(Encoding.UTF8.GetBytes(File.ReadAllText(source) + string.Join(' ', flags)));
        string program = Cache.PathOf($"{Source}-{Convert.ToHexStringLower(key, 0, 8)}");
        return File.Exists(program) ? program : Cache.WithScratch(".out", unfinished =>
        {
            try
            {
                Console.Error.WriteLine($"[compiling {program}]");
                Child.Run("g++", [source, "-o", unfinished, .. flags], token);
            }
            catch (Exception e) when (e is Win32Exception or InvalidOperationException)
            {
                throw new InvalidOperationException($"{e.Message} On Debian: apt-get install g++ {Package}", e);
            }

            File.Move(unfinished, program, overwrite: true);
            return program;
        });
    }
}
