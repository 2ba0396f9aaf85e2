using System.CommandLine;
using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Cli;

/// <summary>A command that reads sites and applies a model to them.</summary>
internal abstract class SiteCommand : Command
{
    private readonly Argument<string> sites = new("SITES")
    {
        Description = "A CSV table with x, y and, if wanted, id.",
    };
    private readonly Option<string?> encoding =
        Flag.Text("--encoding", "NAME", "The tables' code page, such as windows-1252.");
    private readonly Option<string?> mark =
        Flag.Text("--decimal", "point|comma", "The tables' decimal mark, if ambiguous.");
    private readonly Option<int?> threads =
        Flag.Count("--threads", "The most threads to use. Default: all processors.");
    private readonly Option<bool> quiet = new("--quiet") { Description = "Show no progress, warnings or summary." };

    protected SiteCommand(string name, string description, Terminal terminal, CancellationToken cancellation)
        : base(name, description)
    {
        (Terminal, Cancellation) = (terminal, cancellation);
        Add(sites);
        SetAction(parsed =>
        {
            terminal.Quiet = parsed.GetValue(quiet);
            Run(parsed);
        });
    }

    /// <summary>Indented command lines for the help.</summary>
    public abstract string Examples { get; }

    protected Terminal Terminal { get; }

    protected CancellationToken Cancellation { get; }

    protected ModelOptions ModelOptions { get; } = new();

    protected abstract void Run(ParseResult parsed);

    /// <summary>
    /// Adds a command's own options between the model's and the general ones, as the help lists them.
    /// </summary>
    protected void AddOptions(params Option[] own) =>
        Array.ForEach([.. ModelOptions.All, .. own, encoding, mark, threads, quiet], Add);

    protected string SitesPath(ParseResult parsed) => parsed.GetRequiredValue(sites) is { Length: > 0 } path
        ? path
        : throw new UsageException("The name of the sites' file is empty.");

    protected SiteTable ReadTable(ParseResult parsed, string path)
    {
        using var progress = new ProgressBar(Terminal, "Reading");
        return SiteTable.Read(path, new ReadOptions
        {
            Encoding = parsed.GetValue(encoding) is string name ? EncodingNamed(name) : null,
            DecimalMark = parsed.GetValue(mark) switch
            {
                null => DecimalMark.Detect,
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                string other =>
                    throw new UsageException($"--decimal must be point or comma, not {Wording.Quote(other)}."),
            },
            Warn = Terminal.Warn,
        });
    }

    /// <summary>Runs a long library call under a progress bar.</summary>
    protected T Compute<T>(ParseResult parsed, string step, Func<BuildOptions, T> call)
    {
        using var progress = new ProgressBar(Terminal, step);
        return call(new BuildOptions
        {
            Threads = Math.Min(parsed.GetValue(threads) ?? int.MaxValue, Environment.ProcessorCount),
            Progress = progress,
            CancellationToken = Cancellation,
        });
    }

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            // Python and iconv call Windows' code page 932 "cp932", and .NET knows only some such names.
            return int.TryParse(
                name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out int page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"--encoding {Wording.Quote(name)} is unknown. Examples: utf-8, windows-1252, cp1251, gbk, shift_jis.",
                e);
        }
    }
}
