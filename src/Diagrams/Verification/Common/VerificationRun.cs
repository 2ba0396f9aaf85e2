namespace ExactVoronoi.Verification;

/// <summary>
/// Runs the steps of one verification. It ends after the first step that finds faults, so each step may rely on the
/// earlier ones.
/// </summary>
internal sealed class VerificationRun(Diagram diagram, IProgress<double>? progress, CancellationToken cancellation)
{
    private const int MostFaults = 20;

    private readonly ProgressMeter meter = new(progress);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Checks items in parallel. The faults reported are the first by index, whatever the threads.</summary>
    /// <param name="share">The step's part of the whole work.</param>
    /// <param name="items">What to check.</param>
    /// <param name="faultOf">Says what is wrong with an item, or gives null.</param>
    /// <exception cref="VerificationException">An item has a fault.</exception>
    public void Step<T>(double share, IReadOnlyList<T> items, Func<T, string?> faultOf)
    {
        SortedList<int, string> faults = [];
        var work = ParallelLoop.On(diagram.Threads, cancellation);
        Parallel.For(0, items.Count, work, (index, loop) =>
        {
            if (Attempt(items[index], faultOf) is { } fault)
            {
                lock (faults)
                {
                    faults.Add(index, fault);
                    if (faults.Count >= MostFaults && index >= faults.Keys[MostFaults - 1])
                    {
                        loop.Break();
                    }
                }
            }

            meter.Add(share / items.Count);
        });
        if (faults.Count > 0)
        {
            throw new VerificationException([.. faults.Values.Take(MostFaults)]);
        }
    }

    public void Finish() => meter.Finish();

    /// <summary>
    /// Reports an exception as a fault, since inconsistent geometry can make an edge impossible to trace.
    /// </summary>
    private static string? Attempt<T>(T item, Func<T, string?> faultOf)
    {
        try
        {
            return faultOf(item);
        }
        catch (Exception e) when (e is not (OperationCanceledException or OutOfMemoryException))
        {
            return $"{item} could not be checked: {e.Message}";
        }
    }
}
