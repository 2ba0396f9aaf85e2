using PeterO.Numbers;

namespace ExactVoronoi.Formats.Placements;

/// <summary>A station as one JSON object, with a line for each worst trip. Numbers read back exactly.</summary>
internal static class MinimaxJson
{
    public static void Write(MinimaxReport report, Stream output)
    {
        MinimaxSolution solution = report.Solution;
        using var json = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true);
        json.Write($$"""
            {
              "center": {{Position(solution.Center)}},
              "radius": {{Length(solution.Radius)}},
              "exact_radius": {{(solution.IsExact ? $"\"{Formula(solution.Radius)}\"" : "null")}},
              "units": {{JsonText.QuoteOrNull(report.Options.UnitsOfDiagram)}},
              "metric": "{{solution.Metric}}",
              "optimal_set": [{{string.Join(", ", solution.OptimalSet.Select(Position))}}],
              "worst_trips": [
            """.ReplaceLineEndings("\n"));
        string separator = "";
        foreach (WorstTrip trip in solution.WorstTrips)
        {
            report.Options.CancellationToken.ThrowIfCancellationRequested();
            string who = trip.DemandPoint is int point ? $", \"id\": {JsonText.Quote(report.IdOf(point))}"
                : trip.Hospital is int hospital ? $", \"hospital\": {JsonText.Quote(report.IdOf(hospital))}"
                : "";
            (double x, double y) = report.IncidentOf(trip);
            json.Write(
                $"{separator}\n    {{\"incident\": {JsonText.List([x, y])}, \"delay\": {Length(trip.Delay)}{who}}}");
            separator = ",";
        }

        json.Write("\n  ]\n}\n");

        string Position(RootPoint point) => report.InSystem(point) is var (x, y) ? JsonText.List([x, y]) : "";
    }

    private static string Length(RootSum length) => JsonText.Number(length.ToDouble());

    /// <summary>Such as 469/50 + 7/100*sqrt(2).</summary>
    private static string Formula(RootSum sum)
    {
        IEnumerable<string> terms = sum.Terms.Select(term =>
            Fraction(term.Coefficient) + (Fraction(term.Radicand) is not "1" and var root ? $"*sqrt({root})" : ""));
        return string.Join(" + ", terms.DefaultIfEmpty("0")).Replace("+ -", "- ", StringComparison.Ordinal);

        static string Fraction(ERational value) => value.IsInteger() ? $"{value.Numerator}" : $"{value}";
    }
}
