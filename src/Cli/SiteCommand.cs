using System.CommandLine;
using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Cli;

/// <summary>A command that reads sites and applies a model to them.</summary>
internal abstract class SiteCommand : Command
{
    /// <summary>Above this share, the distortion of distances gets a warning.</summary>
    private const double NotableDistortion = 0.005;

    private readonly Argument<string> sites = new("SITES")
    {
        Description = "Points in a CSV or TSV table, GeoJSON, Shapefile, GeoPackage or WKT file.",
    };

    private readonly InputOptions siteOptions = new("", "sites'", Content.Points);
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
        Array.ForEach([.. ModelOptions.All, .. own, .. siteOptions.All, planar, encoding, mark, threads, quiet], Add);

    protected IEnumerable<string> SiteFiles(ParseResult parsed) => siteOptions.Files(parsed, SitesPath(parsed));

    protected SiteTable ReadSites(ParseResult parsed) =>
        ReadTable(SitesPath(parsed), siteOptions.Apply(parsed, CommonOptions(parsed)));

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

    /// <summary>Tells the distortion and returns it, or returns null if nothing was projected.</summary>
    protected double? ReportDistortion(MapPlane plane, double distortion)
    {
        if (!plane.IsProjected)
        {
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
    protected T Compute<T>(ParseResult parsed, string step, Func<BuildOptions, T> call)
    {
        using var progress = new ProgressBar(Terminal, step);
        try
        {
            return call(new BuildOptions
            {
                Threads = Math.Min(parsed.GetValue(threads) ?? int.MaxValue, Environment.ProcessorCount),
                Progress = progress,
                CancellationToken = Cancellation,
            });
        }
        catch (ArgumentException e) when (e.ParamName == "sites")
        {
            throw new InputException(SitesPath(parsed), null, Wording.ReasonOf(e), e);
        }
    }

    private static Encoding EncodingNamed(string name) => CodePages.Named(name) ?? throw new UsageException(
        $"--encoding {Wording.Quote(name)} is unknown. Examples: utf-8, windows-1252, cp1251, gbk, shift_jis.");

    private string SitesPath(ParseResult parsed) => parsed.GetRequiredValue(sites) is { Length: > 0 } path
        ? path
        : throw new UsageException("The name of the sites' file is empty.");
}
