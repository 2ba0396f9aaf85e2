using System.CommandLine;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Text;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>The options that choose the area to divide.</summary>
internal sealed class WindowOptions
{
    private readonly Option<string?> box = Flag.Text(
        "--window", "xmin,ymin,xmax,ymax", "The rectangle to divide. Default: the sites' bounds with a margin.");

    private readonly Option<string?> area =
        Flag.Text("--area", "FILE", "The polygons to divide, in any format and coordinate system.");

    private readonly InputOptions areaOptions = new("area-", "area's", Content.Polygons);

    public Option[] All => [box, area, .. areaOptions.All];

    public IEnumerable<string> Files(ParseResult parsed) => areaOptions.Files(parsed, parsed.GetValue(area));

    /// <exception cref="UsageException">The rectangle is malformed or empty, or both options are given.</exception>
    /// <exception cref="InputException">The area's file is bad.</exception>
    public (Window Window, StudyArea? Area) Choose(ParseResult parsed, SiteTable sites, ReadOptions common)
    {
        if (parsed.GetValue(area) is null
            && Array.Find(areaOptions.All, o => parsed.GetResult(o) is not null) is Option idle)
        {
            throw new UsageException($"{idle.Name} needs --area FILE.");
        }

        switch (parsed.GetValue(box), parsed.GetValue(area))
        {
            case (string text, null):
                return (Rectangle(text, sites.Plane), null);
            case (null, string path):
                StudyArea read = StudyArea.ReadInto(sites.Plane, path, areaOptions.Apply(parsed, common));
                return (read.Window, read);
            case (null, null):
                return (Around(sites), null);
            default:
                throw new UsageException("Give --window or --area, not both.");
        }
    }

    private static Window Around(SiteTable sites)
    {
        try
        {
            Window window = Window.Around(sites.Points);
            return sites.Plane.Local?.ReachesPole(window.Bounds) == true
                ? throw new ArgumentException(MapPlane.PoleFault)
                : window;
        }
        catch (ArgumentException e)
        {
            throw new InputException(
                sites.Table.Path, null, $"Give --window, as the default fails. {Wording.ReasonOf(e)}", e);
        }
    }

    private static Window Rectangle(string text, MapPlane plane)
    {
        if (text.Split(',', StringSplitOptions.TrimEntries) is not [string minX, string minY, string maxX, string maxY])
        {
            throw Fault("Four numbers are needed: xmin,ymin,xmax,ymax.");
        }

        try
        {
            EDecimal[] sides = [Parse(minX), Parse(minY), Parse(maxX), Parse(maxY)];
            return plane.IsProjected
                ? plane.WindowOf(
                    new Box(sides[0].ToDouble(), sides[1].ToDouble(), sides[2].ToDouble(), sides[3].ToDouble()))
                : Window.DecimalRectangle(sides[0], sides[1], sides[2], sides[3]);
        }
        catch (ArgumentException e)
        {
            throw Fault(Wording.ReasonOf(e));
        }

        EDecimal Parse(string number) => DecimalText.TryParse(number, out EDecimal? value, out string? fault)
            ? value
            : throw Fault($"{Wording.Quote(number)} {fault}.");

        UsageException Fault(string reason) => new($"--window {text}: {reason}");
    }
}
