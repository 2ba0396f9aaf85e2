using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>Matsutomi and Ishii's ambulance problem, in a made-up town with a bay and an island.</summary>
internal sealed class MinimaxExperiment : Experiment
{
    private static readonly Point[] Hospitals = [new(3, 3), new(6, 9), new(11, 4), new(16, 10)];

    private static readonly Window Town = Window.FromPolygons(
    [
        [[new(0, 1), new(7, 0), new(9, 3), new(12, 0), new(15, 4), new(13, 11), new(8, 13), new(1, 10), new(2, 6)]],
        [[new(16, 0), new(18, 1), new(17, 3)]],
    ]);

    public override int Order => 70;

    public override string Name => "minimax";

    public override string Title => "An ambulance station";

    public override void Run(Section section)
    {
        MinimaxSolution[] solutions = Array.ConvertAll(
            [Metric.L1, Metric.FromAngles(0, 45, 90, 135), Metric.Euclidean],
            metric => Place.Ambulance(Town, Hospitals, metric));
        section.Paragraph(
            "Matsutomi and Ishii's [ambulance problem](location.md#minimax), in a made-up town with an\n"
            + "island and four hospitals. The paper has no results to compare with.");
        section.Table(
            ["Metric", "Longest trip", "Best places"],
            solutions.Select(best => new[]
            {
                $"{best.Metric}",
                $"{best.Radius.ToDouble():F6}",
                string.Join(" to ", best.OptimalSet.Select(end => $"({end.X.ToDouble():F4}, {end.Y.ToDouble():F4})")),
            }));
        section.Picture("ambulance", "With four directions", output => PlacementWriter.WriteSvg(solutions[1], output));
    }
}
