using System.Runtime.InteropServices;
using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>
/// Finds the tours that can win at a point or in a box, without listing all tuples. A tour can win only where it is
/// no longer than the reference, the best tour at the box's center. Bounding the difference of the two, end by end,
/// stays tight far from the sites, where each cost alone varies much more. One thread owns a finder.
/// </summary>
internal sealed class TourFinder
{
    private const double ClusterRatio = 1.0 / 1024;

    private readonly TourSites sites;
    private readonly PathSearch search;
    private readonly Reference reference;
    private readonly Shortlist shortlist;
    private readonly StopList stops;
    private readonly List<int> near = [];
    private Cone[] cones = [];
    private Patch patch;
    private Rival rival;
    private double slack;
    private double searchSlack;

    public TourFinder(TourSites sites, CancellationToken cancellation)
    {
        (this.sites, search, shortlist, stops) =
            (sites, new PathSearch(sites, cancellation), new Shortlist(sites), new StopList(sites.Trees.Length));
        reference = new Reference(sites, search);
    }

    /// <summary>The sites that a winner in the last box can visit, class by class.</summary>
    public ReadOnlySpan<int> Scope => stops.Site.AsSpan(0, stops.Count);

    /// <summary>Finds the reference and the scope for a box.</summary>
    /// <param name="box">The box.</param>
    /// <param name="scope">The <see cref="Scope"/> of a box around it, if one is known.</param>
    public void Enter(in Patch box, int[]? scope)
    {
        patch = box;
        var center = new Point(box.X, box.Y);
        double radius = Math.Sqrt((box.HalfX * box.HalfX) + (box.HalfY * box.HalfY)), ways = sites.Model.IsOpen ? 1 : 2;
        stops.Load(sites, scope ?? Nearest(center), center);
        reference.Guess(stops);

        // From a point of the box, a stop p costs at least ways * |x - p|, and the reference at most ways * radius
        // more.
        if (scope is null)
        {
            stops.Load(
                sites, Within(center, ((reference.Cost / ways) + (2 * radius)) * (1 + PathSearch.Slack)), center);
        }

        slack = 4 * PathSearch.Slack * (reference.Cost + (4 * radius));
        reference.Improve(stops, slack);
        BoundLeads();
        stops.Select(stops, reference.Inner + slack);
        searchSlack = slack > ClusterRatio * reference.Inner ? TightenForCluster() : slack;
    }

    /// <summary>The candidates in the last box, or null if there are too many or finding them takes too long.</summary>
    public Route[]? Candidates(int most, long mostSteps)
    {
        var steps = new Facet.Steps(patch);
        cones = cones.Length < stops.Count ? new Cone[2 * stops.Count] : cones;
        for (int i = 0; i < stops.Count; i++)
        {
            cones[i] = Cone.Of(stops.X[i], stops.Y[i], patch, steps);
        }

        shortlist.Start(stops, cones, rival, slack, most);
        return search.Run(stops, reference.Inner, searchSlack, mostSteps, shortlist) && !shortlist.Overflowed
            ? shortlist.ToRoutes()
            : null;
    }

    /// <summary>
    /// Sets each stop's costs to the least, over the box, that it takes more than the reference's own end.
    /// </summary>
    private void BoundLeads()
    {
        (Point first, Point last, bool open) =
            (sites.Foci.Points[reference.First], sites.Foci.Points[reference.Last], sites.Model.IsOpen);
        var steps = new Facet.Steps(patch);
        (Cone outward, Cone homeward) =
            (Cone.Of(first.X, first.Y, patch, steps), open ? default : Cone.Of(last.X, last.Y, patch, steps));
        rival = new Rival(reference.First, outward, open ? Route.NoFocus : reference.Last, homeward, reference.Inner);
        for (int i = 0; i < stops.Count; i++)
        {
            Cone cone = Cone.Of(stops.X[i], stops.Y[i], patch, steps);
            (stops.Out[i], stops.Back[i]) = (cone.LeastLead(outward), open ? 0 : cone.LeastLead(homeward));
        }
    }

    /// <summary>
    /// Seen from far enough, a cluster's tours differ by less than the rounding of the way there. But a lead is also at
    /// least minus the gap between the two sites, which rounds relative to itself. Returns the error that is left.
    /// </summary>
    private double TightenForCluster()
    {
        double largest = 0;
        for (int i = 0; i < stops.Count; i++)
        {
            stops.Out[i] = Math.Max(stops.Out[i] - slack, -sites.Foci.Distance(stops.Site[i], reference.First).Mid);
            stops.Back[i] = sites.Model.IsOpen
                ? 0
                : Math.Max(stops.Back[i] - slack, -sites.Foci.Distance(stops.Site[i], reference.Last).Mid);
            largest = Math.Max(largest, Math.Abs(stops.Out[i]) + Math.Abs(stops.Back[i]));
        }

        return 4 * PathSearch.Slack * (reference.Inner + largest);
    }

    /// <summary>Just enough sites for a tour: the nearest of each class, or the nearest few.</summary>
    private ReadOnlySpan<int> Nearest(Point center)
    {
        near.Clear();
        foreach (SiteTree tree in sites.Trees)
        {
            tree.Nearest(center, sites.HasClasses ? 1 : sites.Model.Stops, near);
        }

        return CollectionsMarshal.AsSpan(near);
    }

    private ReadOnlySpan<int> Within(Point center, double radius)
    {
        near.Clear();
        foreach (SiteTree tree in sites.Trees)
        {
            tree.Within(center, radius, near);
        }

        return CollectionsMarshal.AsSpan(near);
    }
}
