using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Cli;

/// <summary>The options of an iterative solver.</summary>
internal sealed class SolverFlags
{
    private readonly Option<int?> seed = Flag.Whole("--seed", "Chooses the random starts. Default: 0.");
    private readonly Option<int?> starts =
        Flag.Count("--starts", "How many starts to try. The best is kept. Default: fewer for larger problems.");

    private readonly Option<int?> iterations = Flag.Count("--max-iterations", "The most iterations from one start.");

    public Option[] All => [seed, starts, iterations];

    /// <summary>How a solver ended, for the summary.</summary>
    public static string Describe(Placement placement, string? units) => FormattableString.Invariant(
        $"Cost: {SolutionPage.CostOf(placement, units)}, iterations: {placement.Iterations}. ") + (
        !placement.Converged ? "Not converged: raise --max-iterations."
        : placement.IsLocal ? "Converged to a local optimum."
        : "Converged to the optimum.");

    public SolverOptions Apply(ParseResult parsed, BuildOptions run) => new(run)
    {
        Seed = parsed.GetValue(seed) ?? 0,
        Starts = parsed.GetValue(starts),
        MaxIterations = parsed.GetValue(iterations),
    };
}
