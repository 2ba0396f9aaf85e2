using System.Globalization;
using ExactVoronoi.Benchmarks.Sections;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
(string Name, string Title, Action<Bench> Run)[] sections =
[
    ("straight", "Straight-edged diagrams", StraightBenchmark.Run),
    ("tours", "Tours and circles", TourBenchmark.Run),
    ("metrics", "A-metrics", MetricBenchmark.Run),
    ("shapes", "Shapes", ShapeBenchmark.Run),
    ("process", "The whole process", ProcessBenchmark.Run),
    ("space", "Three dimensions", SpaceBenchmark.Run),
    ("minimax", "Minimax placement", MinimaxBenchmark.Run),
    ("median", "Medians", MedianBenchmark.Run),
    ("entry", "Market entry", EntryBenchmark.Run),
    ("growth", "Ten times the sites", GrowthBenchmark.Run),
    ("uneven", "Uneven sites", UnevenBenchmark.Run),
];

if (args is [FirstBuild.Command, .. var request])
{
    return FirstBuild.Answer(request);
}

if (Settings.Parse(args) is not { } settings || settings.Sections.Except(sections.Select(each => each.Name)).Any())
{
    Console.Error.WriteLine($"{Settings.Usage}\nSections: {string.Join(", ", sections.Select(each => each.Name))}.");
    return 2;
}

using var bench = new Bench(settings);
Console.WriteLine(Method.Describe(settings));
foreach ((string name, string title, Action<Bench> run) in sections)
{
    if (settings.Sections.IsEmpty || settings.Sections.Contains(name))
    {
        Console.WriteLine($"\n## {title}");
        bench.Attempt(title, () => run(bench));
        Console.Error.WriteLine($"[{name} ended after {bench.Elapsed.TotalSeconds:F0} s]");
    }
}

return bench.HasFailed ? 1 : 0;
