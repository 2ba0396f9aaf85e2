namespace ExactVoronoi.Curved;

/// <summary>
/// The circles of a model as routes of one stop, indexed for its searches. Thread-safe once prepared.
/// </summary>
internal sealed class CircleSet
{
    private readonly CircleRadii exactRadii;
    private readonly Interval[] radii;
    private readonly Func<int, Rational> exactRadius;
    private readonly DiskTree tree;

    // By site. Null for one that can win nowhere.
    private readonly Route?[] routes;

    public CircleSet(PointSet sites, CircleRadii exactRadii)
    {
        this.exactRadii = exactRadii;
        Foci = new FocusSet(sites.Units);
        radii = exactRadii.Enclose(sites.Scale);
        routes = new Route?[sites.Count];
        exactRadius = site => exactRadii.Of(site, sites.Scale);

        // Of concentric circles, the first of the largest dominates the others.
        int[] largest = [.. Foci.OfSite];
        for (int site = 0; site < sites.Count; site++)
        {
            ref int known = ref largest[Foci.OfSite[site]];
            known = exactRadii.Compare(site, known) > 0 ? site : known;
        }

        tree = new DiskTree([.. Enumerable.Range(0, sites.Count).Where(site => largest[Foci.OfSite[site]] == site)
            .Select(site => new Disk(Foci.Points[site].X, Foci.Points[site].Y, radii[site].Mid, site))]);
        foreach (Disk disk in tree.Disks)
        {
            routes[disk.Site] = new Route(Foci, disk.Site, radii[disk.Site], exactRadius);
        }
    }

    public FocusSet Foci { get; }

    /// <summary>The disks that have not been dropped.</summary>
    public IEnumerable<Disk> Disks => tree.Disks.Where(disk => routes[disk.Site] is not null);

    public Route RouteOf(in Disk disk) => routes[disk.Site]!;

    /// <summary>
    /// Drops the circles that lie within another. A circle that touches another from inside ties with it along a ray.
    /// That is no region, but no error bound could prove so, and it is dropped too.
    /// </summary>
    public void DropHidden(BuildOptions options)
    {
        void DropIfHidden(int index)
        {
            Disk disk = tree.Disks[index];
            if (tree.Visit(disk.X, disk.Y, -disk.Radius, new ContainmentTest(this, disk)))
            {
                routes[disk.Site] = null;
            }
        }

        ParallelLoop.Run(tree.Disks.Count, DropIfHidden, options.ToParallel(), size: 1024);
    }

    /// <summary>The first of the cheapest circles at a point, exactly.</summary>
    public Route Cheapest(RationalPoint point)
    {
        List<Disk> candidates = [];
        Gather(CenteredBox.Covering(point.X.ToInterval(), point.Y.ToInterval()), candidates);
        return Route.Cheapest(candidates.ConvertAll(disk => RouteOf(disk)), point)[0];
    }

    /// <summary>
    /// Adds the disks that may be cheapest somewhere in a box. A difference of two costs has a slope of 2 at most.
    /// </summary>
    public void Gather(in CenteredBox box, List<Disk> found)
    {
        Disk best = tree.Cheapest(box.X, box.Y);
        double reach = 2 * Math.Sqrt((box.HalfX * box.HalfX) + (box.HalfY * box.HalfY));
        double limit = best.CostAt(box.X, box.Y) + reach;

        // The cost is off by 8 roundings of the distance plus the radius, which is at most |limit| + reach + 2 radius.
        // The reach takes 2 and the sums 2: 20 of 64.
        double error = CostLinearization.RelativeError * (Math.Abs(limit) + reach + best.Radius);
        tree.Visit(box.X, box.Y, limit + error, new Collector(routes, found));
    }

    private bool Contains(int outer, int inner)
    {
        if (exactRadii.Compare(outer, inner) <= 0)
        {
            return false;
        }

        int sign = (radii[outer] - radii[inner] - Foci.Distance(outer, inner)).Sign;
        return sign != 0
            ? sign > 0
            : exactRadius(outer) - exactRadius(inner) is var gap && gap * gap >= Foci.SquaredDistance(outer, inner);
    }

    private readonly struct ContainmentTest(CircleSet circles, Disk inner) : IDiskVisitor
    {
        public bool Take(in Disk disk) => disk.Site != inner.Site && circles.Contains(disk.Site, inner.Site);
    }

    private readonly struct Collector(Route?[] routes, List<Disk> found) : IDiskVisitor
    {
        public bool Take(in Disk disk)
        {
            if (routes[disk.Site] is not null)
            {
                found.Add(disk);
            }

            return false;
        }
    }
}
