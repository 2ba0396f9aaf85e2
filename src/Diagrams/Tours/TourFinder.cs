using System.Runtime.InteropServices;
using ExactVoronoi.Envelopes;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tours;

/// <summary>
/// Finds the tours that can win at a point or in a box, without listing all tuples. A tour can win only where it is
/// no longer than the reference, the best tour at the box's center. Bounding the difference of the two, end by end,
/// stays tight far from the sites, where each cost alone varies much more. One thread owns a finder.
/// </summary>
internal sealed class TourFinder(TourSites sites) : PathSearch.IPathSink
{
    private readonly Point[] points = sites.Foci.Points;
    private readonly int length = sites.Model.Stops;
    private readonly bool open = sites.Model.IsOpen;
    private readonly PathSearch search = new(sites);
    private readonly RouteList found = new(sites);
    private readonly List<int> near = [];
    private readonly int[] reference = new int[sites.Model.Stops];
    private Stop[] stops = new Stop[64];
    private int count;
    private double referenceInner;
    private double referenceCost;
    private double slack;
    private Patch patch;
    private Cone outward;
    private Cone homeward;
    private bool collecting;

    /// <summary>The sites that a winner in the last box can visit, class by class.</summary>
    public int[] Scope => [.. stops.Take(count).Select(stop => stop.Site)];

    public int ScopeSize => count;

    /// <summary>Finds the reference and the scope for a box.</summary>
    /// <param name="box">The box.</param>
    /// <param name="scope">The <see cref="Scope"/> of a box around it, if one is known.</param>
    public void Enter(in Patch box, int[]? scope)
    {
        patch = box;
        var center = new Point(box.X, box.Y);
        double radius = Math.Sqrt((box.HalfX * box.HalfX) + (box.HalfY * box.HalfY)), ways = open ? 1 : 2;
        Load(scope ?? Gather(center, Math.Sqrt(2) * sites.Trees.Max(tree => tree.RadiusOf(center, sites.HasClasses ? 1 : length))));
        referenceCost = InsertCheapest();

        // From a point of the box, a stop p costs at least ways * |x - p|, and the reference at most ways * radius more.
        if (scope is null)
        {
            Load(Gather(center, ((referenceCost / ways) + (2 * radius)) * (1 + PathSearch.Slack)));
        }

        slack = 4 * PathSearch.Slack * (referenceCost + (4 * radius));
        FindReference();
        (outward, homeward) = (Cone.Of(points[reference[0]], patch, radius), Cone.Of(points[reference[^1]], patch, radius));
        for (int i = 0; i < count; i++)
        {
            Cone cone = Cone.Of(points[stops[i].Site], patch, radius);
            (stops[i].Out, stops[i].Back) = (cone.LeastLead(outward, patch), open ? 0 : cone.LeastLead(homeward, patch));
        }

        count = Partition(referenceInner);
    }

    /// <summary>The candidates in the last box, or null if there are too many or finding them takes too long.</summary>
    public Route[]? Candidates(int most, long mostSteps)
    {
        found.Clear(most);
        collecting = true;
        return search.Run(stops, count, referenceInner, slack, mostSteps, this) && !found.Overflowed ? found.ToRoutes() : null;
    }

    double PathSearch.IPathSink.Take(ReadOnlySpan<int> path, double inner, double limit)
    {
        Span<int> tour = stackalloc int[length];
        for (int i = 0; i < length; i++)
        {
            tour[i] = stops[path[i]].Site;
        }

        if (collecting)
        {
            if (MayBeatReference(tour[0], tour[^1], inner))
            {
                found.Add(tour, inner);
            }

            return found.Overflowed ? double.NegativeInfinity : limit;
        }

        double cost = stops[path[0]].Out + inner + stops[path[^1]].Back;
        if (cost < referenceCost)
        {
            (referenceCost, referenceInner) = (cost, inner);
            tour.CopyTo(reference);
        }

        // Any tour serves as the reference, so ties need not be searched.
        return referenceCost - (2 * slack);
    }

    /// <summary>A tour lies above its tangent plane, and the reference at most its bend above its own.</summary>
    private bool MayBeatReference(int first, int last, double inner)
    {
        Cone start = Cone.Of(points[first], patch), end = Cone.Of(points[last], patch);
        (double lead, double slopeX, double slopeY) = (start.Length - outward.Length, start.UnitX - outward.UnitX, start.UnitY - outward.UnitY);
        bool Shares(int site) => site == first || (site == last && !open);
        double bend = Shares(reference[0]) ? 0 : outward.Bend;
        if (!open)
        {
            (lead, slopeX, slopeY) = (lead + end.Length - homeward.Length, slopeX + end.UnitX - homeward.UnitX, slopeY + end.UnitY - homeward.UnitY);
            bend += Shares(reference[^1]) ? 0 : homeward.Bend;
        }

        return lead + inner - referenceInner <= patch.Reach(Math.Abs(slopeX), Math.Abs(slopeY)) + bend + slack;
    }

