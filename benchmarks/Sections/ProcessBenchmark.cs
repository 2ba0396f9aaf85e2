namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>The published tool, from its start to its exit, against itself when it only prints its version.</summary>
internal static class ProcessBenchmark
{
    public static void Run(Bench bench)
    {
        string tool = bench.Settings.Tool ?? Publish(bench.Token);
        string[] input = bench.Settings.Diagram ??
        [
            InCheckout("samples/shops.csv"), "--kind", "tour", "--class", "class",
            "--area", InCheckout("samples/town.geojson"),
        ];
        Table.StartRatios(
            "The tool is that of `dotnet publish`, and writes GeoJSON. Times are those elapsed, from its start to its "
            + $"exit, for\n`exactvoronoi diagram {string.Join(' ', input.Select(Path.GetFileName))}`.");
        Job version = Job.Of("`exactvoronoi --version`", 2, () => Child.Run(tool, ["--version"], bench.Token));
        Job diagram = Job.Of("From sites to GeoJSON", 2, () => Cache.WithScratch(
            ".geojson", output => Child.Run(tool, ["diagram", .. input, "-o", output], bench.Token)));
        bench.Time(version, diagram);
        Table.Compare(diagram, version, 5);
    }

    private static string Publish(CancellationToken token)
    {
        string folder = Cache.PathOf("tool");
        Console.Error.WriteLine($"[publishing {folder}]");
        Child.Run(
            "dotnet",
            ["publish", InCheckout("src/Cli"), "-c", "Release", "-o", folder, "--disable-build-servers"],
            token);
        return Path.Combine(folder, "exactvoronoi");
    }

    private static string InCheckout(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ExactVoronoi.sln")))
        {
            folder = folder.Parent ?? throw new FileNotFoundException("Outside a checkout, give --tool and --diagram.");
        }

        return Path.Combine(folder.FullName, path);
    }
}
