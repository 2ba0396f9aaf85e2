namespace ExactVoronoi.Formats.Svg;

/// <summary>A diagram laid out on the page: everything that is decided before labels are placed.</summary>
internal sealed class Map
{
    // Chords this close to their curves, in pixels, still look smooth when the map is enlarged ten times.
    private const double Smoothness = 0.02;

    private readonly Point[] anchors;

    public Map(Diagram diagram, WriteOptions options)
    {
        (Diagram, Caption, Sites) = (diagram, options.CaptionOf(diagram), new MapSites(diagram, options));
        Regions = [.. diagram.Regions.Where(region => region.Faces.Count > 0)];
        anchors = [.. Enumerable.Range(0, diagram.Sites.Count).Select(site => SiteFigure.AnchorOf(diagram, site))];
        View = new MapView(diagram.Window.Bounds, Sites.Used.Select(site => anchors[site]));
        double tolerance = Math.Min(options.Tolerance ?? double.MaxValue, Smoothness / View.Scale);
        Flat = diagram.Flatten(tolerance, options.Meter.Part(0.6), options.CancellationToken);

        // Used sites come last, and so on top.
        Shown = [.. Sites.All.Where(Shows).OrderBy(site => Sites.SymbolOf(site).Used)];
        double spacing = View.Scale * Math.Sqrt(diagram.Window.Area / Regions.Length);
        double room = Math.Sqrt(View.Width * View.Height / Math.Max(1, Shown.Length));
        IsCrowded = Shown.Length > 30 && spacing < 60;
        Radius = Math.Clamp(0.06 * (IsCrowded ? Math.Min(2 * spacing, room) : room), 0.9, IsCrowded ? 3.2 : 5.5);
        Outline = [.. diagram.Window.Sides.Select(side => (View.ToPage(side.From), View.ToPage(side.To)))];
        Patches = [.. diagram.Regions
            .SelectMany(region => Flat.PolygonsOf(region)
                .Where(MayHoldLabel)
                .Select(polygon => new PagePolygon(region, polygon, View)))
            .Where(patch => patch.Area > MapLabels.SmallestPatch)
            .OrderByDescending(patch => patch.Area)];
        Example = options.ModelOf(diagram)?.Tour is { } tour ? ExampleTour.Find(this, tour) : null;
    }

    public Diagram Diagram { get; }

    /// <summary>The regions that have a face.</summary>
    public Region[] Regions { get; }

    public Caption Caption { get; }

    public MapSites Sites { get; }

    public MapView View { get; }

    public FlatDiagram Flat { get; }

    /// <summary>The sites that get a symbol or a name, in drawing order.</summary>
    public int[] Shown { get; }

    /// <summary>Whether the average region is so small on the page that symbols and text must shrink.</summary>
    public bool IsCrowded { get; }

    /// <summary>The sides of the window on the page.</summary>
    public (Point From, Point To)[] Outline { get; }

    /// <summary>The size of the symbols.</summary>
    public double Radius { get; }

    /// <summary>The polygons that are large enough for a label, largest first.</summary>
    public PagePolygon[] Patches { get; }

    public ExampleTour? Example { get; }

    public bool Shows(int site) => View.Shows(anchors[site]);

    public Point PositionOf(int site) => View.ToPage(anchors[site]);

    public bool HasSymbol(int site) => SiteFigure.HasSymbol(Diagram, site);

    private bool MayHoldLabel(FlatPolygon polygon)
    {
        IReadOnlyList<Point> ring = polygon.Rings[0];
        double bounds = (ring.Max(p => p.X) - ring.Min(p => p.X)) * (ring.Max(p => p.Y) - ring.Min(p => p.Y));
        return bounds * View.Scale * View.Scale > MapLabels.SmallestPatch;
    }
}
