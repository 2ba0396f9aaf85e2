using ExactVoronoi.Formats.Placements;
using ExactVoronoi.Location.Covering;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>Places one station so that its longest trip is shortest.</summary>
internal sealed class MinimaxCommand : ToolCommand
{
    private readonly WindowOptions windowOptions = new(hasSites: false);
    private readonly MetricOption metricOption = new();
    private readonly Option<string?> hospitals = Flag.Text(
        "--hospitals", "FILE", "Trips lead to an incident anywhere in the window, and on to the nearest of these.");
    private readonly Option<string?> demand =
        Flag.Text("--demand", "FILE", "Trips lead to these points. Default: to any point of the window.");
    private readonly Option<string?> delay =
        Flag.Text("--delay", "COLUMN", $"The column of what each demand point adds to its trip, {Flag.LengthUnit}.");

    private readonly InputOptions hospitalOptions = new("hospitals-", "hospitals'", Content.Points);
    private readonly InputOptions demandOptions = new("demand-", "demand's", Content.Points);
    private readonly ResultOutputs outputs = new(".json", ".svg", ".html");

    public MinimaxCommand(Terminal terminal, CancellationToken cancellation)
        : base("minimax", "Place one station so that its longest trip is shortest.", terminal, cancellation) =>
        AddOptions(
        [
            metricOption.Option, hospitals, demand, delay, outputs.Option, .. windowOptions.All,
            .. hospitalOptions.All, .. demandOptions.All,
        ]);

    public override string Examples => """
          exactvoronoi place minimax --area town.geojson --metric l1 -o depot.json
          exactvoronoi place minimax --demand homes.csv --delay stairs --metric 0,45,90,135
          exactvoronoi place minimax --area town.geojson --hospitals sites.csv --hospitals-where class=hospital
        """;

    protected override void Run(ParseResult parsed)
    {
        RequireConsistent(parsed);
        Metric metric = metricOption.Choose(parsed, Terminal);
        bool hasDemand = parsed.GetValue(demand) is not null;
        (string? path, InputOptions input) =
            hasDemand ? (parsed.GetValue(demand), demandOptions) : (parsed.GetValue(hospitals), hospitalOptions);
        using OutputFiles files =
            outputs.Open(parsed, [.. input.Files(parsed, path), .. windowOptions.Files(parsed)], Cancellation);

        ReadOptions common = CommonOptions(parsed);
        SiteTable? table = path is null ? null : ReadTable(path, input.Apply(parsed, common));
        (Window? window, MapPlane plane) = hasDemand && !windowOptions.IsGiven(parsed)
            ? (null, table!.Plane)
            : windowOptions.ChooseWithPlane(parsed, table, common);

        int[]? rows = hasDemand && window is not null
            ? DemandOptions.Checked(table!.ToDemand(), window, table, Terminal.Warn).PointsIn(window)
            : null;
        EDecimal[]? delays = parsed.GetValue(delay) is string column ? table!.NotNegative(column, "delay") : null;
        MinimaxSolution solution = Compute(parsed, "Placing", options =>
            table is null ? Place.AreaDelivery(window!, metric, options)
            : !hasDemand ? Place.Ambulance(window!, table.Points, metric, options)
            : delays is null ? Place.Delivery(GivenDemandPoints.Only(table.Points, rows), metric, options)
            : Place.DecimalMessenger(
                GivenDemandPoints.Only(table.Points, rows), rows?.Select(row => delays[row]) ?? delays, metric,
                    options));
        if (window?.Contains(solution.Center.ToPoint()) == false)
        {
            Terminal.Warn("The station is outside the area. It is not confined to it.");
        }

        var report = new MinimaxReport(
            solution, new WriteOptions { Sites = table, Plane = plane, CancellationToken = Cancellation }, rows);
        ReportPlane(plane, report.Distortion());
        outputs.Write(parsed, files, Terminal, string.Join(' ', report.Findings()), (format, stream) => (format switch
        {
            ".json" => output => MinimaxJson.Write(report, output),
            ".svg" => new MinimaxPage(report).WriteSvg,
            _ => (Action<Stream>)new MinimaxPage(report).WriteHtml,
        })(stream));
    }

    private void RequireConsistent(ParseResult parsed)
    {
        if (parsed.GetValue(hospitals) is not null && parsed.GetValue(demand) is not null)
        {
            throw new UsageException("Give --hospitals or --demand, not both.");
        }

        foreach ((Option file, Option[] own) in new (Option, Option[])[]
            { (hospitals, hospitalOptions.All), (demand, [delay, .. demandOptions.All]) })
        {
            if (parsed.GetResult(file) is null && Array.Find(own, o => parsed.GetResult(o) is not null) is Option idle)
            {
                throw new UsageException($"{idle.Name} needs {file.Name} FILE.");
            }
        }
    }
}
