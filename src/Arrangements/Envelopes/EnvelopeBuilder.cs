using System.Runtime.CompilerServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Builds the diagram of routes in a window. The top tiles are jobs, whose number and order do not depend on the
/// threads, so neither does the result.
/// </summary>
internal sealed class EnvelopeBuilder
{
    private const int Jobs = 48;

    private readonly FocusSet foci;
    private readonly Outline outline;
    private readonly Precision precision;
    private readonly ProgressMeter progress;
    private readonly CancellationToken cancellation;
    private readonly StrongBox<int> crossingIds = new();
    private readonly WorkPool pool = new();

    private EnvelopeBuilder(FocusSet foci, Outline outline, ProgressMeter progress, CancellationToken cancellation)
    {
        (this.foci, this.outline, this.progress, this.cancellation) = (foci, outline, progress, cancellation);
        precision = new Precision(foci.Points, outline.Bounds);
    }

    /// <param name="foci">The sites.</param>
    /// <param name="outline">The walls, in the sites' units.</param>
    /// <param name="tiles">The tile of a box with all walls well inside.</param>
    /// <param name="scale">The sites' units.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="progress">Receives the finished share.</param>
    /// <param name="cancellation">Stops the build.</param>
    public static Envelope Build(
        FocusSet foci, Outline outline, Tile tiles, DecimalScale scale, int threads, ProgressMeter progress,
            CancellationToken cancellation)
    {
        var builder = new EnvelopeBuilder(foci, outline, progress, cancellation);
        var envelope = new Envelope(builder.Sketch(tiles, threads), builder.crossingIds.Value, outline, tiles, scale);
        progress.Finish();
        return envelope;
    }

    private List<Sketcher> Sketch(Tile tiles, int threads)
    {
        Cell whole = Cell.Root(Chart.Root(foci, outline, precision), tiles.Box, outline.Walls.Length);
        Job first = Start(whole, tiles, 1, tiles.Weight / Jobs);
        pool.Run(Math.Min(threads, Jobs));
        return [.. first.Sketches()];
    }

    private Job Start(Cell cell, Tile tile, double share, int mostWeight)
    {
        var job = new Job(new Sketcher(crossingIds));
        pool.Add(() =>
        {
            var subdivider = new Subdivider(foci, outline, precision, job.Sketcher, cancellation);
            if (cell.IsOutside || (tile.Weight <= Math.Max(mostWeight, 2) && share < 1.0 / 8) ||
                subdivider.Split(cell, tile) is not var (low, high))
            {
                job.Sketcher.Expect(cell.IsOutside ? 0 : tile.Weight);
                subdivider.Solve(cell, tile);
                progress.Add(share);
                return;
            }

            double lowShare = share * tile.Low!.Weight / (tile.Low.Weight + tile.High!.Weight);
            job.Halves =
                (Start(low, tile.Low, lowShare, mostWeight), Start(high, tile.High, share - lowShare, mostWeight));
        });
        return job;
    }

    private sealed class Job(Sketcher sketcher)
    {
        public Sketcher Sketcher => sketcher;

        public (Job Low, Job High)? Halves { get; set; }

        public IEnumerable<Sketcher> Sketches() =>
            Halves is var (low, high) ? [sketcher, .. low.Sketches(), .. high.Sketches()] : [sketcher];
    }
}
