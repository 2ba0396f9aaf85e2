namespace ExactVoronoi.Location;

/// <summary>How a solver searches. The same options give the same result, with any number of threads.</summary>
public sealed record SolverOptions
{
    /// <summary>The default options.</summary>
    public SolverOptions() => Run = new BuildOptions();

    /// <summary>The default search, with the threads, progress and cancellation of other calls.</summary>
    public SolverOptions(BuildOptions run) => Run = run ?? throw new ArgumentNullException(nameof(run));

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

    /// <inheritdoc cref="BuildOptions.Threads"/>
    public int Threads { get => Run.Threads; init => Run = Run with { Threads = value }; }

    /// <inheritdoc cref="BuildOptions.Progress"/>
    public IProgress<double>? Progress { get => Run.Progress; init => Run = Run with { Progress = value }; }

    /// <inheritdoc cref="BuildOptions.CancellationToken"/>
    public CancellationToken CancellationToken
    {
        get => Run.CancellationToken;
        init => Run = Run with { CancellationToken = value };
    }

    internal BuildOptions Run { get; private init; }
}
