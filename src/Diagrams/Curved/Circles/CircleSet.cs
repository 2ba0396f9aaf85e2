using ExactVoronoi.Numerics;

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
        (this.exactRadii, Foci, radii) = (exactRadii, new FocusSet(sites.Units), exactRadii.Enclose(sites.Scale));
        (routes, exactRadius) = (new Route?[sites.Count], site => exactRadii.Of(site, sites.Scale));

        // Of concentric circles, the first of the largest beats the others everywhere.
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
    /// Drops the circles that lie within another. One that touches it ties along a ray, which is no region, and which
    /// no bound could tell from one.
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
        List<Disk> near = [];
        Gather(CenteredBox.Covering(point.X.ToInterval(), point.Y.ToInterval()), near);
        return Route.Cheapest(near.ConvertAll(disk => RouteOf(disk)), point)[0];
    }

    /// <summary>
    /// Adds the disks that may be cheapest somewhere in a patch. A difference of two costs has a slope of 2 at most.
    /// </summary>
    public void Gather(in CenteredBox patch, List<Disk> found)
    {
        Disk best = tree.Cheapest(patch.X, patch.Y);
        double reach = 2 * Math.Sqrt((patch.HalfX * patch.HalfX) + (patch.HalfY * patch.HalfY));
        double limit = best.CostAt(patch.X, patch.Y) + reach;
        double error = CostLinearization.RelativeError * (Math.Abs(limit) + reach + best.Radius);
        tree.Visit(patch.X, patch.Y, limit + error, new Collector(routes, found));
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
