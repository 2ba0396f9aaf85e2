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
        int firstFailed = count;
        void RunJob(int i)
        {
            try
            {
                // Jobs before a failed one still run, since one of them may fail too.
                if (i < Volatile.Read(ref firstFailed))
                {
                    results[i] = job(i);
                    progress.Add(weight / work);
                }
            }
            catch (Exception fault)
            {
                lock (faults)
                {
                    faults.Add(i, fault);
                    firstFailed = faults.GetKeyAtIndex(0);
                }
            }
        }

        ParallelLoop.Run(count, RunJob, options.ToParallel(), size: 1);
        if (faults.Count > 0)
        {
            ExceptionDispatchInfo.Throw(faults[firstFailed]);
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
