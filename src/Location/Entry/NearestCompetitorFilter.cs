using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Entry;

/// <summary>
/// The filter for models that favor near sites. Give each label a size at a customer x: the distance to its farthest
/// site, half its round trip, or the length of its open tour. The reach r(x) is the least size of any label without the
/// facility q. Every site of the winning label is within r(x) of x, with or without q, so q can win only where d(x, q)
/// ≤ r(x).
/// </summary>
internal sealed class NearestCompetitorFilter : CompetitorFilter
{
    // Beyond this many sites in a label, little of a diagram is out of the facility's reach.
    private const int MostPicks = 256;
    private const int MostHalvings = 4;

    private readonly SiteTree[] trees;
    private readonly WindowReducer reducer;

    public NearestCompetitorFilter(CompetitorSet competitors, Window window)
        : base(competitors, window)
    {
        bool isLocal = competitors.Rows.Length > 0 && competitors.Picks <= MostPicks;
        trees = isLocal ? Array.ConvertAll(competitors.Groups, group => new SiteTree(Points, group)) : [];
        reducer = new WindowReducer(window);
    }

    /// <summary>
    /// r(x), or for tours an upper bound of it: any label gives one, and this takes the nearest sites.
    /// </summary>
    public override double Reach(Point customer)
    {
        if (trees is [])
        {
            return double.PositiveInfinity;
        }

        List<int> label = new(trees.Length * Competitors.Picks);
        foreach (SiteTree tree in trees)
        {
            AddNearest(tree, customer, label);
        }

        return Competitors.Tour is { } tour
            ? TourLength(tour, customer, label) / (tour.IsOpen ? 1 : 2)
            : Distance(customer, Points[label[^1]]);
    }

    public override bool? Wins(double margin, double error) =>
        margin < -error ? false : margin > error && Competitors.Tour is null && trees is not [] ? true : null;

    /// <remarks>
    /// The chosen sites include every winning label throughout the cover, so dropping the others changes nothing there,
    /// not even r(x) on its outline. The cover's proof then holds for these sites too, and the facility wins nothing
    /// beyond it.
    /// </remarks>
    public override (int[] Rows, Window? Window) Around(FacilityPosition position)
    {
        if (trees is [])
        {
            return (Competitors.Rows, Window);
        }

        var cover = new CatchmentCover(this, position.Approx);
        HashSet<int> rows = [];
        Gather(cover.Box, ErrorBound(position.Approx), MostHalvings, rows);
        return ([.. rows.Order()], reducer.Reduce(cover, ErrorBound(position.Approx)));
    }

    /// <summary>
    /// Adds all sites that are within r(x) of some x in a box. They are within r(c) + 2ρ of its center c, where ρ is
    /// the box's radius. A large box is quartered first, which tightens the bound.
    /// </summary>
    private void Gather(Box box, double error, int halvings, HashSet<int> rows)
    {
        Point center = box.Center;
        double reach = Reach(center);
        double radius = Math.Max(Distance(center, new(box.MinX, box.MinY)), Distance(center, new(box.MinX, box.MaxY)));
        if (halvings > 0 && radius > (Competitors.Metric.IsEuclidean ? 1 : 0.5) * reach)
        {
            Gather(box with { MaxX = center.X, MaxY = center.Y }, error, halvings - 1, rows);
            Gather(box with { MinX = center.X, MaxY = center.Y }, error, halvings - 1, rows);
            Gather(box with { MaxX = center.X, MinY = center.Y }, error, halvings - 1, rows);
            Gather(box with { MinX = center.X, MinY = center.Y }, error, halvings - 1, rows);
            return;
        }

        List<int> found = [];
        double limit = reach + (2 * radius) + error;
        Array.ForEach(trees, tree => tree.Within(center, EuclideanFactor * limit, found));
        rows.UnionWith(found.Where(row => Distance(center, Points[row]) <= limit));
    }

    /// <summary>Adds the sites of one group that are nearest to a customer, nearest first.</summary>
    private void AddNearest(SiteTree tree, Point customer, List<int> label)
    {
        if (Competitors.Metric.IsEuclidean)
        {
            tree.Nearest(customer, Competitors.Picks, label);
            return;
        }

        List<int> found = [];
        tree.Nearest(customer, Competitors.Picks, found);
        double radius = EuclideanFactor * found.Max(row => Distance(customer, Points[row]));
        found.Clear();
        tree.Within(customer, radius, found);
        label.AddRange(found.OrderBy(row => Distance(customer, Points[row])).Take(Competitors.Picks));
    }

    /// <summary>
    /// The length of a tour that inserts each stop where it adds least, or last if the order is fixed.
    /// </summary>
    private double TourLength(TourRule tour, Point home, List<int> stops)
    {
        List<Point> path = new(stops.Count + 1) { home };
        foreach (int stop in stops)
        {
            int first = tour.HasFixedOrder ? path.Count - 1 : 0;
            (int place, double least) = (first, double.PositiveInfinity);
            for (int leg = first; leg < path.Count; leg++)
            {
                double detour = Distance(path[leg], Points[stop]) + Onward(Points[stop], leg) - Onward(path[leg], leg);
                (place, least) = detour < least ? (leg, detour) : (place, least);
            }

            path.Insert(place + 1, Points[stop]);
        }

        return Enumerable.Range(0, path.Count).Sum(leg => Onward(path[leg], leg));

        double Onward(Point from, int leg) =>
            leg + 1 < path.Count ? Distance(from, path[leg + 1]) : tour.IsOpen ? 0 : Distance(from, home);
    }
}
