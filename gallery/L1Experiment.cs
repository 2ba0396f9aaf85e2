using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Gallery;

/// <summary>The L1 paper's table 1 and its figures 2 and 3.</summary>
internal sealed class L1Experiment : Experiment
{
    private const int Starts = 5;

    private static readonly (int Count, int Rounds)[] Paper = [(16, 338), (32, 419), (64, 556), (128, 436), (256, 508)];

    public override int Order => 60;

    public override string Name => "l1";

    public override string Title => "The p-median under L1";

    public override void Run(Section section)
    {
        var square = Window.Rectangle(0, 0, 1, 1);
        var l1 = new MedianOptions { Metric = Metric.L1 };
        MedianOptions paper = l1 with { Method = MedianMethod.Alternating };
        section.Paragraph("""
            Each round moves every facility to the coordinate-wise median of its region, until no coordinate moves by
            more than 1e-5. As in the paper, the rounds are the mean of five uniformly random starts. They agree for
            p = 16. Ours go on rising with p and the paper's do not, for no known reason: it finds medians by
            bisection, to a precision that it does not state. The default chooses its own starts, and above p = 100
            uses L-BFGS. No placement can beat diamonds, which cost √2 / (3√p).
            """);
        section.Table(
            ["p", "Rounds in the paper", "Ours", "Fewest to most", "Mean cost", "Default: cost", "Lower bound"],
            Paper.Select(entry =>
            {
                Placement[] runs = [.. Enumerable.Range(0, Starts)
                    .Select(seed => paper with { InitialPositions = Scatter.In(square.Bounds, entry.Count, seed) })
                    .Select(start => Place.Median(entry.Count, square, Demand.Uniform, start))];
                return new[]
                {
                    $"{entry.Count}",
                    $"{entry.Rounds}",
                    $"{runs.Average(run => run.Iterations):F0}",
                    $"{runs.Min(run => run.Iterations)} to {runs.Max(run => run.Iterations)}",
                    $"{runs.Average(run => run.Cost):F6}",
                    $"{Place.Median(entry.Count, square, Demand.Uniform, l1).Cost:F6}",
                    $"{Math.Sqrt(2.0 / entry.Count) / 3:F6}",
                };
            }));
        Placement shown = Place.Median(32, square, Demand.Uniform, l1);
        section.Picture("32", "32 facilities under L1", stream => PlacementWriter.WriteSvg(shown, stream));
    }
}
