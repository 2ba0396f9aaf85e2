using System.CommandLine;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Text;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>The options that choose the area to divide.</summary>
internal sealed class WindowOptions
{
    private readonly Option<string?> box = Flag.Text(
        "--window", "xmin,ymin,xmax,ymax", "The rectangle to divide. Default: the sites' bounds with a margin.");

    private readonly Option<string?> area =
        Flag.Text("--area", "FILE", "GeoJSON polygons to divide, in the sites' coordinates.");

    public Option[] All => [box, area];

    public string? AreaPath(ParseResult parsed) => parsed.GetValue(area);

    /// <exception cref="UsageException">The rectangle is malformed or empty, or both options are given.</exception>
    /// <exception cref="InputException">The area's file is bad.</exception>
    public (Window Window, StudyArea? Area) Choose(ParseResult parsed, SiteTable sites, Terminal terminal)
    {
        switch (parsed.GetValue(box), parsed.GetValue(area))
        {
            case (string text, null):
                return (Rectangle(text), null);
            case (null, string path):
                StudyArea read = StudyArea.Read(path);
                if (IsDegrees(read.Window.Bounds) && !sites.Points.Any(site => IsDegrees(site.X, site.Y)))
                {
                    terminal.Warn($"{path}: The area looks like longitude and latitude, and the sites do not.");
                }

                return (read.Window, read);
            case (null, null):
                return (Around(sites), null);
            default:
                throw new UsageException("Give --window or --area, not both.");
        }
    }

    private static bool IsDegrees(Box box) => IsDegrees(box.MinX, box.MinY) && IsDegrees(box.MaxX, box.MaxY);

    private static bool IsDegrees(double x, double y) => Math.Abs(x) <= 180 && Math.Abs(y) <= 90;

    private static Window Around(SiteTable sites)
    {
        try
        {
            return Window.Around(sites.Points);
        }
        catch (ArgumentException e)
        {
            throw new InputException(
                sites.Table.Path, null, $"Give --window, as the default fails. {Wording.ReasonOf(e)}", e);
        }
    }

    private static Window Rectangle(string text)
    {
        if (text.Split(',', StringSplitOptions.TrimEntries) is not [string minX, string minY, string maxX, string maxY])
        {
            throw Fault("Four numbers are needed: xmin,ymin,xmax,ymax.");
        }

        try
        {
            return Window.Rectangle(Parse(minX), Parse(minY), Parse(maxX), Parse(maxY));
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
