using System.Diagnostics;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>Work that is run several times, and the least time that it took.</summary>
internal abstract class Job(string name)
{
    public string Name => name;

    public double Seconds { get; private set; } = double.PositiveInfinity;

    /// <summary>The seconds that all runs took, with what they do not count.</summary>
    public double Spent { get; private set; }

    /// <summary>Work in this process. On one thread it counts processor time, and on more the time elapsed.</summary>
    public static Job<T> Of<T>(string name, int threads, Func<T> work) => Prepared(name, threads, () => work);

    /// <summary>The same for work whose input is made, untimed, before its first run.</summary>
    public static Job<T> Prepared<T>(string name, int threads, Func<Func<T>> prepare) => new(name, () =>
    {
        Func<T> work = prepare();
        return () => Measure(threads, work);
    });

    public static (double Seconds, T Result) Measure<T>(int threads, Func<T> work)
    {
        GC.Collect();
        (TimeSpan busy, long start) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
        T result = work();
        TimeSpan time = threads == 1 ? Environment.CpuUsage.TotalTime - busy : Stopwatch.GetElapsedTime(start);
        return (time.TotalSeconds, result);
    }

    public void Run()
    {
        long start = Stopwatch.GetTimestamp();
        Seconds = Math.Min(Seconds, RunOnce());
        Spent += Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Frees the input.</summary>
    public abstract void Release();

    protected abstract double RunOnce();
}

/// <summary>A job, and the result of its last run.</summary>
/// <param name="name">What a table calls it.</param>
/// <param name="prepare">Makes the input, and returns the work, which tells its own time.</param>
internal sealed class Job<T>(string name, Func<Func<(double Seconds, T Result)>> prepare) : Job(name)
{
    private Func<(double Seconds, T Result)>? work;

    public T Result { get; private set; } = default!;

    public override void Release() => work = null;

    protected override double RunOnce()
    {
        (double seconds, Result) = (work ??= prepare())();
        return seconds;
    }
}
