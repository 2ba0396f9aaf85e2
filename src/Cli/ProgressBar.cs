namespace ExactVoronoi.Cli;

/// <summary>Shows a step's progress on the status line, once the step has lasted long enough to wonder about.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int Cells = 30;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(700);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Terminal terminal;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private double share = double.NaN;

    public ProgressBar(Terminal terminal, string step)
    {
        this.terminal = terminal;

        // A timer would wait for the thread pool, which the build keeps busy.
        painter = new Thread(() => Paint(step)) { IsBackground = true };
        painter.Start();
    }

    /// <summary>The status line. A step that reports no share shows only its time.</summary>
    public static string Describe(string step, double share, TimeSpan elapsed)
    {
        string bar = double.IsNaN(share)
            ? "..."
            : $"[{new string('#', (int)(share * Cells)).PadRight(Cells, '-')}] {(int)(100 * share),3}%";
        return $"{step} {bar} {(int)elapsed.TotalSeconds} s";
    }

    public void Report(double value) => Volatile.Write(ref share, value);

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
        terminal.ShowStatus("");
    }

    private void Paint(string step)
    {
        long start = TimeProvider.System.GetTimestamp();
        for (TimeSpan wait = Delay; !finished.Wait(wait); wait = Interval)
        {
            terminal.ShowStatus(Describe(step, Volatile.Read(ref share), TimeProvider.System.GetElapsedTime(start)));
        }
    }
}
