using ExactVoronoi.Formats.Tables;

namespace ExactVoronoi.Cli;

/// <summary>Finds where a new facility gets the most demand.</summary>
internal sealed class EnterCommand(Terminal terminal, CancellationToken cancellation) : CompetitorCommand(
    "enter",
    "Find where a new facility would get the most demand.",
    Flag.Text("--as", "CLASS", "The new facility's class, if the model has classes."),
    terminal,
    cancellation)
{
    public override string Examples => """
          exactvoronoi enter shops.csv --area town.geojson --demand homes.csv -o best.json -o heat.svg
          exactvoronoi enter shops.csv --kind tour --class class --as cafe --search 0,0,10,8 --step 0.5 -o heat.html
          exactvoronoi enter shops.csv --kind order -k 2 --at 4,3.5
        """;

    protected override Competitor Choose(
        string? facility, SiteTable sites, Model model, Window window, Demand demand) =>
        Competitor.Entering(
            sites.Points, model, window, demand, facility is null ? null : ClassColumn.Canonical(facility));
}
