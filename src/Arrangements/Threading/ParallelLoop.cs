using System.Runtime.ExceptionServices;

namespace ExactVoronoi;

/// <summary>Runs independent steps in parallel. A failure comes out as itself, as it would on one thread.</summary>
internal static class ParallelLoop
{
    [ThreadStatic]
    private static CancellationToken cancellationOfStep;

    /// <summary>A size of batches that shares out even a few steps, since each of those may be long.</summary>
    public static int SizeFor(int count) => Math.Clamp(count / 256, 1, 64);

    public static ParallelOptions On(int threads, CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };

    /// <summary>Lets a step that is long, such as measuring one sliver, end when its loop is cancelled.</summary>
    public static void ThrowIfCancelled() => cancellationOfStep.ThrowIfCancellationRequested();

    /// <summary>Runs the steps from 0 to before a count.</summary>
    /// <param name="count">The count.</param>
    /// <param name="step">A step.</param>
    /// <param name="work">The threads and the cancellation.</param>
    /// <param name="size">How many steps a thread takes at once.</param>
    /// <param name="progress">Receives the finished share of the steps.</param>
    public static void Run(
        int count, Action<int> step, ParallelOptions work, int size = 64, ProgressMeter? progress = null)
    {
        void RunBatch(int batch)
        {
            (CancellationToken outer, cancellationOfStep) = (cancellationOfStep, work.CancellationToken);
            (int start, int end) = (batch * size, Math.Min(count, (batch + 1) * size));
            try
            {
                for (int i = start; i < end; i++)
                {
                    work.CancellationToken.ThrowIfCancellationRequested();
                    step(i);
                }
            }
            finally
            {
                cancellationOfStep = outer;
            }

            progress?.Add((end - start) / (double)count);
        }

        try
        {
            Parallel.For(0, (count + size - 1) / size, work, RunBatch);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