    private ReadOnlySpan<int> Gather(Point center, double radius)
    {
        near.Clear();
        foreach (SiteTree tree in sites.Trees)
        {
            tree.Within(center, radius, near);
        }

        return CollectionsMarshal.AsSpan(near);
    }

    private void Load(ReadOnlySpan<int> scope)
    {
        stops = stops.Length < scope.Length ? new Stop[2 * scope.Length] : stops;
        count = scope.Length;
        var center = new Stop { X = patch.X, Y = patch.Y };
        for (int i = 0; i < count; i++)
        {
            ref Stop stop = ref stops[i];
            (stop.Site, stop.Class, stop.X, stop.Y) = (scope[i], sites.ClassOf[scope[i]], points[scope[i]].X, points[scope[i]].Y);
            stop.Out = stop.DistanceTo(center);
            stop.Back = open ? 0 : stop.Out;
        }
    }

    /// <summary>A first reference: the nearest site of the farthest class, and then the cheapest stop to insert, again and again.</summary>
    private double InsertCheapest()
    {
        Span<Stop> tour = stackalloc Stop[length + 2];
        tour[0] = tour[1] = new Stop { X = patch.X, Y = patch.Y, Site = -1, Class = -1 };
        for (int size = 0; size < length; size++)
        {
            int kind = sites.HasClasses ? FarthestClass(tour.Slice(1, size)) : 0;
            (double least, int chosen, int place) = (double.PositiveInfinity, 0, 0);
            for (int gap = 0; gap <= size; gap++)
            {
                if (sites.Model.HasFixedOrder && (tour[gap].Class > kind || (gap < size && tour[gap + 1].Class < kind)))
                {
                    continue;
                }

                bool atEnd = open && gap == size;
                double skipped = atEnd ? 0 : tour[gap].DistanceTo(tour[gap + 1]);
                for (int i = 0; i < count; i++)
                {
                    if (stops[i].Class == kind &&
                        tour[gap].DistanceTo(stops[i]) + (atEnd ? 0 : stops[i].DistanceTo(tour[gap + 1])) - skipped is var added &&
                        added < least && !Visits(tour.Slice(1, size), stops[i].Site))
                    {
                        (least, chosen, place) = (added, i, gap + 1);
                    }
                }
            }

            tour[place..(size + 2)].CopyTo(tour[(place + 1)..]);
            tour[place] = stops[chosen];
        }

        referenceInner = 0;
        for (int i = 0; i < length; i++)
        {
            reference[i] = tour[i + 1].Site;
            referenceInner += i > 0 ? tour[i].DistanceTo(tour[i + 1]) : 0;
        }

        return tour[1].Out + referenceInner + tour[length].Back;
    }

    private static bool Visits(ReadOnlySpan<Stop> tour, int site)
    {
        foreach (ref readonly Stop stop in tour)
        {
            if (stop.Site == site)
            {
                return true;
            }
        }

        return false;
    }

    private int FarthestClass(ReadOnlySpan<Stop> tour)
    {
        Span<double> nearest = stackalloc double[length];
        nearest.Fill(double.PositiveInfinity);
        foreach (ref readonly Stop stop in tour)
        {
            nearest[stop.Class] = -1;
        }

        int farthest = 0;
        foreach (ref readonly Stop stop in stops.AsSpan(0, count))
        {
            nearest[stop.Class] = stop.Out < nearest[stop.Class] ? stop.Out : nearest[stop.Class];
        }

        for (int kind = 1; kind < length; kind++)
        {
            farthest = nearest[kind] > nearest[farthest] ? kind : farthest;
        }

        return farthest;
    }

    private void FindReference()
    {
        const long MostSteps = 1 << 20;
        Stop[] all = stops;
        int total = count;
        (stops, spare) = (spare.Length < total ? new Stop[all.Length] : spare, all);
        all.AsSpan(0, total).CopyTo(stops);
        collecting = false;
        search.Run(stops, Partition(referenceCost), referenceCost - (2 * slack), slack, MostSteps, this);
        (stops, spare, count) = (all, stops, total);
    }

    private Stop[] spare = [];

    /// <summary>Moves to the front the stops that a tour within a limit can visit, and counts them.</summary>
    private int Partition(double limit)
    {
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            stops[kept] = stops[i];
            kept += stops[i].Out + stops[i].Back <= limit + slack ? 1 : 0;
        }

        if (!sites.HasClasses || kept <= 8 * length)
        {
            return kept;
        }

        // With a rare class, most of the rest are too far off the way to any of its sites.
        Stop[] rare = [.. stops.Take(kept).GroupBy(stop => stop.Class).MinBy(group => group.Count())!];
        (int total, kept) = (kept, 0);
        for (int i = 0; i < total; i++)
        {
            Stop stop = stops[kept] = stops[i];
            kept += stop.Class == rare[0].Class || Array.Exists(rare, other =>
                stop.DistanceTo(other) + Math.Min(stop.Out + other.Back, other.Out + stop.Back) <= limit + slack) ? 1 : 0;
        }

        return kept;
    }
}
