using ExactVoronoi.Arcs;
using ExactVoronoi.Formats.Svg;
using ExactVoronoi.Location.Entry;

namespace ExactVoronoi.Formats.Entry;

/// <summary>A facility with its catchment, among the sites and over the heat map if there is one.</summary>
internal sealed class EntryMap
{
    private const double Side = 620, Smoothness = 0.05, ClassWidth = 150, ClassHeight = 18;
    private const int MostClasses = 24;
    private const string CatchmentInk = "#0b6fb8";

    private readonly Prospect prospect;
    private readonly CatchmentSurface? surface;
    private readonly WriteOptions options;
    private readonly HeatMap? heat;
    private readonly Region[] regions;
    private readonly string[] classes;

    public EntryMap(Prospect prospect, CatchmentSurface? surface, GroundProspect ground, WriteOptions options)
    {
        (this.prospect, this.surface, this.options) = (prospect, surface, options);
        heat = surface is null ? null : new HeatMap(surface, ground);
        regions = Competitor.Evaluator.RegionsAt(prospect.ExactPosition, options.CancellationToken);
        View = new MapView(Frame(), [], Side, Side);
        classes = [.. Competitor.Evaluator.Competitors.ClassNames.Take(MostClasses)
            .Select(name => TextMetrics.Shorten(Caption.Words(name), 11, ClassWidth - 24))];
    }

    public MapView View { get; }

    public Point Size => new(Width, ClassesTop + (ClassHeight * Math.Ceiling((double)classes.Length / ClassesInRow)));

    private double Width => Math.Max(View.Width, 320);

    private double ClassesTop => View.Height + (heat is null ? 0 : HeatMap.KeyHeight) + 6;

    private int ClassesInRow => (int)(Width / ClassWidth);

    private Competitor Competitor => prospect.Competitor;

    private Box Bounds => Competitor.Window.Bounds;

    public void Draw(Canvas canvas)
    {
        canvas.Open("g", ("clip-path", "url(#frame)"));
        canvas.Open("clipPath", ("id", "frame"));
        canvas.Shape("rect", ("width", View.Width), ("height", View.Height));
        canvas.Close();
        heat?.Draw(canvas, View, options.CancellationToken);
        DrawOutline(canvas, "outline", Competitor.Window, Canvas.Ink);
        if (surface is not null && surface.Search != Competitor.Window)
        {
            DrawOutline(canvas, "search", surface.Search, MapWriter.BoundaryInk);
        }

        DrawCatchment(canvas);
        DrawSites(canvas);
        DrawFacility(canvas);
        canvas.Close();
        canvas.Shape("rect", ("width", View.Width), ("height", View.Height), ("fill", "none"), ("stroke", "#d0d7de"));
        heat?.DrawKey(canvas, View.Height);
        for (int kind = 0; kind < classes.Length; kind++)
        {
            (int row, int column) = Math.DivRem(kind, ClassesInRow);
            var at = new Point((column * ClassWidth) + 6, ClassesTop + ((row + 0.5) * ClassHeight));
            new Symbol(kind, true).Draw(canvas, at, 4.5);
            canvas.Text(at with { X = at.X + 11 }, classes[kind], 11);
        }
    }

    private static Point[] CornersOf(Box box) => [new(box.MinX, box.MinY), new(box.MaxX, box.MaxY)];

    private static Box Widened(Box box, double margin) =>
        new(box.MinX - margin, box.MinY - margin, box.MaxX + margin, box.MaxY + margin);

    /// <summary>The search area and the catchment, but not so much of a large one that the heat map is lost.</summary>
    private Box Frame()
    {
        Point[] outline = [.. regions.SelectMany(region => region.Boundary)
            .SelectMany(edge => new[] { edge.Source.Position, edge.PointAt(0.5) })];
        if (surface is null)
        {
            Point[] from = Competitor.Site is int site ? [Competitor.Sites[site]] : [];
            Box own = Extent.Of([prospect.Position, .. from, .. outline]);
            return outline is [] || own.Diagonal == 0
                ? Widened(Extent.Of([.. CornersOf(own), .. CornersOf(Bounds)]), 0.03 * Bounds.Diagonal)
                : Widened(own, 0.3 * own.Diagonal);
        }

        Box search = surface.Search.Bounds, far = Widened(search, search.Diagonal);
        Box both = Extent.Of(
        [
            .. CornersOf(search),
            .. outline.Select(p => new Point(Math.Clamp(p.X, far.MinX, far.MaxX), Math.Clamp(p.Y, far.MinY, far.MaxY))),
        ]);
        return Widened(both, 0.03 * both.Diagonal);
    }

