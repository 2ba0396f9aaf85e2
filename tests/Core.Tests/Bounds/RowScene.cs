using ExactVoronoi.Curved;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>
/// Sites and a home at whole multiples of one step. Many tours tie exactly, and their lengths in steps are integers,
/// but in doubles each is rounded in its own way.
/// </summary>
/// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
/// <param name="Step">The step, in integers.</param>
/// <param name="Places">The multiple at which each site is.</param>
/// <param name="Home">The multiple at which the home is.</param>
internal sealed record RowScene(int Scale, (int X, int Y) Step, int[] Places, int Home) : IShrinkable
{
    public static Input<RowScene> Any => Input.Of(Draw);

    public bool IsValid => Step.X > 0 && Places.Length == 6 && Places.Append(Home).Distinct().Count() == 7;

    public Oracle Oracle => new(Scale);

    public Point[] Sites => Array.ConvertAll(Places, At);

    public static RowScene Draw(Random random)
    {
        int[] places = [.. Enumerable.Range(-30, 61)];
        random.Shuffle(places);
        return new(Oracle.DrawScale(random), (random.Next(1, 40), random.Next(1, 40)), places[..6], places[6]);
    }

    public Point At(int place) => new(Math.ScaleB(place * Step.X, Scale), Math.ScaleB(place * Step.Y, Scale));

    /// <summary>The length of a path through some sites, in steps.</summary>
    public int Length(int[] path) => path.Zip(path.Skip(1), (from, to) => Math.Abs(Places[from] - Places[to])).Sum();

    /// <summary>The cost of a tour from the home, in steps.</summary>
    public int Cost(int[] path, bool open) =>
        Math.Abs(Places[path[0]] - Home) + Length(path) + (open ? 0 : Math.Abs(Places[path[^1]] - Home));

    /// <summary>All paths through some number of different sites, in the tie rule's order.</summary>
    public IEnumerable<int[]> Paths(int stops) => stops == 0
        ? [[]]
        : Paths(stops - 1).SelectMany(
            path => Enumerable.Range(0, Places.Length).Except(path).Select(site => (int[])[.. path, site]));

    /// <summary>Closed tours from three sites to the lowest. They tie on the ray beyond the row's other end.</summary>
    public Route[] ToLowest()
    {
        var foci = new FocusSet(Sites);
        int[] order = [.. Enumerable.Range(0, 6).OrderBy(site => Places[site])];
        return Array.ConvertAll(
            order[1..4], site => new Route(foci, [site, order[0]], open: false, foci.Distance(site, order[0])));
    }

    /// <summary>Closed tours of two stops: through the sites 0 and 1, 2 and 3, and 4 and 5.</summary>
    public Route[] Pairs()
    {
        var foci = new FocusSet(Sites);
        return [.. ((int[])[0, 2, 4]).Select(i => new Route(foci, [i, i + 1], open: false, foci.Distance(i, i + 1)))];
    }
}
