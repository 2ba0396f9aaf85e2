using System.Runtime.ExceptionServices;

namespace ExactVoronoi;

/// <summary>Runs jobs that may add more jobs, on a limited number of threads, the caller's among them.</summary>
internal sealed class WorkPool
{
    private readonly Stack<Action> jobs = [];
    private int unfinished;
    private ExceptionDispatchInfo? failure;

    public void Add(Action job)
    {
        lock (jobs)
        {
            jobs.Push(job);
            unfinished++;
            Monitor.Pulse(jobs);
        }
    }

    /// <summary>Returns when all jobs are done, or throws what the first failed one threw.</summary>
    public void Run(int threads)
    {
        Task[] others = [.. Enumerable.Range(1, threads - 1).Select(_ => Task.Factory.StartNew(
            Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Work();
        Task.WaitAll(others);
        failure?.Throw();
    }

    private void Work()
    {
        while (Take() is { } job)
        {
            try
            {
                job();
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }

            lock (jobs)
            {
                unfinished--;
                Monitor.PulseAll(jobs);
            }
        }
    }

    private Action? Take()
    {
        lock (jobs)
        {
            while (jobs.Count == 0 && unfinished > 0 && failure is null)
            {
                Monitor.Wait(jobs);
            }

            return failure is null && jobs.TryPop(out Action? job) ? job : null;
        }
    }
}
