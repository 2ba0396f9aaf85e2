namespace ExactVoronoi.Cli;

/// <summary>The option -o of a command whose result is one table or JSON object, and perhaps pictures.</summary>
/// <param name="formats">The extensions. The first is the format of standard output.</param>
internal sealed class ResultOutputs(params string[] formats)
{
    public Option<string[]> Option { get; } = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = $"A file, by its extension: {string.Join(", ", formats)}. May be repeated. " +
            $"Default: {formats[0]} on standard output.",
    };

    /// <summary>Checks the paths, before any work is done.</summary>
    /// <exception cref="UsageException">An output has no known format, is an input, or cannot be written.</exception>
    public OutputFiles Open(ParseResult parsed, IEnumerable<string> inputs, CancellationToken cancellation)
    {
        string[] paths = parsed.GetValue(Option) ?? [];
        Array.ForEach(paths, path => FormatOf(path));
        return new OutputFiles(paths, inputs, cancellation);
    }

    /// <summary>Writes all outputs or none, and then tells the summary.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="files">From <see cref="Open"/>.</param>
    /// <param name="terminal">Gets the result if no file is named.</param>
    /// <param name="summary">Whole sentences about the result.</param>
    /// <param name="write">Writes the result in the format of an extension.</param>
    public void Write(
        ParseResult parsed, OutputFiles files, Terminal terminal, string summary, Action<string, Stream> write)
    {
        string[] paths = parsed.GetValue(Option) ?? [];
        if (paths is [])
        {
            write(formats[0], terminal.Output);
            terminal.Note(summary);
            return;
        }

        using (new ProgressBar(terminal, "Writing"))
        {
            Array.ForEach(paths, path => files.Write(path, stream => write(FormatOf(path), stream)));
            files.Commit();
        }

        terminal.Note($"{summary} Wrote {string.Join(", ", paths)}.");
    }

    private string FormatOf(string path) => Flag.RequireExtension("-o", path, formats);
}
