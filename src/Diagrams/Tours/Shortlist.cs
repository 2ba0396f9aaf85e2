using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ExactVoronoi.Envelopes;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tours;

/// <summary>
/// Collects the tours that may win in a box. It drops those that another beats throughout, and keeps for each pair of
/// ends the shortest, exactly and by the tie rule.
/// </summary>
internal sealed class Shortlist(TourSites sites) : IPathSink
{
    // Each tour is compared with this many of the best, which do nearly all the beating.
    private const int MostLeaders = 12;

    private readonly int length = sites.Model.Stops;
    private readonly bool open = sites.Model.IsOpen;
    private readonly Dictionary<long, int> places = [];
    private readonly List<Entry> entries = [];
    private readonly List<int> tours = [];
    private readonly List<Route> routes = [];
    private StopList stops = null!;
    private Cone[] cones = [];
    private Rival reference;
    private double slack;
    private int capacity;

    public bool Overflowed => entries.Count > capacity;

    /// <param name="list">The stops of the search.</param>
    /// <param name="byStop">Their cones over the box.</param>
    /// <param name="best">The reference.</param>
    /// <param name="error">The rounding error to allow for in a comparison of costs.</param>
    /// <param name="most">How many pairs of ends to take.</param>
    public void Start(StopList list, Cone[] byStop, in Rival best, double error, int most)
    {
        (stops, cones, reference, slack, capacity) = (list, byStop, best, error, most);
        places.Clear();
        entries.Clear();
        tours.Clear();
    }

    public double Take(ReadOnlySpan<int> path, double length, double limit)
    {
        var entry = new Entry(path[0], path[^1], tours.Count, length);
        (int first, int last) = (stops.Site[entry.First], open ? Route.NoFocus : stops.Site[entry.Last]);
        Vector256<double> plane = PlaneOf(entry);
        if (reference.Beats(first, last, plane, slack))
        {
            return limit;
        }

        foreach (int stop in path)
        {
            tours.Add(stops.Site[stop]);
        }

        // Closed tours of two stops at distinct places all have different ends.
        int place = this.length == 2 && !open && !sites.HasCoincident ? entries.Count : PlaceOf(first, last);
        entry = entry with { Cost = plane[0] + plane[3] };
        if (place == entries.Count)
        {
            entries.Add(entry);
        }
        else if (IsShorter(entry, entries[place]))
        {
            CollectionsMarshal.AsSpan(tours)[entry.Tour..].CopyTo(
                CollectionsMarshal.AsSpan(tours)[entries[place].Tour..]);
            entries[place] = entry with { Tour = entries[place].Tour };
        }

        CollectionsMarshal.SetCount(tours, entries.Count * this.length);

        return Overflowed ? double.NegativeInfinity : limit;
    }

    public Route[] ToRoutes()
    {
        Span<Entry> waiting = CollectionsMarshal.AsSpan(entries);
        routes.Clear();
        while (routes.Count < MostLeaders && !waiting.IsEmpty)
        {
            waiting = TakeLeader(waiting);
        }

        foreach (ref readonly Entry entry in waiting)
        {
            routes.Add(RouteOf(entry));
        }

        routes.Sort(Route.Compare);
        return [.. routes];
    }

    /// <summary>Lists the cheapest tour at the center, and returns the others that it does not beat.</summary>
    private Span<Entry> TakeLeader(Span<Entry> waiting)
    {
        int best = 0, kept = 0;
        for (int i = 1; i < waiting.Length; i++)
        {
            best = waiting[i].Cost < waiting[best].Cost ? i : best;
        }

        Entry leader = waiting[best];
        waiting[best] = waiting[^1];
        routes.Add(RouteOf(leader));
        var rival = new Rival(stops.Site[leader.First], cones[leader.First], open ? Route.NoFocus
            : stops.Site[leader.Last], open ? default : cones[leader.Last], leader.Inner);
        foreach (Entry entry in waiting[..^1])
        {
            waiting[kept] = entry;
            kept += rival.Beats(stops.Site[entry.First], open ? Route.NoFocus
                : stops.Site[entry.Last], PlaneOf(entry), slack) ? 0 : 1;
        }

        return waiting[..kept];
    }

    private Vector256<double> PlaneOf(in Entry entry) =>
        cones[entry.First].Plane + (open ? default : cones[entry.Last].Plane) + Vector256.Create(entry.Inner);

    private int PlaceOf(int first, int last)
    {
        long ends = Route.EndsOf(sites.Foci.OfSite[first], open ? last : sites.Foci.OfSite[last]);
        ref int place = ref CollectionsMarshal.GetValueRefOrAddDefault(places, ends, out bool known);
        return place = known ? place : entries.Count;
    }

    private Route RouteOf(in Entry entry) =>
        new(sites.Foci, SitesOf(entry).ToArray(), open, new Interval(entry.Inner, PathOrder.LengthError * entry.Inner));

    private bool IsShorter(in Entry entry, in Entry known) =>
        PathOrder.Compare(sites.Foci, SitesOf(entry), entry.Inner, SitesOf(known), known.Inner) < 0;

    private ReadOnlySpan<int> SitesOf(in Entry entry) => CollectionsMarshal.AsSpan(tours).Slice(entry.Tour, length);

    /// <summary>
    /// A tour: its first and last stop, where its sites are stored, its inner length, and a measure of its cost.
    /// </summary>
    private readonly record struct Entry(int First, int Last, int Tour, double Inner, double Cost = 0);
}
