using System.Collections.Concurrent;
using ExactVoronoi.Tests.Circles;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Soak;

/// <summary>
/// Tours and circles on small integer grids. A spot is a fault here, as a disagreement with the oracle is.
/// </summary>
internal static class GridSoak
{
    public static int Run(int seeds, int first, int threads)
    {
        var trial = new Trial(TimeSpan.FromSeconds(60));
        var seconds = new ConcurrentBag<double>();
        int failed = 0;
        void Report(int seed, string? fault)
        {
            if (fault is not null)
            {
                Interlocked.Increment(ref failed);
                Console.WriteLine($"Seed {seed}: {fault}");
            }
        }

        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(first, seeds), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = threads },
            seed =>
            {
                var random = new Random(seed);
                var grid = IntegerGrid.Draw(random);
                Scenario tours = grid.Tours(random);
                Outcome outcome = trial.Tour(tours, measure: seed % 4 == 0);
                seconds.Add(outcome.Seconds);
                Report(seed, outcome is { Fault: null, Spots: 0 } ? null : $"{outcome.Fault ?? "a spot"}\n  {tours}");
                Report(seed, trial.Circles(CircleScene.On(grid, random), verify: false, allowSpots: false));
            });
        Console.WriteLine(
            $"Tours were built in {seconds.Average():F3} s on average, and {seconds.Max():F1} s at most.");
        Console.WriteLine($"{(2 * seeds) - failed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }
}
