namespace ExactVoronoi.Location;

/// <summary>How a solver searches. The same options give the same result, with any number of threads.</summary>
public sealed record SolverOptions
{
    /// <summary>Chooses the random starting positions. The default is 0.</summary>
    public int Seed { get; init; }

    /// <summary>How many starts to try, of which the best is kept. By default the solver chooses.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? Starts
    {
        get;
        init => field = value is null or >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Starts), value, "At least one start is needed.");
    }

    /// <summary>The most iterations from one start. By default the solver chooses.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int? MaxIterations
    {
        get;
        init => field = value is null or >= 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxIterations), value, "The limit must not be negative.");
    }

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
}
