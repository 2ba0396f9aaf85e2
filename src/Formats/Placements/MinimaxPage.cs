using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Placements;

/// <summary>The words around a <see cref="MinimaxMap"/>.</summary>
internal sealed class MinimaxPage(MinimaxReport report)
{
    private readonly MinimaxMap map = new(report);
    private readonly MinimaxSolution solution = report.Solution;

    private bool HasHospitals => solution.HospitalRegions is not null;

    public void WriteSvg(Stream output) => Page().WriteSvg(output);

    public void WriteHtml(Stream output) => Page().WriteHtml(output, map.Trips
        .Select(trip => Row(
            report.Show(trip.Incident),
            report.Show(solution.Radius - trip.Delay),
            report.Show(trip.Delay),
            (trip.Hospital ?? trip.DemandPoint) is int index ? report.IdOf(index) : ""))
        .Prepend(HasHospitals
            ? Row("Worst incident", "From the station", "On to the hospital", "Hospital")
            : Row("Farthest point", "From the station", "Delay", "Id")));

    private string[] Row(string place, string way, string delay, string id) =>
        HasHospitals || report.HasDelays ? [place, way, delay, id]
        : report.Demand is null ? [place, way]
        : [place, way, id];

    private SolutionPage Page()
    {
        (string title, string trip) = HasHospitals
            ? ("The best ambulance station", "to an incident anywhere in the area, and on to the nearest hospital")
            : report.HasDelays ? ("The best messenger station", "to a demand point, plus that point's delay")
            : ("The best delivery station", report.Demand is null ? "to any point of the area" : "to a demand point");
        string meaning = $"The longest trip is as short as it can be. A trip leads {trip}. Metric: {solution.Metric}.";
        return new SolutionPage(
            report.Options.Title ?? title, meaning, new Point(map.View.Width, map.View.Height), map.Draw)
        {
            Notes = [.. report.Findings(), " ", .. Key().OfType<string>()],
            Bar = (map.View.Scale, report.Options.UnitsOfDiagram),
        };
    }

    private string?[] Key() =>
    [
        solution.OptimalSet is [_] ? "Green star: the station." : "Green star and bar: the best places.",
        $"Red: {Wording.Count(solution.WorstTrips.Count, "worst trip")}"
            + (map.Trips.Length < solution.WorstTrips.Count ? $", of which {map.Trips.Length} are shown." : "."),
        HasHospitals ? "Dashed: on to the hospital." : "Green outline: all that is within the radius.",
        HasHospitals ? "Blue crosses: the hospitals. Each color is where one of them is nearest." : null,
        report.HasDelays ? "Dashed: the delays of the worst trips." : null,
    ];
}
