namespace ExactVoronoi.Curved;

/// <summary>Builds the diagram of routes in a window.</summary>
internal static class EnvelopeBuilder
{
    /// <param name="foci">The sites.</param>
    /// <param name="outline">The walls, in the sites' units.</param>
    /// <param name="tiles">The tile of a box with all walls well inside.</param>
    /// <param name="scale">The sites' units.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="progress">Receives the finished share.</param>
    /// <param name="cancellation">Stops the build.</param>
    /// <param name="index">Which routes can win where. The default is what the solved tiles list.</param>
    public static Envelope Build(
        FocusSet foci, Outline outline, Tile<Route> tiles, DecimalScale scale, int threads, ProgressMeter progress,
        CancellationToken cancellation, IRouteIndex? index = null)
    {
        var precision = new Precision(foci.Points, outline.Bounds);
        var crossingIds = new StrongBox<int>();
        var jobs = new Jobs<Route, RouteCell, RouteFragmentBuffer>(
            () => new RouteFragmentBuffer(crossingIds),
            buffer => new RouteSubdivider(foci, outline, precision, buffer, cancellation),
            progress);
        RouteCell whole = RouteCell.Root(Chart.Root(foci, outline, precision), tiles.Box, outline.Walls.Length);
        List<RouteFragmentBuffer> buffers = jobs.Run(whole, tiles, threads);
        var envelope = new Envelope(buffers, crossingIds.Value, outline, index ?? new SolvedTile(tiles), scale);
        progress.Finish();
        return envelope;
    }
}
