namespace ExactVoronoi.Cli;

/// <summary>Places the stops of a closed route whose steps have a limit.</summary>
internal sealed class RouteCommand : PlacementCommand
{
    private readonly Option<double?> maxStep = Flag.Length(
        "--max-step", "C", $"The longest straight step between stops, {Flag.LengthUnit}.");

    public RouteCommand(Terminal terminal, CancellationToken cancellation)
        : base(
            "route",
            "Place the stops of a closed route with short steps.",
            Place.MaxStops,
            "squared",
            terminal,
            cancellation)
    {
        maxStep.Required = true;
        AddOptions(maxStep);
    }

    public override string Examples => """
          exactvoronoi place route -n 40 --window 0,0,1,1 --max-step 0.1 -o route.json -o route.svg
        """;

    protected override Solver Prepare(ParseResult parsed, TravelCost? cost)
    {
        double limit = parsed.GetRequiredValue(maxStep)!.Value;
        return (count, window, demand, options) => Place.Route(count, limit, window, demand, cost, options);
    }
}
