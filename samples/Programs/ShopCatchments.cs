using ExactVoronoi;
using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace Samples;

/// <summary>How many people each shop serves, and where a new bakery would serve the most.</summary>
public static class ShopCatchments
{
    /// <summary>Writes catchments.csv and bakery.svg.</summary>
    public static IReadOnlyList<Catchment> Run(Workspace workspace)
    {
        SiteTable shops = SiteTable.Read(Workspace.Sample("shops.csv"));
        Window town = StudyArea.ReadInto(shops.Plane, Workspace.Sample("town.geojson")).Window;
        Demand people = SiteTable.ReadInto(shops.Plane, Workspace.Sample("blocks.csv")).ToDemand("people");

        // Everyone takes the shortest round trip through a bakery, a grocery and a pharmacy.
        Model errands = TourModel.OnePerClass(shops.Classes("class"));
        IReadOnlyList<Catchment> catchments = Catchments.Of(Voronoi.Build(shops.Points, errands, town), people);
        foreach ((string name, Catchment catchment) in shops.Column("name").Zip(catchments))
        {
            workspace.Print($"{name}: {catchment.Demand} people on {catchment.Area / 1e6:F2} km²");
        }

        BestPosition best = Competitor.Entering(shops.Points, errands, town, people, "bakery").FindBest(step: 250);
        workspace.Print($"A new bakery at {best.Position} would serve {best.Catchment.Demand} people.");

        var options = new WriteOptions { Sites = shops, Units = "m" };
        using Stream table = workspace.Create("catchments.csv"), map = workspace.Create("bakery.svg");
        CatchmentWriter.WriteCsv(catchments, table, options);
        EntryWriter.WriteSvg(best, map, options);
        return catchments;
    }
}
