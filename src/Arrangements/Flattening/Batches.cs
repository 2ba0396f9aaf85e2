using System.Runtime.ExceptionServices;

namespace ExactVoronoi.Flattening;

/// <summary>Runs independent steps in parallel. A failure comes out as itself, as it would on one thread.</summary>
internal static class Batches
{
    private const int Size = 64;

    public static void Run(int count, Action<int> step, ParallelOptions work)
    {
        try
        {
            Parallel.For(0, (count + Size - 1) / Size, work, batch =>
            {
                for (int i = batch * Size; i < Math.Min(count, (batch + 1) * Size); i++)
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
