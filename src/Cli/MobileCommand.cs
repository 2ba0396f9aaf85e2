namespace ExactVoronoi.Cli;

/// <summary>Places facilities in each of some time slots that repeat.</summary>
internal sealed class MobileCommand : SolverCommand
{
    private readonly Option<int?> period = Flag.Count("--period", "The number of time slots. Each has -n facilities.");
    private readonly Option<double?> alpha = Flag.Length(
        "--alpha", "A", $"The distance that costs as much as one slot's time, {Flag.LengthUnit}.");

    public MobileCommand(Terminal terminal, CancellationToken cancellation)
        : base("mobile", "Place facilities that move from slot to slot.", Place.MaxFacilities, terminal, cancellation)
    {
        (period.Required, alpha.Required) = (true, true);
        AddOptions(period, alpha);
    }

    public override string Examples => """
          exactvoronoi place mobile -n 6 --period 6 --alpha 0.1 --window 0,0,1,1 -o vans.json -o vans.svg
          exactvoronoi place mobile -n 2 --period 7 --alpha 500 --area town.geojson --demand homes.csv -o week.html
        """;

    protected override Solver Prepare(ParseResult parsed, int count)
    {
        (int slots, double speed) = (parsed.GetRequiredValue(period)!.Value, parsed.GetRequiredValue(alpha)!.Value);
        string? fault = slots > Place.MaxPeriod ? $"--period can be at most {Place.MaxPeriod}, not {slots}."
            : count * slots > Place.MaxFacilities
                ? $"-n times --period can be at most {Place.MaxFacilities}, not {count * slots}."
            : speed > PointSet.MaxMagnitude ? "--alpha can be at most 1e30."
            : null;
        return fault is null
            ? (each, window, demand, options) => Place.Mobile(each, slots, speed, window, demand, options)
            : throw new UsageException(fault);
    }
}
