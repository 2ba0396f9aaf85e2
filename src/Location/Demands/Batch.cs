using System.Runtime.ExceptionServices;

namespace ExactVoronoi.Location.Demands;

/// <summary>Runs independent jobs in parallel, with results and faults that do not depend on the threads.</summary>
/// <param name="options">The threads, the listener and the token.</param>
/// <param name="work">The total weight of all jobs to come.</param>
internal sealed class Batch(BuildOptions options, double work)
{
    private readonly ProgressMeter progress = new(options.Progress);

    /// <summary>The result for each item. If jobs fail, this throws what the first item's did.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job, double weight = 1)
    {
        var results = new TResult[items.Count];
        var faults = new SortedList<int, Exception>();
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.Threads,
            CancellationToken = options.CancellationToken,
        };
        Parallel.For(0, results.Length, parallel, (i, loop) =>
        {
            try
            {
                results[i] = job(items[i]);
                progress.Add(weight / work);
            }
            catch (Exception fault)
            {
                // Breaking lets all earlier items run.
                loop.Break();
                lock (faults)
                {
                    faults.Add(i, fault);
                }
            }
        });
        if (faults.Count > 0)
        {
            ExceptionDispatchInfo.Throw(faults.GetValueAtIndex(0));
        }

        return results;
    }

    public void Finish() => progress.Finish();
}
