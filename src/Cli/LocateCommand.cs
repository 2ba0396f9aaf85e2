using System.CommandLine;
using ExactVoronoi.Formats;

namespace ExactVoronoi.Cli;

/// <summary>Finds the cheapest label at each of some points.</summary>
internal sealed class LocateCommand : SiteCommand
{
    private readonly Option<string?> points = Flag.Text("--points", "FILE", "A CSV table of the points to look up.");
    private readonly Option<string?> output =
        Flag.Text("--output", "FILE.csv", "The table id,sites,cost. Default: standard output.");

    public LocateCommand(Terminal terminal, CancellationToken cancellation)
        : base("locate", "Find the best choice of sites at each of some points, exactly.", terminal, cancellation)
    {
        points.Required = true;
        output.Aliases.Add("-o");
        AddOptions(points, output);
    }

    public override string Examples => """
          exactvoronoi locate shops.csv --kind tour --class class --points homes.csv -o tours.csv
        """;

    protected override void Run(ParseResult parsed)
    {
        string pointsPath = parsed.GetRequiredValue(points)!;
        string[] paths = parsed.GetValue(output) is string named ? [named] : [];
        Array.ForEach(paths, path => Flag.RequireExtension("-o", path, ".csv"));
        using var files = new OutputFiles(paths, [SitesPath(parsed), pointsPath], Cancellation);

        SiteTable sites = ReadTable(parsed, SitesPath(parsed));
        Model model = ModelOptions.Choose(parsed, sites).Model;
        SiteTable queries = ReadTable(parsed, pointsPath);
        IReadOnlyList<Choice> choices = Compute(
            parsed, "Locating", options => Voronoi.Locate(sites.Points, model, queries.Points, options));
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
