namespace ExactVoronoi.Subdivisions;

/// <summary>
/// Runs a build in parallel. Each tile near the root is a job with a fragment buffer of its own. The number and order
/// of the jobs do not depend on the threads, so neither does the result.
/// </summary>
/// <param name="newBuffer">Makes a job's buffer.</param>
/// <param name="newSubdivider">Makes the subdivider that fills a buffer.</param>
/// <param name="progress">Receives the finished share.</param>
internal sealed class Jobs<TLabel, TCell, TBuffer>(
    Func<TBuffer> newBuffer, Func<TBuffer, Subdivider<TLabel, TCell>> newSubdivider, ProgressMeter progress)
    where TLabel : Label
    where TCell : Cell<TLabel>
{
    private const int Count = 48;

    private readonly WorkPool pool = new();

    /// <summary>Runs all jobs, and returns their buffers in a fixed order.</summary>
    public List<TBuffer> Run(TCell whole, Tile<TLabel> tiles, int threads)
    {
        Job first = Start(whole, tiles, 1, tiles.Weight / Count);
        pool.Run(Math.Min(threads, Count));
        return [.. first.Buffers()];
    }

    private Job Start(TCell cell, Tile<TLabel> tile, double share, int mostWeight)
    {
        var job = new Job(newBuffer());
        pool.Add(() =>
        {
            Subdivider<TLabel, TCell> subdivider = newSubdivider(job.Buffer);
            if (cell.IsOutside || (tile.Weight <= Math.Max(mostWeight, 2) && share < 1.0 / 8) ||
                subdivider.Split(cell, tile) is not var (low, high))
            {
                subdivider.Reserve(cell.IsOutside ? 0 : tile.Weight);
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

    private sealed class Job(TBuffer buffer)
    {
        public TBuffer Buffer => buffer;

        public (Job Low, Job High)? Halves { get; set; }

        public IEnumerable<TBuffer> Buffers() =>
            Halves is var (low, high) ? [buffer, .. low.Buffers(), .. high.Buffers()] : [buffer];
    }
}
