namespace ExactVoronoi.Formats.Svg;

/// <summary>Places the labels of sites and regions. A label that fits nowhere is left out.</summary>
internal sealed class MapLabels
{
    /// <summary>No smaller patch, in square pixels, can hold a label.</summary>
    public const double SmallestPatch = 80;

    // With more sites than this, labels would hide the map.
    private const int MostSites = 1000;

    // How far a site's label may reach beyond the map's edge.
    private const double Overhang = 26;

    // How far a label stands off, on a leader line, when other markers leave no room next to its own.
    private const double Standoff = 11;

    private static readonly int[] Turns = [-10, 10, -20, 20, -30, 30, -40, 40, -50, 50, -60, 60, -70, 70, -80, 80, -90];
    private static readonly (double X, double Y)[] Sides =
    [
        (1, 0), (-1, 0), (0, -1), (0, 1),
        (1, -0.6), (-1, -0.6), (1, 0.6), (-1, 0.6), (0.5, -1), (-0.5, -1), (0.5, 1), (-0.5, 1),
    ];

    private readonly LabelSpace space = new();
    private readonly LabelSpace outline = new();
    private readonly HashSet<int> waiting;
    private readonly Map map;

    public MapLabels(Map map)
    {
        this.map = map;
        waiting = [.. map.Shown.Where(site => map.Sites.SymbolOf(site).Used)];

        // Among many shapes or circles, labels would hide the very figures that they name.
        if (waiting.Count > MostSites || (map.IsCrowded && SiteFigure.AreIn(map.Diagram)))
        {
            return;
        }

        Array.ForEach(map.Shown, site => space.TakeSquare(map.PositionOf(site), Symbol.Extent * map.Radius));
        Array.ForEach(map.Outline, side => outline.TakeSegment(side.From, side.To));
        map.Example?.Reserve(space);

        // On a crowded map a site is labeled only to explain a region's label, so dense quarters stay visible.
        if (!map.IsCrowded)
        {
            LabelSites(map.Shown);
        }

        foreach (PagePolygon patch in map.Patches)
        {
            if (space.Place(Inside(patch, map.IsCrowded ? [9.5, 8] : [11, 9.5, 8])) is TextLabel label)
            {
                OfRegions.Add((patch.Region, label));
                LabelSites(patch.Region.Sites);
            }
        }
    }

    public List<(int Site, TextLabel Label)> OfSites { get; } = [];

    public List<(Region Region, TextLabel Label)> OfRegions { get; } = [];

    /// <summary>The lines from sites to labels that stand off.</summary>
    public List<(int Site, Point To)> Leaders { get; } = [];

    private void LabelSites(IEnumerable<int> sites)
    {
        foreach (int site in sites)
        {
            if (!waiting.Remove(site))
            {
                continue;
            }

            if (space.Place(Beside(site, standoff: 0)) is TextLabel near)
            {
                OfSites.Add((site, near));
            }
            else if (!map.IsCrowded && space.Place(Beside(site, Standoff)) is TextLabel far)
            {
                Point from = map.PositionOf(site);
                Envelope box = far.Outline().EnvelopeInternal;
                var to = new Point(Math.Clamp(from.X, box.MinX, box.MaxX), Math.Clamp(from.Y, box.MinY, box.MaxY));
                OfSites.Add((site, far));
                Leaders.Add((site, to));
                space.TakeSegment(from, to);
            }
        }
    }

    /// <summary>The places around a marker: first those in a large patch, and last those on the outline.</summary>
    private IEnumerable<TextLabel> Beside(int site, double standoff)
    {
        var label = new TextLabel([map.Sites.KeyOf(site)], map.IsCrowded ? 8.5 : 11, Bold: true);
        (Point at, double gap) = (map.PositionOf(site), (Symbol.Extent * map.Radius) + standoff + 0.1);
        (double reachX, double reachY) = (gap + (label.Width / 2), gap + (label.Height / 2));
        var page = new Envelope(-Overhang, map.View.Width + Overhang, -Overhang / 2, map.View.Height + (Overhang / 2));
        return
            from side in Sides
            let placed = label with { Center = new Point(at.X + (side.X * reachX), at.Y + (side.Y * reachY)) }
            let shape = placed.Outline()
            where page.Contains(shape.EnvelopeInternal) && space.IsFree(shape)
            orderby outline.IsFree(shape) descending, AreaAround(shape) descending
            select placed;

        double AreaAround(Polygon shape) => Array.Find(map.Patches, patch => patch.Holds(shape))?.Area ?? 0;
    }

    private IEnumerable<TextLabel> Inside(PagePolygon patch, double[] sizes) =>
        from label in Layouts([.. patch.Region.Sites.Select(map.Sites.KeyOf)], sizes)
        where label.Width * label.Height < patch.Area
        from spot in patch.Spots
        where 2 * spot.Clearance > Math.Min(label.Width, label.Height)
        let placed = label with { Center = spot.At }
        where patch.Holds(placed.Outline())
        select placed;

    /// <summary>Level text reads best, then text turned along a narrow region, and last text on two lines.</summary>
    private static IEnumerable<TextLabel> Layouts(string[] keys, double[] sizes)
    {
        const string Joiner = "–";
        string[] line = [string.Join(Joiner, keys)];
        int half = (keys.Length + 1) / 2;
        string[] folded = [string.Join(Joiner, keys[..half]) + Joiner, string.Join(Joiner, keys[half..])];
        return sizes.Select(size => new TextLabel(line, size, Bold: false))
            .Concat(from size in sizes[1..] from turn in Turns select new TextLabel(line, size, Bold: false, turn))
            .Concat(from size in sizes[1..] where keys.Length > 1 select new TextLabel(folded, size, Bold: false));
    }
}
