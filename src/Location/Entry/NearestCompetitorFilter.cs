using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Entry;

/// <summary>
/// The rivals in a model that favors near sites. Let r(x) be the least, over the labels without the facility, of the
/// distance to the label's farthest site, of half its round trip, or of its open tour. Every site of the winning label
/// is within r(x) of x, with or without the facility q, so q can win only where d(x, q) ≤ r(x).
/// </summary>
internal sealed class NearestCompetitorFilter : CompetitorFilter
{
    // Beyond this many sites in a label, little of a diagram is out of the facility's reach.
    private const int MostPicks = 256;
    private const int MostHalvings = 4;

    private readonly SiteTree[] trees;
    private readonly WindowReducer cutter;

    public NearestCompetitorFilter(CompetitorSet roster, Window window)
        : base(roster, window)
    {
        bool isLocal = roster.Rows.Length > 0 && roster.Picks <= MostPicks;
        trees = isLocal ? Array.ConvertAll(roster.Groups, group => new SiteTree(Points, group)) : [];
        cutter = new WindowReducer(window);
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

    public override bool? Wins(double lead, double slack) =>
        lead < -slack ? false : lead > slack && Competitors.Tour is null && trees is not [] ? true : null;

    /// <remarks>
    /// The rows hold the winning labels throughout the cover, so nothing changes there, r(x) on its outline included.
    /// The cover's proof then holds for these rows too, and the facility wins nothing beyond it.
    /// </remarks>
    public override (int[] Rows, Window? Window) Around(FacilityPosition spot)
    {
        if (trees is [])
        {
            return (Competitors.Rows, Window);
        }

        var cover = new CatchmentCover(this, spot.Approx);
        HashSet<int> rows = [];
        Gather(cover.Box, Slack(spot.Approx), MostHalvings, rows);
        return ([.. rows.Order()], cutter.Cut(cover, Slack(spot.Approx)));
    }

    /// <summary>Adds the sites that are within r(x) of any x in a box: within r(c) + 2ρ of its center c.</summary>
    private void Gather(Box box, double slack, int halvings, HashSet<int> rows)
    {
        Point center = box.Center;
        double reach = Reach(center);
        double radius = Math.Max(Distance(center, new(box.MinX, box.MinY)), Distance(center, new(box.MinX, box.MaxY)));
        if (halvings > 0 && radius > (Competitors.Metric.IsEuclidean ? 1 : 0.5) * reach)
        {
            Gather(box with { MaxX = center.X, MaxY = center.Y }, slack, halvings - 1, rows);
            Gather(box with { MinX = center.X, MaxY = center.Y }, slack, halvings - 1, rows);
            Gather(box with { MaxX = center.X, MinY = center.Y }, slack, halvings - 1, rows);
            Gather(box with { MinX = center.X, MinY = center.Y }, slack, halvings - 1, rows);
            return;
        }

        List<int> found = [];
        double limit = reach + (2 * radius) + slack;
        Array.ForEach(trees, tree => tree.Within(center, EuclideanFactor * limit, found));
        rows.UnionWith(found.Where(row => Distance(center, Points[row]) <= limit));
    }

    /// <summary>Adds a group's share of a label, nearest first.</summary>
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

    /// <summary>Inserts each stop where it adds least, or last if the order is fixed.</summary>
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
