using ExactVoronoi;
using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace Samples;

/// <summary>Fire stations in a town whose streets run in three directions.</summary>
public static class FireStations
{
    /// <summary>Writes stations.svg, for the least mean trip, and station.svg, for the least longest trip.</summary>
    public static (Placement Median, MinimaxSolution Minimax) Run(
        Workspace workspace, CancellationToken cancellationToken = default)
    {
        SiteTable blocks = SiteTable.Read(Workspace.Sample("blocks.csv"));
        Window town = StudyArea.ReadInto(blocks.Plane, Workspace.Sample("town.geojson")).Window;
        Metric streets = Metric.FromAngles(0, 60, 120);
        var run = new BuildOptions { CancellationToken = cancellationToken };

        Placement two = Place.Median(
            2, town, blocks.ToDemand("people"), new() { Metric = streets }, new SolverOptions(run) { Starts = 20 });
        workspace.Print($"Stations at {string.Join(" and ", two.Facilities)}: the mean trip is {two.Cost:F0} m.");

        MinimaxSolution one = Place.Delivery(blocks.Points, streets, run);
        workspace.Print($"A station at {one.Center.ToPoint()}: no trip is over {one.Radius.ToDouble():F0} m.");
        foreach (WorstTrip trip in one.WorstTrips)
        {
            Polyline way = streets.ShortestPath(one.Center, trip.Incident);
            workspace.Print($"  {blocks.Ids[trip.DemandPoint!.Value]} is that far, in {way.Pieces.Count} legs.");
        }

        using Stream first = workspace.Create("stations.svg"), second = workspace.Create("station.svg");
        PlacementWriter.WriteSvg(two, first, new WriteOptions { Units = "m" });
        PlacementWriter.WriteSvg(one, second, new WriteOptions { Sites = blocks, Units = "m" });
        return (two, one);
    }
}
