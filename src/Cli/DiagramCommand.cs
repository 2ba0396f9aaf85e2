using System.Diagnostics;
using System.Text;

namespace ExactVoronoi.Cli;

/// <summary>Builds a diagram and writes it in the formats that the outputs' extensions name.</summary>
internal sealed partial class DiagramCommand : SiteCommand
{
    private readonly WindowOptions windowOptions = new();
    private readonly Option<string[]> outputs = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "A .geojson, .gpkg, .shp, .csv, .dxf, .svg or .html file, or .json or .obj for x,y,z sites. "
            + "May be repeated.",
    };

    private readonly Option<double?> tolerance = Flag.Length(
        "--tolerance",
        "T",
        $"How far a chord may stray from its curve, {Flag.LengthUnit}. Default: 1e-5 of the window's diagonal.");

    private readonly Option<string?> stats = Flag.Text("--stats", "FILE.json", "Write the counts and the build time.");
    private readonly Option<string?> title = Flag.Text("--title", "TEXT", "The map's title.");
    private readonly Option<string?> units =
        Flag.Text("--units", "NAME", "The coordinates' unit, such as m, for the scale bar.");

    private readonly Option<bool> verify = new("--verify")
    {
        Description = "Check the diagram against its model's definition, and write nothing if that fails.",
    };

    private readonly Option<bool> areaError = new("--area-error")
    {
        Description = "Give each region the field area_error: how far its area may be off.",
    };

    private readonly Option<bool> skipsNearest = new("--skips-nearest")
    {
        Description = "Only the part where the label lacks the nearest site.",
    };

    public DiagramCommand(Terminal terminal, CancellationToken cancellation)
        : base("diagram", "Divide an area by the best choice of sites.", terminal, cancellation)
    {
        AddOptions([skipsNearest, .. windowOptions.All, .. space.All, outputs, tolerance, areaError, stats, verify]);
        AddOptions([title, units]);
    }

    /// <summary>Sees the diagram before it is verified. Tests damage it here.</summary>
    public Action<Diagram>? OnBuilt { get; init; }

    public override string Examples => """
          exactvoronoi diagram shops.csv -o cells.geojson
          exactvoronoi diagram shops.csv --kind multiple --class class -o nearest.svg
          exactvoronoi diagram shops.csv --kind tour -k 2 -o pairs.svg
          exactvoronoi diagram shops.csv --kind tour --class class --area town.geojson -o map.svg -o regions.geojson
          exactvoronoi diagram shops.csv --kind tour --class class --sequence bank,cafe --open --window -5,-5,20,10
          exactvoronoi diagram shops.shp --kind tour --area wards.gpkg --area-where name=Center -o d.gpkg -o d.html
          exactvoronoi diagram roads.geojson -o roads.svg -o regions.gpkg
          exactvoronoi diagram towers.csv --radius reach -o circles.svg
          exactvoronoi diagram atoms.csv --window 0,0,0,10,10,10 --periodic x,y -o cells.json -o cells.obj
        """;

    private void RunInPlane(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(outputs) ?? [];
        string[] inputs = [.. SiteFiles(parsed), .. windowOptions.Files(parsed)];
        var layers = new DiagramOutputs(paths, inputs);
        string[] statsPaths = parsed.GetValue(stats) is string statsPath ? [statsPath] : [];
        Array.ForEach(statsPaths, path => Flag.RequireExtension("--stats", path, ".json"));
        using var files = new OutputFiles([.. layers.Paths, .. statsPaths], inputs, Cancellation);

        (Diagram diagram, DiagramStats counts, WriteOptions options) = Build(parsed);
        OnBuilt?.Invoke(diagram);
        if (parsed.GetValue(verify))
        {
            Verify(diagram);
        }

        if (parsed.GetValue(skipsNearest))
        {
            long start = Stopwatch.GetTimestamp();
            Diagram whole = diagram;
            diagram = Compute(parsed, "Overlaying", build => Voronoi.SkipsNearest(whole, build));
            TimeSpan time = counts.BuildTime + Stopwatch.GetElapsedTime(start);
            counts = new DiagramStats(diagram, time) { Distortion = counts.Distortion, Units = counts.Units };
        }

        layers.Write(files, diagram, options, Terminal);
        Array.ForEach(statsPaths, path => files.Write(path, counts.WriteJson));
        files.Commit();
        WarnOfUnresolved(diagram.Certificate.Unresolved);
        if (paths is [])
        {
            Terminal.Output.Write(Encoding.UTF8.GetBytes(Summary(counts) + "\n"));
        }
        else
        {
            Terminal.Note($"{Summary(counts)} Wrote {string.Join(", ", paths.Concat(statsPaths))}.");
        }
    }

    private static string Summary(DiagramStats counts) =>
        $"Sites: {counts.Sites}, regions: {counts.Regions}, faces: {counts.Faces}, edges: {counts.Edges}, " +
        $"vertices: {counts.Vertices}, unresolved: {counts.Unresolved}. " +
        FormattableString.Invariant($"Built in {counts.BuildTime.TotalSeconds:0.00} s.");

    private (Diagram, DiagramStats, WriteOptions) Build(ParseResult parsed)
    {
        SiteTable sites = ReadShapes(parsed);
        if (parsed.GetValue(skipsNearest))
        {
            sites.RequirePoints("--skips-nearest needs points.");
        }

        (Model model, IReadOnlyList<string>? classes) = ModelOptions.Choose(parsed, sites);
        (Window window, StudyArea? area) = windowOptions.Choose(parsed, sites, CommonOptions(parsed), model);
        var options = new WriteOptions
        {
            Sites = sites,
            Classes = classes,
            Model = model,
            Area = area,
            Tolerance = parsed.GetValue(tolerance),
            AreaErrors = parsed.GetValue(areaError),
            Title = parsed.GetValue(title),
            Units = parsed.GetValue(units),
            Warn = Terminal.Warn,
            CancellationToken = Cancellation,
        };
        long start = Stopwatch.GetTimestamp();
        Diagram diagram = BuildDiagram(parsed, sites, model, window);
        TimeSpan time = Stopwatch.GetElapsedTime(start);
        RepeatedPositions.Warn(sites, model, classes, Terminal);
        double? distortion = ReportPlane(options.PlaneOfDiagram, sites.Plane.Distortion(diagram));
        var counts = new DiagramStats(diagram, time) { Distortion = distortion, Units = options.UnitsOfDiagram };
        return (diagram, counts, options);
    }

    private void Verify(Diagram diagram)
    {
        using (var progress = new ProgressBar(Terminal, "Verifying"))
        {
            diagram.Verify(progress, Cancellation);
        }

        Terminal.Note("Verified: no fault was found.");
    }

    private void WarnOfUnresolved(IReadOnlyList<UnresolvedSpot> spots)
    {
        if (spots.Count > 0)
        {
            UnresolvedSpot largest = spots.MaxBy(spot => spot.Size);
            Terminal.Warn(
                $"Features too close to tell apart were merged at {Wording.Count(spots.Count, "spot")}. " +
                FormattableString.Invariant($"The largest, at {largest.Center}, is about {largest.Size:G2} across."));
        }
    }
}
