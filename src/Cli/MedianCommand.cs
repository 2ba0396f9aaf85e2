namespace ExactVoronoi.Cli;

/// <summary>Places facilities so that the mean cost of reaching the nearest one is least.</summary>
internal sealed class MedianCommand : PlacementCommand
{
    private readonly MetricOption metric = new();
    private readonly Option<string?> method = Flag.Text(
        "--method",
        "NAME",
        "'lbfgs', 'descent' (Suzuki and Asano's) or 'alternating' (Lloyd's, and the L1 iteration). "
        + "Default: alternating for --demand and for uniform L1 distance up to -n 100, else lbfgs.");

    public MedianCommand(Terminal terminal, CancellationToken cancellation)
        : base(
            "median",
            "Place facilities as near to the demand as possible.",
            Place.MaxFacilities,
            "distance",
            terminal,
            cancellation)
    {
        AddOptions(metric.Option, method);
    }

    public override string Examples => """
          exactvoronoi place median -n 5 --area town.geojson -o depots.json -o depots.svg
          exactvoronoi place median -n 2 --area town.geojson --demand shops.csv --metric l1 -o depots.html
          exactvoronoi place median -n 128 --window 0,0,1,1 --cost squared --density newling -o ring.svg
        """;

    protected override Solver Prepare(ParseResult parsed, TravelCost? cost)
    {
        var median = new MedianOptions
        {
            TravelCost = cost ?? TravelCost.Distance,
            Metric = metric.Choose(parsed, Terminal),
            Method = parsed.GetValue(method)?.ToLowerInvariant() switch
            {
                null => MedianMethod.Automatic,
                "lbfgs" => MedianMethod.QuasiNewton,
                "descent" => MedianMethod.Descent,
                "alternating" => MedianMethod.Alternating,
                string other => throw new UsageException(
                    $"--method must be lbfgs, descent or alternating, not {Wording.Quote(other)}."),
            },
        };
        return (count, window, demand, options) => Place.Median(count, window, demand, median, options);
    }
}
