namespace ExactVoronoi.Cli;

/// <summary>Finds the cheapest label at each of some points.</summary>
internal sealed class LocateCommand : SiteCommand
{
    private readonly Option<string?> points = Flag.Text("--points", "FILE", "The points to look up, in any format.");
    private readonly InputOptions pointOptions = new("points-", "points'", Content.Points);
    private readonly Option<string?> output =
        Flag.Text("--output", "FILE.csv", "The table id,sites,cost. Default: standard output.");

    public LocateCommand(Terminal terminal, CancellationToken cancellation)
        : base("locate", "Find the best choice of sites at each of some points, exactly.", terminal, cancellation)
    {
        points.Required = true;
        output.Aliases.Add("-o");
        AddOptions([points, .. pointOptions.All, output]);
    }

    public override string Examples => """
          exactvoronoi locate shops.csv --kind ordered -k 3 --points homes.csv
          exactvoronoi locate shops.csv --kind tour --class class --points homes.csv -o tours.csv
        """;

    protected override void Run(ParseResult parsed)
    {
        string pointsPath = parsed.GetRequiredValue(points)!;
        string[] paths = parsed.GetValue(output) is string named ? [named] : [];
        Array.ForEach(paths, path => Flag.RequireExtension("-o", path, ".csv"));
        using var files = new OutputFiles(
            paths, [.. SiteFiles(parsed), .. pointOptions.Files(parsed, pointsPath)], Cancellation);

        SiteTable sites = ReadShapes(parsed);
        (Model model, IReadOnlyList<string>? classes) = ModelOptions.Choose(parsed, sites);
        SiteTable queries = ReadTable(pointsPath, pointOptions.Apply(parsed, CommonOptions(parsed)) with
        {
            Plane = sites.Plane,
            KeepsEmptyRows = true,
        });
        ReportPlane(sites.Plane, sites.Plane.Distortion(sites.Corners.Concat(queries.Points)));
        IReadOnlyList<Choice> choices = Compute(parsed, "Locating", sites, options => sites.HasOnlyPoints
            ? Voronoi.Locate(sites.Points, model, queries.Points, options)
            : Voronoi.LocateNearestShape(sites.Shapes, queries.Points, options));
        RepeatedPositions.Warn(sites, model, classes, Terminal);
        if (paths is [string path])
        {
            files.Write(path, Write);
            files.Commit();
        }
        else
        {
            Write(Terminal.Output);
        }

        void Write(Stream stream) => ChoiceWriter.WriteCsv(choices, sites, queries, stream);
    }
}
