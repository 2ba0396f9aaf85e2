using System.Diagnostics;

namespace ExactVoronoi.Tests;

/// <summary>The same input gives the same files with any threads, and with or without vector instructions.</summary>
public sealed class SameBytesTests : IDisposable
{
    private static readonly string[] Formats = ["geojson", "svg"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("scattered", "--kind tour -k 3")]
    [InlineData("lattice", "--kind tour -k 3")]
    [InlineData("street", "--kind tour --class class")]
    [InlineData("scattered", "--kind nearest")]
    [InlineData("street", "--kind farthest")]
    [InlineData("lattice", "--kind order -k 3")]
    [InlineData("scattered", "--kind ordered")]
    [InlineData("lattice", "--kind multiple --class class")]
    public void OutputDependsOnNeitherThreadsNorInstructions(string layout, string model)
    {
        scratch.Write("sites.csv", "x,y,class\n" + string.Concat(Sites(layout).Select((site, row) =>
            FormattableString.Invariant($"{site.X:R},{site.Y:R},{"abc"[row % 3]}\n"))));
        string Command(string name, int threads) =>
            $"diagram sites.csv {model} -o {name}.geojson -o {name}.svg --threads {threads} --quiet";

        var start = new ProcessStartInfo(
            Path.Join(AppContext.BaseDirectory, "exactvoronoi"), scratch.Arguments(Command("plain", 2)));
        start.Environment["DOTNET_EnableHWIntrinsic"] = "0";
        using Process child = Process.Start(start)!;
        (int one, int two) = (scratch.Run(Command("one", 1)).Code, scratch.Run(Command("two", 2)).Code);
        child.WaitForExit();

        Assert.Equal((0, 0, 0), (one, two, child.ExitCode));
        Assert.All(Formats, format =>
        {
            Assert.Equal(Bytes($"one.{format}"), Bytes($"two.{format}"));
            Assert.Equal(Bytes($"one.{format}"), Bytes($"plain.{format}"));
        });
    }

    /// <summary>The lattice has some sites twice, and the street is straight but for rounding.</summary>
    private static IEnumerable<Point> Sites(string layout)
    {
        var random = new Random(1);
        return layout switch
        {
            "scattered" => Enumerable.Range(0, 40).Select(_ => new Point(random.NextDouble(), random.NextDouble())),
            "lattice" => Enumerable.Range(0, 14).Select(i => new Point(i % 4, i / 4 % 3)),
            _ => Enumerable.Range(0, 5).Select(_ => random.NextDouble()).Select(x => new Point(x, (x / 3) + 1)),
        };
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(scratch.PathOf(name));
}
