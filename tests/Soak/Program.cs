using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using ExactVoronoi;
using ExactVoronoi.Tests.Tours;

// Usage: Soak [COUNT [FIRST_SEED [THREADS [SECONDS_FOR_A_HANG]]]]. A seed fixes the layout, model and window.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int Argument(int index, int otherwise) =>
    args.Length > index ? int.Parse(args[index], CultureInfo.InvariantCulture) : otherwise;
(int count, int firstSeed, int threads) =
    (Argument(0, 20_000), Argument(1, 0), Argument(2, Environment.ProcessorCount));
TimeSpan hang = TimeSpan.FromSeconds(Argument(3, 60));
Layout[] layouts = Enum.GetValues<Layout>();
var outcomes = new ConcurrentBag<(Layout Layout, Outcome Outcome)>();

Parallel.ForEach(
    Partitioner.Create(Enumerable.Range(firstSeed, count), EnumerablePartitionerOptions.NoBuffering),
    new ParallelOptions { MaxDegreeOfParallelism = threads },
    seed =>
    {
        Layout layout = layouts[seed % layouts.Length];
        Scenario scenario = Scenario.Of(layout, seed);
        Outcome outcome = Try(scenario, measure: seed % 4 == 0);
        outcomes.Add((layout, outcome));
        if (outcome.Fault is not null)
        {
            Console.WriteLine(
                $"Seed {seed}, {layout}: {outcome.Fault}\n  {(outcome.Seconds < 1 ? Shrink(scenario) : scenario)}");
        }
    });

Console.WriteLine("| Layout | Diagrams | With spots | Spots | Mean build, s | Slowest, s |\n|---|---|---|---|---|---|");
foreach (Layout layout in layouts.Where(layout => outcomes.Any(entry => entry.Layout == layout)))
{
    Outcome[] kind = [.. outcomes.Where(entry => entry.Layout == layout).Select(entry => entry.Outcome)];
    Console.WriteLine(
        $"| {layout} | {kind.Length} | {kind.Count(one => one.Spots > 0)} | {kind.Sum(one => one.Spots)} " +
        $"| {kind.Average(one => one.Seconds):F3} | {kind.Max(one => one.Seconds):F1} |");
}

int failed = outcomes.Count(entry => entry.Outcome.Fault is not null);
Console.WriteLine($"{count - failed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

Outcome Try(Scenario scenario, bool measure)
{
    using var watchdog = new CancellationTokenSource(hang);
    var clock = Stopwatch.StartNew();
    try
    {
        Diagram diagram = scenario.Build(new BuildOptions { Threads = 1, CancellationToken = watchdog.Token });
        clock.Stop();
        return new Outcome(
            new TourCheck(scenario, diagram).Fault(measure), diagram.Certificate.Unresolved.Count,
                clock.Elapsed.TotalSeconds);
    }
    catch (Exception exception)
    {
        return new Outcome(exception is OperationCanceledException ? "no answer in time"
            : exception.ToString(), 0, clock.Elapsed.TotalSeconds);
    }
}

Scenario Shrink(Scenario failing) =>
    failing.Smaller.FirstOrDefault(smaller => Try(smaller, measure: true).Fault is not null) is { } smaller
        ? Shrink(smaller)
        : failing;

internal sealed record Outcome(string? Fault, int Spots, double Seconds);
