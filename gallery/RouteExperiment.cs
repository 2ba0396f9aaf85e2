using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Suzuki and Asano's figure 7.</summary>
internal sealed class RouteExperiment : Experiment
{
    private const int Stops = 40;

    public override int Order => 50;

    public override string Name => "route";

    public override string Title => "A closed route of 40 stops";

    public override void Run(Section section)
    {
        var square = Window.Rectangle(-0.5, -0.5, 0.5, 0.5);
        double[] limits = [0.05, 0.1, 0.2];
        Placement[] routes = [.. limits.Select(limit => Place.Route(Stops, limit, square, Demand.Uniform))];
        var squared = new MedianOptions { TravelCost = TravelCost.Squared };
        double free = Place.Median(Stops, square, Demand.Uniform, squared, new SolverOptions { Starts = 400 }).Cost;

        section.Paragraph($"""
            Suzuki and Asano's problem 3, for the squared distance to uniform demand. The paper gives no costs. It finds
            that a looser limit brings the regions close to those of problem 1, and the route close to a curve that
            fills the square. With no limit, the best of 400 starts costs {free:F6}.
            """);
        section.Table(
            ["Limit", "Longest step", "Cost", "Times the cost with no limit"],
            routes.Select(route => new[]
            {
                $"{route.MaxStep}", $"{Longest(route.Facilities):F8}", $"{route.Cost:F6}", $"{route.Cost / free:F3}",
            }));
        foreach (Placement route in routes)
        {
            section.Picture(
                $"{route.MaxStep}", $"Steps up to {route.MaxStep}", stream => PlacementWriter.WriteSvg(route, stream));
        }
    }

    private static double Longest(PointSet stops) =>
        stops.Select((stop, i) => Metric.Euclidean.Distance(stop, stops[(i + 1) % stops.Count])).Max();
}
