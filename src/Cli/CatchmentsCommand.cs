using ExactVoronoi.Formats.Output;

namespace ExactVoronoi.Cli;

/// <summary>Measures each site's area and demand.</summary>
internal sealed class CatchmentsCommand : SiteCommand
{
    private readonly WindowOptions windowOptions = new();
    private readonly DemandOptions demandOptions = new();
    private readonly ResultOutputs outputs = new(".csv");
    private readonly Option<bool> skipsNearest = new("--skips-nearest")
    {
        Description = "Only the part where the label lacks the nearest site.",
    };

    public CatchmentsCommand(Terminal terminal, CancellationToken cancellation)
        : base(
            "catchments",
            "Measure the area and the demand that each site serves. Areas are in the square of the coordinates' unit, "
            + "or in square meters on the ground for degrees and Mercator.",
            terminal,
            cancellation)
    {
        AddOptions([skipsNearest, .. windowOptions.All, .. demandOptions.All, outputs.Option]);
    }

    public override string Examples => """
          exactvoronoi catchments shops.csv --area town.geojson --demand homes.csv --weight people
          exactvoronoi catchments shops.csv --kind tour --class class --density newling -o catchments.csv
        """;

    protected override void Run(ParseResult parsed)
    {
        string[] inputs = [.. SiteFiles(parsed), .. windowOptions.Files(parsed), .. demandOptions.Files(parsed)];
        using OutputFiles files = outputs.Open(parsed, inputs, Cancellation);
        SiteTable sites = ReadShapes(parsed);
        if (parsed.GetValue(skipsNearest))
        {
            sites.RequirePoints("--skips-nearest needs points.");
        }

        (Model model, IReadOnlyList<string>? classes) = ModelOptions.Choose(parsed, sites);
        (Window window, MapPlane plane) = windowOptions.ChooseWithPlane(parsed, sites, CommonOptions(parsed), model);
        Demand demand = demandOptions.Choose(parsed, window, plane, CommonOptions(parsed));
        Diagram diagram = BuildDiagram(parsed, sites, model, window);
        RepeatedPositions.Warn(sites, model, classes, Terminal);
        ReportPlane(plane, sites.Plane.Distortion(diagram));
        if (parsed.GetValue(skipsNearest))
        {
            diagram = Compute(parsed, "Overlaying", build => Voronoi.SkipsNearest(diagram, build));
        }

        IReadOnlyList<Catchment> catchments =
            Compute(parsed, "Measuring", run => plane.CatchmentsOf(diagram, demand, run));
        double error = catchments.Max(catchment => catchment.DemandError);
        string summary = $"Measured {Wording.Count(catchments.Count, "catchment")}, with areas in "
            + $"{Wording.Squared(plane.Units)}."
            + (error > 0 ? FormattableString.Invariant($" Largest estimated error of a demand: {error:G2}.") : "");
        var options = new WriteOptions { Sites = sites, Plane = plane, CancellationToken = Cancellation };
        MissedAccuracy.Warn(diagram.Regions, options.LabelOf, Terminal.Warn);
        outputs.Write(
            parsed, files, Terminal, summary, (_, stream) => CatchmentWriter.WriteCsv(catchments, stream, options));
    }
}
