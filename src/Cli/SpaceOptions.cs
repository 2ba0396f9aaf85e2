using System.CommandLine.Parsing;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>The options of cells in space.</summary>
internal sealed class SpaceOptions
{
    private static readonly string[] Shared =
    [
        "--window", "--output", "--stats", "--x", "--y", "--id", "--layer", "--where", "--planar", "--encoding",
        "--decimal", "--threads", "--quiet",
    ];

    private readonly Option<string?> z =
        Flag.Text("--z", "COLUMN", "The sites' third coordinate. Default: z, if the header is x,y,z.");

    private readonly Option<string?> periodic = Flag.Text(
        "--periodic",
        "AXES",
        "For x,y,z sites: the axes, such as x,y or xyz, along which --window xmin,ymin,zmin,xmax,ymax,zmax repeats.");

    public Option[] All => [z, periodic];

    public string? ZColumn(ParseResult parsed) => parsed.GetValue(z);

    /// <summary>Whether the command line asks for space, whatever the file holds.</summary>
    public bool IsAsked(ParseResult parsed, string? box) =>
        box?.Split(',').Length == 6 || Array.Exists(All, option => parsed.GetResult(option) is not null);

    /// <exception cref="UsageException">An option is for the plane alone.</exception>
    public void RequireFitting(ParseResult parsed)
    {
        foreach (OptionResult given in parsed.CommandResult.Children.OfType<OptionResult>().Where(o => !o.Implicit))
        {
            (string name, string value) = (given.Option.Name, given.Tokens is [var token] ? token.Value : "");
            bool isDefault = (name, value.ToLowerInvariant()) is ("--kind", "nearest") or ("--metric", "euclidean");
            if (!isDefault && !Shared.Contains(name) && !All.Contains(given.Option))
            {
                throw new UsageException(
                    $"{$"{name} {value}".TrimEnd()} is for planar sites. Sites in space get their nearest cells in a "
                    + "box, by Euclidean distance.");
            }
        }
    }

    /// <exception cref="UsageException">The box or the axes are malformed, or axes come with no box.</exception>
    public Window3 Choose(ParseResult parsed, string? box, SiteTable3 sites)
    {
        PeriodicAxes axes = parsed.GetValue(periodic) is string text ? AxesNamed(text) : PeriodicAxes.None;
        try
        {
            return box is not null ? Box(box).WithPeriodic(axes)
                : axes == PeriodicAxes.None ? Window3.Around(sites.Points)
                : throw new UsageException("--periodic needs --window, whose sides are the periods.");
        }
        catch (ArgumentException e)
        {
            string place = box is null ? "Give --window, as the default fails." : $"--window {box}:";
            throw new UsageException($"{place} {Wording.ReasonOf(e)}", e);
        }
    }

    private static PeriodicAxes AxesNamed(string text)
    {
        int[] axes = [.. text.ToLowerInvariant().Where(c => c is not (',' or ' ')).Select(c => c - 'x')];
        return axes is not [] && Array.TrueForAll(axes, axis => axis is >= 0 and < 3)
            ? (PeriodicAxes)axes.Distinct().Sum(axis => 1 << axis)
            : throw new UsageException($"--periodic must name axes, as in x,y or xyz, not {Wording.Quote(text)}.");
    }

    private static Window3 Box(string text)
    {
        string[] numbers = text.Split(',', StringSplitOptions.TrimEntries);
        EDecimal[] sides = numbers.Length == 6 ? Array.ConvertAll(numbers, Parse) : throw new ArgumentException(
            "Sites in space need six numbers: xmin,ymin,zmin,xmax,ymax,zmax. To leave out z, give --x and --y.");
        return Window3.DecimalBox(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5]);

        static EDecimal Parse(string number) => DecimalText.TryParse(number, out EDecimal? value, out string? fault)
            ? value
            : throw new ArgumentException($"{Wording.Quote(number)} {fault}.");
    }
}
