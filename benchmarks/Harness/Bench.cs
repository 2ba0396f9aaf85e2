using System.Diagnostics;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>One run of the benchmarks: its sizes, its deadline, and the builds that it has timed so far.</summary>
internal sealed class Bench(Settings settings) : IDisposable
{
    /// <summary>A job takes this many turns, unless it uses up <see cref="Allowance"/> first.</summary>
    public const int Rounds = 5;

    /// <summary>In seconds.</summary>
    public const double Allowance = 3;

    // A short job is repeated for this many seconds in each turn, since the runtime optimizes only code that is hot.
    private const double Turn = 0.2;

    private readonly CancellationTokenSource deadline = new(settings.Limit);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Dictionary<(Workload, int Count, int Threads), Job<int>> builds = [];
    private readonly Dictionary<(Workload, int Count), Job<FirstBuild>> firstBuilds = [];

    public Settings Settings => settings;

    public CancellationToken Token => deadline.Token;

    public TimeSpan Elapsed => clock.Elapsed;

    public bool HasFailed { get; private set; }

    /// <summary>Both sides of a comparison must compute the same thing.</summary>
    public static void Require(bool agrees, string what)
    {
        if (!agrees)
        {
            throw new InvalidOperationException($"The two sides disagree on {what}.");
        }
    }

    public int Scaled(int count) => Math.Max(count / settings.Divisor, 10);

    public BuildOptions Options(int threads) => new() { Threads = threads, CancellationToken = Token };

    /// <summary>A workload at its full size. The result is the number of edges.</summary>
    public Job<int> Large(Workload work, int threads = 2) => Build(work, work.Count, threads);

    /// <summary>A workload at a tenth of its size.</summary>
    public Job<int> Small(Workload work, int threads = 2) => Build(work, work.Count / 10, threads);

    /// <summary>A workload in a new process, with a number of sites before scaling.</summary>
    public Job<FirstBuild> First(Workload work, int count) =>
        firstBuilds[(work, count)] = firstBuilds.GetValueOrDefault((work, count))
            ?? FirstBuild.Of(this, work, Scaled(count));

    /// <summary>A workload's diagram at its full size, not timed.</summary>
    public Diagram DiagramOf(Workload work) => work.Prepare(Scaled(work.Count))(Options(2));

    /// <summary>
    /// Times those of the jobs that have no time yet. They take turns, so that a drift in the machine's speed meets all
    /// alike.
    /// </summary>
    public void Time(params Job[] jobs)
    {
        Job[] fresh = [.. jobs.Distinct().Where(job => job.Spent == 0)];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Job job in fresh.Where(job => job.Spent < Allowance / settings.Divisor))
            {
                for (double end = job.Spent + (Turn / settings.Divisor); job.Spent < end; job.Run())
                {
                    Token.ThrowIfCancellationRequested();
                }
            }
        }

        Array.ForEach(fresh, job => job.Release());
    }

    /// <summary>Reports a failure in place of the figures, so that the rest is still measured.</summary>
    public void Attempt(string what, Action measure)
    {
        try
        {
            Token.ThrowIfCancellationRequested();
            measure();
        }
        catch (Exception e)
        {
            HasFailed = true;
            Console.WriteLine($"FAILED: {what}. {(Token.IsCancellationRequested ? "The time is up." : e.Message)}");
        }
    }

    public void Dispose() => deadline.Dispose();

    private Job<int> Build(Workload work, int count, int threads)
    {
        if (!builds.TryGetValue((work, count, threads), out Job<int>? job))
        {
            builds[(work, count, threads)] = job = Job.Prepared<int>(
                $"{work.Name}, {Scaled(count):N0} sites, {(threads == 1 ? "one thread" : "two threads")}",
                threads,
                () =>
                {
                    Func<BuildOptions, Diagram> build = work.Prepare(Scaled(count));
                    return () => build(Options(threads)).Edges.Count;
                });
        }

        return job;
    }
}
