using System.Text;
using ExactVoronoi.Formats.Systems.Definitions;

namespace ExactVoronoi.Cli;

/// <summary>What all commands share: how files are read, threads, progress and messages.</summary>
internal abstract class ToolCommand : Command
{
    /// <summary>Above this share, the distortion of distances gets a warning.</summary>
    private const double NotableDistortion = 0.005;

    private readonly Option<bool> planar = new("--planar")
    {
        Description = "Take all coordinates as they are: project and convert nothing.",
    };

    private readonly Option<string?> encoding =
        Flag.Text("--encoding", "NAME", "The text's code page, such as windows-1252.");
    private readonly Option<string?> mark =
        Flag.Text("--decimal", "point|comma", "The tables' decimal mark, if ambiguous.");
    private readonly Option<int?> threads =
        Flag.Count("--threads", "The most threads to use. Default: all processors.");
    private readonly Option<bool> quiet = new("--quiet") { Description = "Show no progress, warnings or summary." };

    protected ToolCommand(string name, string description, Terminal terminal, CancellationToken cancellation)
        : base(name, description)
    {
        (Terminal, Cancellation) = (terminal, cancellation);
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

    protected abstract void Run(ParseResult parsed);

    /// <summary>Adds a command's own options before the general ones, as the help lists them.</summary>
    protected virtual void AddOptions(params Option[] own) =>
        Array.ForEach([.. own, planar, encoding, mark, threads, quiet], Add);

    protected SiteTable ReadTable(string path, ReadOptions options)
    {
        using var progress = new ProgressBar(Terminal, "Reading");
        return SiteTable.Read(path, options);
    }

    /// <summary>What holds for every input file.</summary>
    protected ReadOptions CommonOptions(ParseResult parsed) => new()
    {
        Encoding = parsed.GetValue(encoding) is string name ? EncodingNamed(name) : null,
        DecimalMark = parsed.GetValue(mark) switch
        {
            null => DecimalMark.Detect,
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            string other => throw new UsageException($"--decimal must be point or comma, not {Wording.Quote(other)}."),
        },
        Planar = parsed.GetValue(planar),
        Warn = Terminal.Warn,
    };

    /// <summary>Tells the plane's unit and distortion. Returns the latter, or null if nothing was projected.</summary>
    protected double? ReportPlane(MapPlane plane, double distortion)
    {
        if (!plane.IsProjected)
        {
            if (plane is { Units: string units, CoordinateSystem.Unit: double meters })
            {
                string name = meters == 1 ? "meter" : Catalog.UnitName(meters) ?? units;
                Terminal.Note(
                    $"The unit of {plane.CoordinateSystem} is the {name}: lengths are in {units}, and areas in " +
                    $"{Wording.Squared(units)}.");
            }

            return null;
        }

        string report =
            $"Projected from {plane.CoordinateSystem} to a local plane in meters. The worst distance distortion is " +
            (distortion < 1e-6 ? "below 0.0001%." : FormattableString.Invariant($"{100 * distortion:0.####}%."));
        Action<string> tell = distortion > NotableDistortion ? Terminal.Warn : Terminal.Note;
        tell(distortion > NotableDistortion ? $"{report} For less, work on a smaller area." : report);
        return distortion;
    }

    /// <summary>Runs a long library call under a progress bar.</summary>
    protected virtual T Compute<T>(ParseResult parsed, string step, Func<BuildOptions, T> call)
    {
        using var progress = new ProgressBar(Terminal, step);
        return call(new BuildOptions
        {
            Threads = Math.Min(parsed.GetValue(threads) ?? int.MaxValue, Environment.ProcessorCount),
            Progress = progress,
            CancellationToken = Cancellation,
        });
    }

    private static Encoding EncodingNamed(string name) => CodePages.Named(name) ?? throw new UsageException(
        $"--encoding {Wording.Quote(name)} is unknown. Examples: utf-8, windows-1252, cp1251, gbk, shift_jis.");
}
