namespace ExactVoronoi;

/// <summary>How a long call runs. No option changes its result.</summary>
public sealed record BuildOptions
{
    /// <summary>The most threads to use. The default is the number of processors.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Threads
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Threads), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Receives the finished share of the work, rising from 0 to 1, on any thread but one at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the call with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal ParallelOptions ToParallel() => ParallelLoop.On(Threads, CancellationToken);
}
