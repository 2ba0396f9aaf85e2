using ExactVoronoi.Cli;

namespace ExactVoronoi.Tests;

public sealed class TerminalTests
{
    [Theory]
    [InlineData(true, false, "\rwork\r\r    \rwarning: odd\nerror: bad\n")]
    [InlineData(false, false, "warning: odd\nerror: bad\n")]
    [InlineData(true, true, "error: bad\n")]
    public void StatusIsForAWatchingPersonAndYieldsToMessages(bool interactive, bool quiet, string expected)
    {
        using var messages = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(Stream.Null, messages, interactive) { Quiet = quiet };
        terminal.ShowStatus("work");
        terminal.Warn("odd");
        terminal.Error("bad");
        terminal.ShowStatus("late");
        Assert.Equal(expected, messages.ToString());
    }

    [Theory]
    [InlineData(0.5, "Building [###############---------------]  50% 3 s")]
    [InlineData(1, "Building [##############################] 100% 3 s")]
    [InlineData(double.NaN, "Building ... 3 s")]
    public void TheBarShowsTheShareAndTheTime(double share, string expected) =>
        Assert.Equal(expected, ProgressBar.Describe("Building", share, TimeSpan.FromSeconds(3.7)));
}
