using System.Runtime.InteropServices;
using ExactVoronoi.Envelopes;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tours;

/// <summary>Collects tours, and keeps for each pair of ends the shortest, exactly and by the tie rule.</summary>
internal sealed class RouteList(TourSites sites)
{
    // At most seven distances, each off by four roundings, and their additions.
    private const double LengthError = 12 * Interval.Roundoff;

    private readonly Dictionary<long, int> places = [];
    private readonly List<Route> routes = [];
    private int capacity;

    public bool Overflowed => routes.Count > capacity;

    public void Clear(int most)
    {
        places.Clear();
        routes.Clear();
        capacity = most;
    }

    public void Add(ReadOnlySpan<int> tour, double length)
    {
        (int[] focusOf, bool open) = (sites.Foci.OfSite, sites.Model.IsOpen);
        long ends = Route.EndsOf(focusOf[tour[0]], open ? Route.NoFocus : focusOf[tour[^1]]);
        ref int place = ref CollectionsMarshal.GetValueRefOrAddDefault(places, ends, out bool known);
        var inner = new Interval(length, LengthError * length);
        int order = known ? (inner - routes[place].Inner).Sign : -1;
        if (order > 0)
        {
            return;
        }

        var route = new Route(sites.Foci, tour.ToArray(), open, inner);
        if (!known)
        {
            place = routes.Count;
            routes.Add(route);
            return;
        }

        order = order != 0 ? order : (route.ExactInner - routes[place].ExactInner).Sign;
        routes[place] = (order != 0 ? order : Route.Compare(route, routes[place])) < 0 ? route : routes[place];
    }

    public Route[] ToRoutes()
    {
        routes.Sort(Route.Compare);
        return [.. routes];
    }
}
