using ExactVoronoi.Formats.Planes;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>The options that say which positions of a facility to try.</summary>
internal sealed class SearchOptions
{
    private readonly Option<string?> at = Flag.Text("--at", "X,Y", "Measure this one position, with no search.");
    private readonly Option<string?> box = Flag.Text(
        "--search", "xmin,ymin,xmax,ymax", "Where the facility may stand. Default: the window or area.");

    private readonly Option<double?> step = Flag.Length(
        "--step", "S", $"The search grid's spacing, {Flag.LengthUnit}. Default: 36 to 128 steps a side.");

    private readonly Option<int?> starts =
        Flag.Count("--starts", "How many of the best peaks to refine. Default: 6, or 12 with --demand.");

    private readonly Option<int?> iterations =
        Flag.Count("--max-iterations", "The most iterations from one peak. Default: 500.");

    public Option[] All => [at, box, step, starts, iterations];

    /// <exception cref="UsageException">A single position comes with options of a search.</exception>
    public void RequireConsistent(ParseResult parsed)
    {
        if (parsed.GetValue(at) is not null
            && Array.Find(All, option => option != at && parsed.GetResult(option) is not null) is Option idle)
        {
            throw new UsageException($"Give --at or {idle.Name}, not both: --at measures one position.");
        }
    }

    /// <summary>The one position and the rectangle to search, each in the plane if it is given.</summary>
    /// <exception cref="UsageException">One of them is malformed.</exception>
    public (PointSet? At, Window? Search) Places(ParseResult parsed, MapPlane plane) => (
        Typed(parsed) is PointSet position ? InPlane(position, parsed.GetValue(at)!, plane) : null,
        parsed.GetValue(box) is string sides ? WindowOptions.RectangleIn(plane, box.Name, sides) : null);

    /// <summary>The one position in the sites' coordinates, if it is given.</summary>
    /// <exception cref="UsageException">It is malformed.</exception>
    public PointSet? Typed(ParseResult parsed)
    {
        if (parsed.GetValue(at) is not string text)
        {
            return null;
        }

        return text.Split(',', StringSplitOptions.TrimEntries) is [string x, string y]
            ? PointSet.FromDecimals([(Parse(x), Parse(y))])
            : throw Fault(text, "Two numbers are needed: x,y.");

        EDecimal Parse(string number) => DecimalText.TryParse(number, out EDecimal? value, out string? fault)
            ? value
            : throw Fault(text, $"{Wording.Quote(number)} {fault}.");
    }

    /// <exception cref="UsageException">The grid is too fine.</exception>
    public BestPosition FindBest(ParseResult parsed, Competitor competitor, Window? search, BuildOptions run)
    {
        try
        {
            return competitor.FindBest(search, parsed.GetValue(step), new SolverOptions
            {
                Starts = parsed.GetValue(starts),
                MaxIterations = parsed.GetValue(iterations),
                Threads = run.Threads,
                Progress = run.Progress,
                CancellationToken = run.CancellationToken,
            });
        }
        catch (ArgumentException e) when (e.ParamName == "step")
        {
            throw new UsageException($"--step is too small. {Wording.ReasonOf(e)}", e);
        }
    }

    private static PointSet InPlane(PointSet typed, string text, MapPlane plane)
    {
        if (!plane.IsProjected)
        {
            return typed;
        }

        var conversion = new Conversion(plane.CoordinateSystem!, plane, typed);
        return conversion.WhyNot(typed[0]) is string reason
            ? throw Fault(text, reason)
            : PointSet.From([conversion.Apply(typed[0])]);
    }

    private static UsageException Fault(string text, string reason) => new($"--at {text}: {reason}");
}