    private void DrawOutline(Canvas canvas, string id, Window window, string ink) => canvas.Shape(
        "path",
        ("id", id),
        ("fill", "none"),
        ("stroke", ink),
        ("stroke-width", 1.1),
        ("d", string.Concat(window.Sides.Select(side =>
            Canvas.Through([View.ToPage(side.From), View.ToPage(side.To)])))));

    private void DrawCatchment(Canvas canvas)
    {
        HashSet<Region> own = [.. regions];
        string border = string.Concat(regions.SelectMany(region => region.Boundary
            .Where(edge => edge.Right is not Face other || !own.Contains(other.Region))
            .Select(edge => Canvas.Through(Chords(region, edge)))));
        if (heat is null)
        {
            IEnumerable<string> rings = from region in regions
                                        from face in region.Faces
                                        from ring in face.Rings
                                        select Canvas.Through(ring.SelectMany(edge => Chords(region, edge))) + "Z";
            canvas.Shape("path", ("fill", CatchmentInk), ("opacity", 0.12), ("d", string.Concat(rings)));
        }

        canvas.Shape("path", ("fill", "none"), ("stroke", Canvas.Paper), ("stroke-width", 3.4), ("d", border));
        canvas.Open("g", ("id", "catchment"), ("fill", "none"), ("stroke", CatchmentInk), ("stroke-width", 2));
        canvas.Shape("path", ("d", border));
        canvas.Close();
    }

    private IEnumerable<Point> Chords(Region region, Edge edge)
    {
        Arc arc = region.Diagram.Evaluator.ArcOf(edge.Index);
        IEnumerable<Point> points = arc.Sample(Smoothness / View.Scale).Select(arc.At).Select(View.ToPage);
        return edge == region.Diagram.Edges[edge.Index] ? points : points.Reverse();
    }

    private void DrawSites(Canvas canvas)
    {
        CompetitorSet competitors = Competitor.Evaluator.Competitors;
        int[] shown = [.. Enumerable.Range(0, Competitor.Sites.Count)
            .Where(site => competitors.ClassIndexOf(site) >= 0 && View.Shows(Competitor.Sites[site]))];
        double radius = Math.Clamp(0.06 * Math.Sqrt(View.Width * View.Height / Math.Max(1, shown.Length)), 1, 4.5);
        canvas.Open("g", ("id", "sites"));
        foreach (int site in shown)
        {
            int kind = competitors.ClassIndexOf(site);
            string name = options.IdOf(site) + (classes is [] ? "" : $" ({competitors.ClassNames[kind]})");
            new Symbol(kind, site != Competitor.Site).Draw(canvas, View.ToPage(Competitor.Sites[site]), radius, name);
        }

        canvas.Close();
    }

    private void DrawFacility(Canvas canvas)
    {
        Point at = View.ToPage(prospect.Position);
        canvas.Open("g", ("id", "facility"), ("fill", "none"));
        if (Competitor.Site is int site)
        {
            string way = Canvas.Through([View.ToPage(Competitor.Sites[site]), at]);
            canvas.Shape("path", ("d", way), ("stroke", Canvas.Ink), ("stroke-dasharray", "3 4"));
        }

        canvas.Shape("circle", ("cx", at.X), ("cy", at.Y), ("r", 8), ("stroke", Canvas.Paper), ("stroke-width", 4.5));
        canvas.Shape("circle", ("cx", at.X), ("cy", at.Y), ("r", 8), ("stroke", Canvas.Ink), ("stroke-width", 2.2));
        canvas.Close();
    }
}
