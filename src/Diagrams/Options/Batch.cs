using System.Runtime.ExceptionServices;

namespace ExactVoronoi;

/// <summary>Runs independent jobs in parallel, with results and faults that do not depend on the threads.</summary>
/// <param name="options">The threads, the listener and the token.</param>
/// <param name="work">The total weight of all jobs to come.</param>
internal sealed class Batch(BuildOptions options, double work)
{
    private readonly ProgressMeter progress = new(options.Progress);

    /// <summary>The result for each item. If jobs fail, this throws what the first item's did.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job, double weight = 1) =>
        Map(items.Count, i => job(items[i]), weight);

    /// <summary>The same for the numbers from 0 to before a count.</summary>
    public TResult[] Map<TResult>(int count, Func<int, TResult> job, double weight = 1)
    {
        var results = new TResult[count];
        var faults = new SortedList<int, Exception>();
        Parallel.For(0, results.Length, options.ToParallel(), (i, loop) =>
        {
            try
            {
                results[i] = job(i);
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

    /// <summary>The results of a call that has no other work.</summary>
    public static IReadOnlyList<TResult> Run<TResult>(int count, Func<int, TResult> job, BuildOptions options)
    {
        var batch = new Batch(options, count);
        TResult[] results = batch.Map(count, job);
        batch.Finish();
        return results.AsReadOnly();
    }

    public void Finish() => progress.Finish();
}
