using NetTopologySuite.Geometries;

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

    private static readonly int[] Turns = [-15, 15, -30, 30, -45, 45, -60, 60, -75, 75, -90];
    private static readonly (double X, double Y)[] Sides =
    [
        (1, 0), (-1, 0), (0, -1), (0, 1),
        (1, -0.7), (-1, -0.7), (1, 0.7), (-1, 0.7), (0.6, -1), (-0.6, -1), (0.6, 1), (-0.6, 1),
    ];

    private readonly LabelSpace space = new();
    private readonly Map map;

    public MapLabels(Map map)
    {
        this.map = map;
        int[] used = [.. map.Shown.Where(site => map.Sites.SymbolOf(site).Used)];
        if (used.Length > MostSites)
        {
            return;
        }

        Array.ForEach(map.Shown, site => space.TakeSquare(map.PositionOf(site), Symbol.Extent * map.Radius));
        map.Example?.Reserve(space);
        bool crowded = used.Length > 150;
        foreach (int site in used)
        {
            if (space.Place(Beside(site, crowded ? 7.5 : 11)) is Label label)
            {
                OfSites.Add((site, label));
            }
        }

        foreach (Patch patch in map.Patches)
        {
            if (space.Place(Inside(patch, crowded ? [8.5, 7.5] : [11, 9.5, 8])) is Label label)
            {
                OfRegions.Add((patch.Region, label));
            }
        }
    }

    public List<(int Site, Label Label)> OfSites { get; } = [];

    public List<(Region Region, Label Label)> OfRegions { get; } = [];

    /// <summary>The places around a marker: first those in a large patch, and last those on a boundary.</summary>
    private IEnumerable<Label> Beside(int site, double size)
    {
        var label = new Label([map.Sites.KeyOf(site)], size, Bold: true);
        (Point at, double gap) = (map.PositionOf(site), (Symbol.Extent * map.Radius) + 0.1);
        var page = new Envelope(-Overhang, map.View.Width + Overhang, -Overhang / 2, map.View.Height + (Overhang / 2));
        return Sides
            .Select(side => label with
            {
                Center = new Point(
                    at.X + (side.X * (gap + (label.Width / 2))), at.Y + (side.Y * (gap + (label.Height / 2)))),
            })
            .Select(candidate => (Label: candidate, Outline: candidate.Outline()))
            .Where(candidate => page.Contains(candidate.Outline.EnvelopeInternal))
            .OrderByDescending(
                candidate => map.Patches.FirstOrDefault(patch => patch.Holds(candidate.Outline))?.Area ?? 0)
            .Select(candidate => candidate.Label);
    }

    private IEnumerable<Label> Inside(Patch patch, double[] sizes) =>
        from label in Layouts([.. patch.Region.Sites.Select(map.Sites.KeyOf)], sizes)
        where label.Width * label.Height < patch.Area
        from spot in patch.Spots
        where 2 * spot.Clearance > Math.Min(label.Width, label.Height)
        let placed = label with { Center = spot.At }
        where patch.Holds(placed.Outline())
        select placed;

    /// <summary>Level text reads best, then text turned along a narrow region, and last text on two lines.</summary>
    private IEnumerable<Label> Layouts(string[] keys, double[] sizes)
    {
        string joiner = map.Caption.Joiner;
        string[] line = [string.Join(joiner, keys)];
        int half = (keys.Length + 1) / 2;
        string[] folded = [string.Join(joiner, keys[..half]) + joiner, string.Join(joiner, keys[half..])];
        return sizes.Select(size => new Label(line, size, Bold: false))
            .Concat(from size in sizes[1..] from turn in Turns select new Label(line, size, Bold: false, turn))
            .Concat(from size in sizes[1..] where keys.Length > 1 select new Label(folded, size, Bold: false));
    }
}
