using ExactVoronoi.Formats.Entry;

namespace ExactVoronoi.Cli;

/// <summary>Measures a new or moved facility's catchment at a position, or searches for the best one.</summary>
internal abstract class CompetitorCommand : SiteCommand
{
    private readonly WindowOptions windowOptions = new();
    private readonly DemandOptions demandOptions = new();
    private readonly SearchOptions searchOptions = new();
    private readonly ResultOutputs outputs = new(".json", ".csv", ".svg", ".html");
    private readonly Option<string?> title = Flag.Text("--title", "TEXT", "The picture's title.");
    private readonly Option<string?> units =
        Flag.Text("--units", "NAME", "The coordinates' unit, such as m, for the scale bar.");

    protected CompetitorCommand(
        string name, string description, Option<string?> facility, Terminal terminal, CancellationToken cancellation)
        : base(name, description, terminal, cancellation)
    {
        Facility = facility;
        AddOptions(
            [facility, .. searchOptions.All, .. windowOptions.All, .. demandOptions.All, outputs.Option, title, units]);
    }

    /// <summary>The option that says which facility is meant.</summary>
    protected Option<string?> Facility { get; }

    /// <exception cref="UsageException">The facility does not fit the sites or the model.</exception>
    protected abstract Competitor Choose(string? facility, SiteTable sites, Model model, Window window, Demand demand);

    protected override void Run(ParseResult parsed)
    {
        searchOptions.RequireConsistent(parsed);
        string[] inputs = [.. SiteFiles(parsed), .. windowOptions.Files(parsed), .. demandOptions.Files(parsed)];
        using OutputFiles files = outputs.Open(parsed, inputs, Cancellation);
        SiteTable sites = ReadSites(parsed);
        (Model model, _) = ModelOptions.Choose(parsed, sites);
        (Window window, MapPlane plane) = windowOptions.ChooseWithPlane(parsed, sites, CommonOptions(parsed));
        Demand demand = demandOptions.Choose(parsed, window, plane, CommonOptions(parsed));
        (PointSet? at, Window? area) = searchOptions.Places(parsed, sites.Plane);
        ReportPlane(plane, sites.Plane.Distortion(sites.Points, window));

        Prospect prospect = Compute(parsed, at is null ? "Searching" : "Measuring", run =>
        {
            Competitor competitor = Prepare(parsed.GetValue(Facility), sites, model, window, demand);
            return at is null ? searchOptions.FindBest(parsed, competitor, area, run) : competitor.AtEach(at, run)[0];
        });
        var options = new WriteOptions
        {
            Sites = sites,
            Plane = plane,
            Title = parsed.GetValue(title),
            Units = parsed.GetValue(units),
            CancellationToken = Cancellation,
        };
        var report = new EntryReport(prospect, options) { Given = searchOptions.Typed(parsed)?[0] };
        string summary = string.Join(' ', report.Sentences)
            + (prospect is BestPosition { Converged: false } ? " Raise --max-iterations." : "");
        outputs.Write(parsed, files, Terminal, summary, (format, stream) => WriterOf(report, format)(stream));
    }

    private static Action<Stream> WriterOf(EntryReport report, string format) => format switch
    {
        ".json" => report.WriteJson,
        ".csv" => report.WriteCsv,
        ".svg" => report.WriteSvg,
        _ => report.WriteHtml,
    };

    private Competitor Prepare(string? facility, SiteTable sites, Model model, Window window, Demand demand)
    {
        try
        {
            return Choose(facility, sites, model, window, demand);
        }
        catch (ArgumentException e) when (e.ParamName is "model" or "site" or "facilityClass")
        {
            string subject = e.ParamName == "model" ? ""
                : facility is null ? $"Give {Facility.Name} {Facility.HelpName}. "
                : $"{Facility.Name} {Wording.Quote(facility)}: ";
            throw new UsageException(subject + Wording.Sentence(Wording.ReasonOf(e)), e);
        }
    }
}
