using ExactVoronoi.Formats.Input;
using PeterO.Numbers;

namespace ExactVoronoi.Cli;

/// <summary>The options that choose the area to divide.</summary>
internal sealed class WindowOptions
{
    private readonly Option<string?> box;
    private readonly Option<string?>? boxSystem;
    private readonly Option<string?> area =
        Flag.Text("--area", "FILE", "The polygons to divide, in any format and coordinate system.");

    private readonly InputOptions areaOptions = new("area-", "area's", Content.Polygons);

    /// <param name="hasSites">Whether the command always has sites, whose coordinates a rectangle is in.</param>
    public WindowOptions(bool hasSites = true)
    {
        box = Flag.Text("--window", "xmin,ymin,xmax,ymax", hasSites
            ? "The rectangle to divide. Default: the sites' bounds with a margin."
            : "The rectangle to serve, in the coordinates of the points that are read, if any.");
        boxSystem = hasSites ? null : Flag.Text(
            "--window-crs", "EPSG:N|FILE.prj", "The rectangle's coordinate system, if no points are read.");
    }

    public Option[] All => [.. new[] { box, boxSystem }.OfType<Option>(), area, .. areaOptions.All];

    public IEnumerable<string> Files(ParseResult parsed) => areaOptions.Files(parsed, parsed.GetValue(area))
        .Concat(new[] { BoxSystem(parsed) }.OfType<string>().Where(InputOptions.IsFile));

    /// <summary>What was typed for --window, if anything.</summary>
    public string? BoxText(ParseResult parsed) => parsed.GetValue(box);

    public bool IsGiven(ParseResult parsed) => Array.Exists(All, option => parsed.GetResult(option) is not null);

    /// <summary>The window of a command that may have read no points, and the plane to work in.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="points">If given, they fix the plane and the default window, as sites do.</param>
    /// <param name="common">How to read the area's file.</param>
    /// <param name="model">If it has circles, the default window takes them in.</param>
    /// <exception cref="UsageException">The options are missing, malformed or at odds.</exception>
    /// <exception cref="InputException">The area's file is bad.</exception>
    public (Window Window, MapPlane Plane) ChooseWithPlane(
        ParseResult parsed, SiteTable? points, ReadOptions common, Model? model = null)
    {
        if (BoxSystem(parsed) is not null && (points is not null || parsed.GetValue(box) is null))
        {
            throw new UsageException("--window-crs needs --window, and no file of points: their system would apply.");
        }

        (Window window, StudyArea? read, MapPlane plane) = Read(parsed, points, common, model);
        return (window, plane.CoordinateSystem is null && read is not null ? read.Plane : plane);
    }

    /// <exception cref="UsageException">The rectangle is malformed or empty, or both options are given.</exception>
    /// <exception cref="InputException">The area's file is bad.</exception>
    public (Window Window, StudyArea? Area) Choose(
        ParseResult parsed, SiteTable sites, ReadOptions common, Model? model = null)
    {
        (Window window, StudyArea? read, _) = Read(parsed, sites, common, model);
        return (window, read);
    }

    /// <summary>Another option's rectangle, in the sites' coordinates.</summary>
    /// <exception cref="UsageException">The rectangle is malformed or empty.</exception>
    public static Window RectangleIn(MapPlane plane, string option, string text) =>
        Rectangle(option, text, _ => plane).Item1;

    private string? BoxSystem(ParseResult parsed) => boxSystem is null ? null : parsed.GetValue(boxSystem);

    private (Window, StudyArea?, MapPlane) Read(ParseResult parsed, SiteTable? sites, ReadOptions common, Model? model)
    {
        if (parsed.GetValue(area) is null
            && Array.Find(areaOptions.All, o => parsed.GetResult(o) is not null) is Option idle)
        {
            throw new UsageException($"{idle.Name} needs --area FILE.");
        }

        switch (parsed.GetValue(box), parsed.GetValue(area))
        {
            case (string text, null):
                CoordinateSystem? system =
                    BoxSystem(parsed) is string name ? InputOptions.SystemNamed("--window-crs", name) : null;
                (Window rectangle, MapPlane plane) =
                    Rectangle(box.Name, text, corners => sites?.Plane ?? PlaneAround(corners, system, common));
                return (rectangle, null, plane);
            case (null, string path):
                StudyArea read = StudyArea.Read(path, areaOptions.Apply(parsed, common) with { Plane = sites?.Plane });
                return (read.Window, read, sites?.Plane ?? read.Plane);
            case (null, null):
                return sites is null
                    ? throw new UsageException("Give the area to serve, as --window or --area.")
                    : (Around(sites, model), null, sites.Plane);
            default: throw new UsageException("Give --window or --area, not both.");
        }
    }

    private static MapPlane PlaneAround(Point[] corners, CoordinateSystem? system, ReadOptions common)
    {
        if (system is null && !common.Planar && DegreeSigns.AreIn(corners))
        {
            common.Warn?.Invoke($"--window: {DegreeSigns.Warning("--window-crs")}");
        }

        return system is null || common.Planar
            ? new MapPlane(system)
            : MapPlane.Around(corners, system, (_, reason) => new ArgumentException(reason));
    }

    private static Window Around(SiteTable sites, Model? model)
    {
        try
        {
            Window window = Window.Around(model?.SiteRadii is not [_, ..] radii ? sites.Corners : sites.Points
                .Zip(radii, (at, r) => new Point[] { new(at.X - r, at.Y - r), new(at.X + r, at.Y + r) })
                .SelectMany(corners => corners));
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

    private static (Window, MapPlane) Rectangle(string option, string text, Func<Point[], MapPlane> planeAround)
    {
        if (text.Split(',', StringSplitOptions.TrimEntries) is not [string minX, string minY, string maxX, string maxY])
        {
            throw Fault("Four numbers are needed: xmin,ymin,xmax,ymax.");
        }

        try
        {
            EDecimal[] sides = [Parse(minX), Parse(minY), Parse(maxX), Parse(maxY)];
            var near = new Box(sides[0].ToDouble(), sides[1].ToDouble(), sides[2].ToDouble(), sides[3].ToDouble());
            MapPlane plane = planeAround([new(near.MinX, near.MinY), new(near.MaxX, near.MaxY)]);
            return plane.IsProjected
                ? (plane.WindowOf(near), plane)
                : (Window.DecimalRectangle(sides[0], sides[1], sides[2], sides[3]), plane);
        }
        catch (ArgumentException e)
        {
            throw Fault(Wording.ReasonOf(e));
        }

        EDecimal Parse(string number) => DecimalText.TryParse(number, out EDecimal? value, out string? fault)
            ? value
            : throw Fault($"{Wording.Quote(number)} {fault}.");

        UsageException Fault(string reason) => new($"{option} {text}: {reason}");
    }
}
