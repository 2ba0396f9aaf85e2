using System.Runtime.CompilerServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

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
    public static Envelope Build(
        FocusSet foci, Outline outline, Tile<Route> tiles, DecimalScale scale, int threads, ProgressMeter progress,
            CancellationToken cancellation)
    {
        var precision = new Precision(foci.Points, outline.Bounds);
        var crossingIds = new StrongBox<int>();
        var jobs = new Jobs<Route, RouteCell, RouteSketcher>(
            () => new RouteSketcher(crossingIds),
            sketcher => new RouteSubdivider(foci, outline, precision, sketcher, cancellation),
            progress);
        RouteCell whole = RouteCell.Root(Chart.Root(foci, outline, precision), tiles.Box, outline.Walls.Length);
        var envelope = new Envelope(jobs.Sketch(whole, tiles, threads), crossingIds.Value, outline, tiles, scale);
        progress.Finish();
        return envelope;
    }
}
