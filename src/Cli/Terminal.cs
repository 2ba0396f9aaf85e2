namespace ExactVoronoi.Cli;

/// <summary>Standard output for results, and standard error for messages and one line of status. Thread-safe.</summary>
/// <param name="output">Standard output.</param>
/// <param name="messages">Standard error.</param>
/// <param name="interactive">Whether a person watches standard error, so that a line can be redrawn.</param>
internal sealed class Terminal(Stream output, TextWriter messages, bool interactive)
{
    private readonly Lock gate = new();
    private int statusLength;
    private bool failed;

    public Stream Output => output;

    /// <summary>Whether to leave out everything but results and errors.</summary>
    public bool Quiet { get; set; }

    public void Error(string message)
    {
        lock (gate)
        {
            WriteLine($"error: {message}");
            failed = true;
        }
    }

    public void Warn(string message) => Note($"warning: {message}");

    public void Note(string message)
    {
        if (!Quiet)
        {
            WriteLine(message);
        }
    }

    /// <summary>Replaces the status line. Empty text removes it.</summary>
    public void ShowStatus(string text)
    {
        lock (gate)
        {
            if (interactive && !Quiet && !failed && text.Length + statusLength > 0)
            {
                messages.Write($"\r{text.PadRight(statusLength)}\r");
                statusLength = text.Length;
            }
        }
    }

    private void WriteLine(string message)
    {
        lock (gate)
        {
            ShowStatus("");
            messages.WriteLine(message);
        }
    }
}
