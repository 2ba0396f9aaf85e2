namespace ExactVoronoi.Formats.Svg;

/// <summary>
/// The panel beside the map. It is laid out first and drawn later, since the page's size depends on it.
/// </summary>
internal sealed class Legend
{
    private const double ColumnWidth = 245;
    private const double Indent = 38;
    private const double TextSize = 12;
    private const double KeySize = 10.5;
    private const double KeyLine = 15;
    private const int MostClasses = 24;

    private readonly List<Action<Canvas>> strokes = [];

    public Legend(Map map, MapLabels labels, string? units)
    {
        AddClasses(map);
        Height += 8;
        Add(map.Caption.LabelMeaning, DrawSwatch);
        if (map.Example is not null)
        {
            Add("The trip from one home, as an example", (canvas, at) =>
                new ExampleTour([at with { X = at.X - 8 }, at with { X = at.X + 16 }]).Draw(canvas));
        }

        double top = Height + 10;
        strokes.Add(canvas => ScaleBar.Draw(canvas, new Point(3, top), map.View.Scale, units));
        Height = top + ScaleBar.Height + 16;
        AddNotes(map, labels);
        AddKeys(map);
    }

    public double Width { get; private set; } = ColumnWidth;

    public double Height { get; private set; }

    public void Draw(Canvas canvas) => strokes.ForEach(stroke => stroke(canvas));

    private static void DrawSwatch(Canvas canvas, Point at) => canvas.Shape(
        "rect",
        ("x", at.X - 13),
        ("y", at.Y - 7),
        ("width", 26),
        ("height", 14),
        ("fill", RegionColors.Fill(0)),
        ("stroke", MapWriter.BoundaryInk));

    private void AddClasses(Map map)
    {
        ILookup<int, int> byClass = map.Sites.All.ToLookup(site => map.Sites.SymbolOf(site).Class);
        foreach (int index in Enumerable.Range(0, Math.Min(map.Sites.Classes.Count, MostClasses)))
        {
            string name =
                TextMetrics.Shorten(Caption.Words(map.Sites.Classes[index]), TextSize, 2 * (ColumnWidth - Indent));
            Add(
                string.Create(CultureInfo.InvariantCulture, $"{name} ({byClass[index].Count():N0})"),
                (canvas, at) => new Symbol(index, Used: true).Draw(canvas, at, 6));
        }

        if (map.Shown.Where(site => !map.Sites.SymbolOf(site).Used).Take(1).ToArray() is [int unused])
        {
            string look = SiteFigure.AreIn(map.Diagram) ? "Hollow or dashed" : "Hollow";
            Add($"{look}: no region chooses it", (canvas, at) => map.Sites.SymbolOf(unused).Draw(canvas, at, 6));
        }
    }

    private void AddNotes(Map map, MapLabels labels)
    {
        int regions = map.Regions.Length;
        int unlabeled = regions - labels.OfRegions.DistinctBy(placed => placed.Region).Count();
        int beyond = map.Sites.Used.Count(site => !map.Shows(site));
        int unresolved = map.Diagram.Certificate.Unresolved.Count;
        string?[] notes =
        [
            Wording.Count(regions, "region") + (unlabeled == 0 ? "."
                : unlabeled == regions ? ", with no room for labels."
                : string.Create(CultureInfo.InvariantCulture, $", {unlabeled:N0} of them with no room for a label.")),
            map.Sites.KeysAreRows && labels.OfSites.Count > 0 ? "Numbers are the table's rows." : null,
            beyond > 0 ? $"Beyond the map's edge: {Wording.Count(beyond, "chosen site")}." : null,
            unresolved > 0 ? $"Features were merged at {Wording.Count(unresolved, "tiny spot")}." : null,
        ];
        foreach (string line in TextMetrics.Wrap(string.Join(' ', notes.OfType<string>()), KeySize, ColumnWidth))
        {
            var at = new Point(0, Height);
            strokes.Add(canvas => canvas.Text(at, line, KeySize, ("fill", Canvas.FaintInk)));
            Height += KeyLine;
        }
    }

    /// <summary>Lists what the keys stand for, in two columns if one would be much longer than the map.</summary>
    private void AddKeys(Map map)
    {
        int[] listed = map.Sites.Listed;
        double top = Height + 12;
        int columns = listed.Length > 30 && top + (listed.Length * KeyLine) > map.View.Height + 60 ? 2 : 1;
        int rows = (listed.Length + columns - 1) / columns;
        double pitch = columns == 1 ? ColumnWidth : 185;
        double indent = 6 + listed.Select(site => TextMetrics.Bold * TextMetrics.Width(map.Sites.KeyOf(site), KeySize))
            .DefaultIfEmpty().Max();
        foreach ((int site, int i) in listed.Select((site, i) => (site, i)))
        {
            var at = new Point(i / rows * pitch, top + (i % rows * KeyLine));
            string name = TextMetrics.Shorten(map.Sites.NameOf(site), KeySize, pitch - indent - 6);
            string color = map.Sites.SymbolOf(site).Color;
            strokes.Add(
                canvas => canvas.Text(at, map.Sites.KeyOf(site), KeySize, ("fill", color), ("font-weight", "bold")));
            strokes.Add(canvas => canvas.Text(at with { X = at.X + indent }, name, KeySize));
        }

        (Width, Height) = (columns * pitch, top + (rows * KeyLine));
    }

    private void Add(string text, Action<Canvas, Point> drawIcon)
    {
        var icon = new Point(14, Height + 8);
        strokes.Add(canvas => drawIcon(canvas, icon));
        foreach (string line in TextMetrics.Wrap(text, TextSize, ColumnWidth - Indent))
        {
            var at = new Point(Indent, Height + 8);
            strokes.Add(canvas => canvas.Text(at, line, TextSize));
            Height += 15;
        }

        Height += 7;
    }
}
