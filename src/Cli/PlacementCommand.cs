namespace ExactVoronoi.Cli;

/// <summary>A command that places fixed facilities or stops, for a choice of costs.</summary>
internal abstract class PlacementCommand : SolverCommand
{
    private readonly Option<string?> cost;

    protected PlacementCommand(
        string name,
        string description,
        int maxCount,
        string defaultCost,
        Terminal terminal,
        CancellationToken cancellation)
        : base(name, description, maxCount, terminal, cancellation)
    {
        cost = Flag.Text("--cost", "distance|squared", $"What a customer pays. Default: {defaultCost}.");
    }

    /// <summary>Checks the command's own options, before any file is read.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="cost">Null if none was chosen.</param>
    protected abstract Solver Prepare(ParseResult parsed, TravelCost? cost);

    protected override Solver Prepare(ParseResult parsed, int count) =>
        Prepare(parsed, parsed.GetValue(cost)?.ToLowerInvariant() switch
        {
            null => null,
            "distance" => TravelCost.Distance,
            "squared" => TravelCost.Squared,
            string other =>
                throw new UsageException($"--cost must be distance or squared, not {Wording.Quote(other)}."),
        });

    protected override void AddOptions(params Option[] own) => base.AddOptions([.. own, cost]);
}
