namespace ExactVoronoi.Curved;

/// <summary>
/// The routes that own a face, numbered in the tie rule's order. Labels of one site are numbered as their
/// sites are, whether they own a face or not.
/// </summary>
internal sealed class RouteRegions
{
    private readonly Dictionary<long, int> regionOf;

    /// <param name="ofRing">The route of each ring, or null outside the window.</param>
    public RouteRegions(Route?[] ofRing)
    {
        regionOf = new Dictionary<long, int>(ofRing.Length);
        List<Route> routes = [.. ofRing.OfType<Route>().Where(route => regionOf.TryAdd(route.Ends, 0))];
        LabelSize = routes[0].Sites.Length;
        if (LabelSize == 1)
        {
            Labels = [.. Enumerable.Range(0, routes[0].Foci.Points.Length)];
            routes.ForEach(route => regionOf[route.Ends] = route.Sites[0]);
            return;
        }

        // The first two stops settle nearly every comparison without a visit to the route.
        long[] keys = [.. routes.Select(route => ((long)route.Sites[0] << 32) | (uint)route.Sites[1])];
        Span<Route> sorted = CollectionsMarshal.AsSpan(routes);
        keys.AsSpan().Sort(sorted);
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && keys[end] == keys[start])
            {
                end++;
            }

            sorted[start..end].Sort(Route.Compare);
        }

        Labels = new int[routes.Count * LabelSize];
        for (int region = 0; region < routes.Count; region++)
        {
            regionOf[routes[region].Ends] = region;
            routes[region].Sites.CopyTo(Labels, region * LabelSize);
        }
    }

    public int[] Labels { get; }

    public int LabelSize { get; }

    /// <summary>A winner's region, or <see cref="Dcel.Outside"/> if it has none.</summary>
    public int Of(Route? route) => route is null ? Dcel.Outside : regionOf.GetValueOrDefault(route.Ends, Dcel.Outside);
}
