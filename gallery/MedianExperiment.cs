using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Suzuki and Asano's figure 5.</summary>
internal sealed class MedianExperiment : Experiment
{
    private const int Count = 128;

    public override int Order => 30;

    public override string Name => "median";

    public override string Title => "128 facilities for three densities";

    public override void Run(Section section)
    {
        var square = Window.Rectangle(-0.5, -0.5, 0.5, 0.5);
        var squared = new MedianOptions { TravelCost = TravelCost.Squared };
        MedianOptions paper =
            squared with { Method = MedianMethod.Descent, InitialPositions = Scatter.In(square.Bounds, Count, 0) };
        (string Name, Demand Demand)[] demands =
        [
            ("Uniform", Demand.Uniform),
            ("Tanner-Sherratt", Demand.TannerSherratt(square)),
            ("Newling", Demand.Newling(square)),
        ];
        Placement[] best = [.. demands.Select(entry => Place.Median(Count, square, entry.Demand, squared))];

        section.Paragraph("""
            Suzuki and Asano's problem 1: the mean squared distance in the unit square. The paper shows pictures and no
            costs, and it gives no stopping rule. Its descent is repeated here from one uniformly random start, until it
            converges. For uniform demand, no placement can beat regular hexagons, which cost 5 / (18√3 n).
            """);
        section.Table(
            ["Demand", "The paper", "Its descent: cost", "Iterations", "Default: cost", "Iterations", "Lower bound"],
            demands.Zip(best, (one, ours) => Row(one.Name, Place.Median(Count, square, one.Demand, paper), ours)));
        foreach (((string name, _), Placement placement) in demands.Zip(best))
        {
            section.Picture(
                name.ToLowerInvariant(), $"{name} demand", stream => PlacementWriter.WriteSvg(placement, stream));
        }
    }

    private static string[] Row(string name, Placement descent, Placement ours)
    {
        bool uniform = ours.Demand == Demand.Uniform;
        return
        [
            name,
            uniform ? "240 diagrams built" : "Facilities are dense where demand is",
            $"{descent.Cost:F7}",
            $"{descent.Iterations}",
            $"{ours.Cost:F7}",
            $"{ours.Iterations}",
            uniform ? $"{5 / (18 * Math.Sqrt(3) * Count):F7}" : "",
        ];
    }
}
