namespace ExactVoronoi.Cli;

/// <summary>A command that reads sites and applies a model to them.</summary>
internal abstract class SiteCommand : ToolCommand
{
    private readonly Argument<string> sites = new("SITES")
    {
        Description = "The sites, in a CSV, TSV or Excel table, GeoJSON, Shapefile, GeoPackage or WKT file.",
    };

    private readonly InputOptions siteOptions = new("", "sites'", Content.Points);

    protected SiteCommand(string name, string description, Terminal terminal, CancellationToken cancellation)
        : base(name, description, terminal, cancellation)
    {
        Add(sites);
    }

    protected ModelOptions ModelOptions => field ??= new(Terminal);

    /// <summary>
    /// Adds a command's own options between the model's and the general ones, as the help lists them.
    /// </summary>
    protected override void AddOptions(params Option[] own) =>
        base.AddOptions([.. ModelOptions.All, .. own, .. siteOptions.All]);

    protected IEnumerable<string> SiteFiles(ParseResult parsed) => siteOptions.Files(parsed, SitesPath(parsed));

    protected SiteTable ReadSites(ParseResult parsed) =>
        ReadTable(SitesPath(parsed), siteOptions.Apply(parsed, CommonOptions(parsed)));

    /// <summary>Reads sites that may be lines and polygons too.</summary>
    protected SiteTable ReadShapes(ParseResult parsed)
    {
        using var progress = new ProgressBar(Terminal, "Reading");
        return SiteTable.ReadShapes(SitesPath(parsed), siteOptions.Apply(parsed, CommonOptions(parsed)));
    }

    /// <summary>The diagram of points under a model, or of shapes, whose only model is the nearest.</summary>
    protected Diagram BuildDiagram(ParseResult parsed, SiteTable sites, Model model, Window window) => Compute(
        parsed,
        "Building",
        sites,
        build => sites.HasOnlyPoints
            ? Voronoi.Build(sites.Points, model, window, build)
            : Voronoi.NearestShape(sites.Shapes, window, build));

    /// <summary>Also names the row of a shape that the library refuses.</summary>
    protected T Compute<T>(ParseResult parsed, string step, SiteTable sites, Func<BuildOptions, T> call)
    {
        try
        {
            return Compute(parsed, step, call);
        }
        catch (InvalidShapeException e)
        {
            throw sites.Blame(e);
        }
    }

    protected SiteTable3 ReadSitesInSpace(ParseResult parsed, string? zColumn)
    {
        using var progress = new ProgressBar(Terminal, "Reading");
        return SiteTable3.Read(
            SitesPath(parsed), siteOptions.Apply(parsed, CommonOptions(parsed)) with { ZColumn = zColumn });
    }

    /// <summary>Also blames the sites' file for what the library finds wrong with them.</summary>
    protected override T Compute<T>(ParseResult parsed, string step, Func<BuildOptions, T> call)
    {
        try
        {
            return base.Compute(parsed, step, call);
        }
        catch (ArgumentException e) when (e.ParamName is "sites" or "shapes")
        {
            throw new InputException(SitesPath(parsed), null, Wording.ReasonOf(e), e);
        }
    }

    private string SitesPath(ParseResult parsed) => parsed.GetRequiredValue(sites) is { Length: > 0 } path
        ? path
        : throw new UsageException("The name of the sites' file is empty.");
}
