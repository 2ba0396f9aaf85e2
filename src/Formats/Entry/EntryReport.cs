using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Entry;

/// <summary>
/// A facility's position and catchment, and the search that found it if there was one, in any format.
/// </summary>
internal sealed record EntryReport(Prospect Prospect, WriteOptions Options)
{
    /// <summary>Whole sentences about the result.</summary>
    public IEnumerable<string> Sentences
    {
        get
        {
            string place = OnSite is not int site ? ""
                : site == Competitor.Site ? ", where it is now"
                : $", on the site {Wording.Quote(Options.IdOf(site))}";
            yield return $"{(Search is null ? "Position" : "Best position")}: {Brief(Location.X, 9)}, "
                + $"{Brief(Location.Y, 9)}{place}.";
            yield return $"Area: {Brief(Ground.Area, 7)} {AreaUnits}, demand: {Brief(Ground.Demand, 7)}.";
            if (Search is not null)
            {
                string iterations = Wording.Count(Search.Iterations, "iteration");
                yield return Search.Converged
                    ? $"Converged to a local optimum in {iterations}."
                    : $"Not converged after {iterations}.";
            }
        }
    }

    /// <summary>The position as it was given, in the input's coordinates, if it was.</summary>
    public Point? Given { get; init; }

    private int? OnSite { get; } = Prospect.OnSite;

    private GroundProspect Ground { get; } = new(Prospect, Options);

    private string AreaUnits => Wording.Squared(Options.UnitsOfDiagram);

    private double[] History => [.. Search!.History.Select(Ground.Scaled)];

    private BestPosition? Search => Prospect as BestPosition;

    private Competitor Competitor => Prospect.Competitor;

    private MapPlane Plane => Options.PlaneOfDiagram;

    /// <summary>On a site it is that site's own coordinates, which projecting back might miss by a digit.</summary>
    private Point Location => Given ?? Options.TypedPosition(OnSite) ?? Plane.PositionOf(Prospect.Position);

    private string[] Axes => Plane.CoordinateSystem is { IsGeographic: true } ? ["lon", "lat"] : ["x", "y"];

    /// <summary>
    /// So many digits, or all before the point: areas in square meters are better read with no exponent.
    /// </summary>
    public static string Brief(double value, int digits) => (value + 0.0).ToString(
        Math.Abs(value) < 1e15 && Math.Abs(value) >= Math.Pow(10, digits - 1) ? "F0" : $"G{digits}",
        CultureInfo.InvariantCulture);

    public void WriteJson(Stream output)
    {
        List<(string, string)> fields =
        [
            ("location", JsonText.List([Location.X, Location.Y])),
            ("area", JsonText.Number(Ground.Area)),
            ("demand", JsonText.Number(Ground.Demand)),
            ("on_site", OnSite is int site ? JsonText.Quote(Options.IdOf(site)) : "null"),
        ];
        if (Search is not null)
        {
            fields.AddRange(
            [
                ("step", JsonText.Number(Search.Surface.Step)),
                ("iterations", JsonText.Number(Search.Iterations)),
                ("converged", Search.Converged ? "true" : "false"),
                ("optimum", Search.IsLocal ? "\"local\"" : "\"global\""),
                ("history", JsonText.List(History)),
            ]);
        }

        fields.Add(("units", JsonText.QuoteOrNull(Options.UnitsOfDiagram)));
        JsonText.WriteObject(fields, output);
    }

    public void WriteCsv(Stream output)
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        writer.Write($"{Axes[0]},{Axes[1]},demand\n");
        foreach ((Point at, double demand) in Search is null ? [(Location, Ground.Demand)] : Nodes(Search))
        {
            Options.CancellationToken.ThrowIfCancellationRequested();
            writer.Write($"{JsonText.Number(at.X)},{JsonText.Number(at.Y)},{JsonText.Number(demand)}\n");
        }
    }

    public void WriteSvg(Stream output) => Page().WriteSvg(output);

    public void WriteHtml(Stream output)
    {
        double[] numbers = [Location.X, Location.Y, Ground.Area, Ground.Demand];
        Page().WriteHtml(
            output, [[.. Axes, $"area ({AreaUnits})", "demand"], Array.ConvertAll(numbers, n => Brief(n, 10))]);
    }

    private IEnumerable<(Point At, double Demand)> Nodes(BestPosition search) =>
        from row in Enumerable.Range(0, search.Surface.Rows)
        from column in Enumerable.Range(0, search.Surface.Columns)
        let demand = Ground.DemandAt(search.Surface, column, row)
        where demand is not null
        select (Plane.PositionOf(search.Surface.PositionAt(column, row)), demand.Value);

    private SolutionPage Page()
    {
        var map = new EntryMap(Prospect, Search?.Surface, Ground, Options);
        string facility = Competitor.Site is int site
            ? $"site {Options.IdOf(site)}"
            : $"a new {Caption.Words(Competitor.Class ?? "facility")}";
        string title = Search is null ? $"The catchment of {facility}"
            : $"Where {facility} should {(Competitor.Site is null ? "enter" : "move")}";
        string meaning = $"{Competitor.Model.Caption.Title}"
            + (Competitor.Model.Metric.IsEuclidean ? ". " : $", in the metric {Competitor.Model.Metric}. ")
            + (Search is null ? "" : "The color at a position is the demand that the facility would get there. ")
            + $"The ring marks {(Search is null ? "the" : "the best")} position, and the blue line its catchment.";
        return new SolutionPage(Options.Title ?? title, meaning, map.Size, map.Draw)
        {
            Chart = Search is null ? null : new ConvergenceChart(History) { Heading = "Most demand found" },
            Notes = [.. Sentences],
            Bar = (map.View.Scale, Options.UnitsOfDiagram),
        };
    }
}
