using ExactVoronoi.Formats.Tables;

namespace ExactVoronoi.Cli;

/// <summary>Finds where an existing site gets the most demand.</summary>
internal sealed class RelocateCommand : CompetitorCommand
{
    public RelocateCommand(Terminal terminal, CancellationToken cancellation)
        : base(
            "relocate",
            "Find where one of the sites should move to get the most demand.",
            Flag.Text("--site", "ID", "The id of the site that moves."),
            terminal,
            cancellation)
    {
        Facility.Required = true;
    }

    public override string Examples => """
          exactvoronoi relocate shops.csv --site s1 --kind tour --area town.geojson -o best.json -o heat.svg
          exactvoronoi relocate shops.csv --site s1 --demand homes.csv --at 4,3.5
        """;

    protected override Competitor Choose(string? facility, SiteTable sites, Model model, Window window, Demand demand)
    {
        // A terminal and a file may store the same accents differently.
        List<string> ids = [.. sites.Ids];
        string wanted = ClassColumn.Canonical(facility!);
        int site = ids.IndexOf(facility!) is >= 0 and int exact
            ? exact
            : ids.FindIndex(id => ClassColumn.Canonical(id) == wanted);
        return site >= 0
            ? Competitor.Relocating(sites.Points, model, window, site, demand)
            : throw new UsageException(
                $"--site {Wording.Quote(facility!)}: No site has this id. The ids are: {Wording.List(ids)}.");
    }
}
