using System.Globalization;
using System.Runtime.InteropServices;

namespace ExactVoronoi.Cli;

/// <summary>Connects the tool to the process: its streams, its signals and its exit code.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        var terminal = new Terminal(Console.OpenStandardOutput(), Console.Error, !Console.IsErrorRedirected);
        using var cancellation = new CancellationTokenSource();
        var interrupted = new TaskCompletionSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

        // Cancelling removes the temporary files at once, so the process need not wait for the work to notice.
        Task<int> run = Task.Factory.StartNew(
            () => Tool.Run(arguments, terminal, cancellation.Token), TaskCreationOptions.LongRunning);
        Task.WaitAny(run, interrupted.Task);
        if (!cancellation.IsCancellationRequested || run is { IsCompleted: true, Result: Tool.Success })
        {
            return run.Result;
        }

        interrupted.Task.Wait();
        terminal.Error("Interrupted.");
        return Tool.Failure;

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            cancellation.Cancel();
            interrupted.TrySetResult();
        }
    }
}
