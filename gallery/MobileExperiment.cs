using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Suzuki and Asano's figure 6.</summary>
internal sealed class MobileExperiment : Experiment
{
    private const int Count = 6, Period = 6;

    private static readonly Window Square = Window.Rectangle(-0.5, -0.5, 0.5, 0.5);

    public override int Order => 40;

    public override string Name => "mobile";

    public override string Title => "Six mobile facilities in six time slots";

    public override void Run(Section section)
    {
        (double Alpha, string Paper)[] cases =
            [(0.01, "Even over the whole period"), (0.1, ""), (3, "Even within each slot")];
        MobilePlacement[] placements =
            [.. cases.Select(entry => Place.Mobile(Count, Period, entry.Alpha, Square, Demand.Uniform))];
        (double bestOfAll, double bestOfSlot) = (Best(Count * Period), Best(Count));

        section.Paragraph("""
            Suzuki and Asano's problem 2, for uniform demand. The paper gives no costs, and finds that the facilities
            spread over the whole period if α is small, and within each slot if it is large. To measure that, the last
            two columns take the positions as fixed facilities, and divide their cost by that of `Place.Median` for as
            many: 1 is as even as can be.
            """);
        section.Table(
            ["α", "The paper", "Cost", "All 36 positions", "The 6 of a slot, on average"],
            cases.Zip(placements, (entry, placement) => new[]
            {
                $"{entry.Alpha}",
                entry.Paper,
                $"{placement.Cost:F6}",
                $"{Cost([.. placement.Facilities]) / bestOfAll:F3}",
                $"{placement.Facilities.Chunk(Count).Average(Cost) / bestOfSlot:F3}",
            }));
        foreach (MobilePlacement placement in placements)
        {
            section.Picture(
                $"{placement.Alpha}", $"α = {placement.Alpha}", stream => PlacementWriter.WriteSvg(placement, stream));
        }
    }

    private static double Best(int count) =>
        Place.Median(count, Square, Demand.Uniform, new MedianOptions { TravelCost = TravelCost.Squared }).Cost;

    private static double Cost(Point[] positions) => Place.Median(
        positions.Length,
        Square,
        Demand.Uniform,
        new MedianOptions { TravelCost = TravelCost.Squared, InitialPositions = positions },
        new SolverOptions { MaxIterations = 0 }).Cost;
}
