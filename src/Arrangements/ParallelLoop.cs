using System.Runtime.ExceptionServices;

namespace ExactVoronoi;

/// <summary>Runs independent steps in parallel. A failure comes out as itself, as it would on one thread.</summary>
internal static class ParallelLoop
{
    public static ParallelOptions On(int threads, CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };

    /// <summary>Runs the steps from 0 to before a count. A thread takes as many at once as the size says.</summary>
    public static void Run(int count, Action<int> step, ParallelOptions work, int size = 64)
    {
        try
        {
            Parallel.For(0, (count + size - 1) / size, work, batch =>
            {
                for (int i = batch * size; i < Math.Min(count, (batch + 1) * size); i++)
                {
                    work.CancellationToken.ThrowIfCancellationRequested();
                    step(i);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
