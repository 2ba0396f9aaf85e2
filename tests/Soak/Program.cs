using System.Collections.Concurrent;
using System.Globalization;
using ExactVoronoi.Soak;
using ExactVoronoi.Tests.Circles;
using ExactVoronoi.Tests.Shapes;
using ExactVoronoi.Tests.Tours;

// Usage: Soak [SEEDS [FIRST_SEED [THREADS [SECONDS_FOR_A_HANG]]]]. A seed fixes the layout, model and window.
// Or, for cells in space: Soak space [SEEDS [FIRST_SEED]].
// Or, for tours of 50 to 2,000 uneven sites: Soak uneven [SEEDS [FIRST_SEED]].
// Or, for tours and circles on integer grids: Soak grids [SEEDS [FIRST_SEED [THREADS]]].
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int Argument(int index, int otherwise) =>
    args.Length > index ? int.Parse(args[index], CultureInfo.InvariantCulture) : otherwise;
if (args is ["space", ..])
{
    return SpaceSoak.Run(seeds: Argument(1, 100), first: Argument(2, 0));
}

if (args is ["uneven", ..])
{
    return UnevenSoak.Run(seeds: Argument(1, 500), first: Argument(2, 0));
}

if (args is ["grids", ..])
{
    return GridSoak.Run(Argument(1, 10_000), first: Argument(2, 0), threads: Argument(3, Environment.ProcessorCount));
}

var trial = new Trial(TimeSpan.FromSeconds(Argument(3, 60)));
Layout[] layouts = Enum.GetValues<Layout>();
CircleLayout[] circleLayouts = Enum.GetValues<CircleLayout>();
ShapeLayout[] shapeLayouts = Enum.GetValues<ShapeLayout>();
var tours = new ConcurrentBag<(Layout Layout, Outcome Outcome)>();
int diagrams = 0, failed = 0;

void Count(int seed, Enum layout, string? fault)
{
    Interlocked.Increment(ref diagrams);
    if (fault is not null)
    {
        Interlocked.Increment(ref failed);
        Console.WriteLine($"Seed {seed}, {layout}: {fault}");
    }
}

IEnumerable<int> seeds = Enumerable.Range(Argument(1, 0), Argument(0, 11_000));
Parallel.ForEach(
    Partitioner.Create(seeds, EnumerablePartitionerOptions.NoBuffering),
    new ParallelOptions { MaxDegreeOfParallelism = Argument(2, Environment.ProcessorCount) },
    seed =>
    {
        Layout layout = layouts[seed % layouts.Length];
        Scenario scenario = Scenario.Of(layout, seed);
        Outcome outcome = trial.Tour(scenario, measure: seed % 4 == 0);
        tours.Add((layout, outcome));
        Count(seed, layout, outcome.Fault is null ? null : $"{outcome.Fault}\n  {trial.Shrink(scenario, outcome)}");
        Count(seed, layout, trial.Straight(scenario, seed / layouts.Length));
        Count(seed, layout, trial.Metric(layout, seed, seed / layouts.Length));
        CircleLayout circles = circleLayouts[seed % circleLayouts.Length];
        Count(seed, circles, trial.Circles(circles, seed, seed / circleLayouts.Length));
        ShapeLayout shapes = shapeLayouts[seed % shapeLayouts.Length];
        Count(seed, shapes, trial.Shapes(shapes, seed, seed / shapeLayouts.Length));
    });

Console.WriteLine("| Layout | Tour diagrams | With spots | Spots | Mean build, s | Slowest, s |");
Console.WriteLine("|---|---|---|---|---|---|");
foreach (IGrouping<Layout, Outcome> kind in tours.ToLookup(one => one.Layout, one => one.Outcome).OrderBy(k => k.Key))
{
    Console.WriteLine(
        $"| {kind.Key} | {kind.Count()} | {kind.Count(one => one.Spots > 0)} | {kind.Sum(one => one.Spots)} " +
        $"| {kind.Average(one => one.Seconds):F3} | {kind.Max(one => one.Seconds):F1} |");
}

Console.WriteLine($"{diagrams - failed} passed, {failed} failed");
return failed == 0 ? 0 : 1;
