namespace ExactVoronoi.Cli;

/// <summary>A command that places facilities in a window so that some demand pays least.</summary>
internal abstract class SolverCommand : ToolCommand
{
    private readonly Option<int?> count;
    private readonly int maxCount;
    private readonly WindowOptions windowOptions = new(hasSites: false);
    private readonly DemandOptions demandOptions = new();
    private readonly SolverFlags solverFlags = new();
    private readonly ResultOutputs outputs = new(".json", ".svg", ".html");
    private readonly Option<string?> title = Flag.Text("--title", "TEXT", "The picture's title.");
    private readonly Option<string?> units =
        Flag.Text("--units", "NAME", "The coordinates' unit, such as m, for the scale bar.");

    protected SolverCommand(
        string name, string description, int maxCount, Terminal terminal, CancellationToken cancellation)
        : base(name, description, terminal, cancellation)
    {
        (count, this.maxCount) = (Flag.Count("-n", "How many to place."), maxCount);
        count.Required = true;
    }

    /// <summary>A call of the library, with the command's own options filled in.</summary>
    protected delegate Placement Solver(int count, Window window, Demand demand, SolverOptions options);

    /// <summary>Checks the command's own options, before any file is read.</summary>
    protected abstract Solver Prepare(ParseResult parsed, int count);

    protected override void AddOptions(params Option[] own) => base.AddOptions(
        [count, .. own, .. windowOptions.All, .. demandOptions.All, .. solverFlags.All, outputs.Option, title, units]);

    protected override void Run(ParseResult parsed)
    {
        int wanted = parsed.GetRequiredValue(count)!.Value;
        if (wanted > maxCount)
        {
            throw new UsageException($"-n can be at most {maxCount}, not {wanted}.");
        }

        Solver solve = Prepare(parsed, wanted);
        using OutputFiles files =
            outputs.Open(parsed, [.. windowOptions.Files(parsed), .. demandOptions.Files(parsed)], Cancellation);

        SiteTable? points = demandOptions.ReadTable(parsed, null, CommonOptions(parsed));
        (Window window, MapPlane plane) = windowOptions.ChooseWithPlane(parsed, points, CommonOptions(parsed));
        Demand demand = demandOptions.Choose(parsed, window, points, Terminal.Warn);
        ReportPlane(plane, plane.Distortion([], window));
        Placement placement;
        try
        {
            placement =
                Compute(parsed, "Placing", run => solve(wanted, window, demand, solverFlags.Apply(parsed, run)));
        }
        catch (ArgumentException e) when (e.ParamName is "demand" or "window" or "median")
        {
            throw new UsageException(Wording.ReasonOf(e), e);
        }

        if (placement.Shares.Count(share => share == 0) is > 0 and int idle)
        {
            Terminal.Warn($"No demand is nearest to {idle} of the {placement.Shares.Count}.");
        }

        var options = new WriteOptions
        {
            Plane = plane,
            Title = parsed.GetValue(title),
            Units = parsed.GetValue(units),
            CancellationToken = Cancellation,
        };
        string summary = SolverFlags.Describe(placement, options.UnitsOfDiagram);
        outputs.Write(parsed, files, Terminal, summary, (format, to) => WriterOf(format)(placement, to, options));
    }

    private static Action<Placement, Stream, WriteOptions> WriterOf(string extension) => extension switch
    {
        ".svg" => PlacementWriter.WriteSvg,
        ".html" => PlacementWriter.WriteHtml,
        _ => PlacementWriter.WriteJson,
    };
}
