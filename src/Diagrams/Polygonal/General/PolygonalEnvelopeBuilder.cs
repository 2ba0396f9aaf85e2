namespace ExactVoronoi.Polygonal;

/// <summary>
/// Builds any model's diagram under an A-metric, by cutting convex cells until each has one label. The top cells are
/// jobs, whose number and order do not depend on the threads, so neither does the result.
/// </summary>
internal sealed class PolygonalEnvelopeBuilder(
    MetricDistances metric, ClipDomain domain, ProgressMeter progress, CancellationToken cancellation)
{
    // A job takes a candidate set of this size at most, so that its cells are stitched while they are few.
    private const int JobSize = 96;
    private const int LeastJobs = 8;

    private readonly WorkPool pool = new();

    public LabelTable Labels { get; } = new();

    public PolygonStitcher Build(CandidateSet candidates, int threads)
    {
        Job first = Start(new CellBounds(metric, domain.Whole, isBox: true, null, cancellation), candidates, 1);
        pool.Run(threads);
        var whole = new PolygonStitcher();
        for (Stack<Job> jobs = new([first]); jobs.TryPop(out Job? job); job.Polygons = null)
        {
            whole.Append(job.Polygons ?? new PolygonStitcher());
            Array.ForEach(job.Halves, jobs.Push);
        }

        return domain.Finish(whole, cancellation);
    }

    private Job Start(CellBounds cell, CandidateSet candidates, double share)
    {
        var job = new Job();
        pool.Add(() =>
        {
            // The captured variables are cleared, so that the closure does not keep them alive after the job.
            (CellBounds bounds, CandidateSet rest) = (cell, candidates);
            (cell, candidates) = (null!, null!);
            if ((rest.Size > JobSize || share * LeastJobs > 1) && !IsOutside(bounds)
                && rest.Narrow(bounds) is (var narrow, { } cut))
            {
                job.Halves = [.. Halve(bounds, cut).Select(half => Start(half, narrow, share / 2))];
                return;
            }

            var stitcher = new PolygonStitcher();
            AddClipped(bounds, Solve(bounds, rest, stitcher), stitcher);
            (job.Polygons = new PolygonStitcher()).Append(stitcher.Stitch(cancellation));
            progress.Add(share);
        });
        return job;
    }

    /// <summary>The cell's one label, or else <see cref="BspTree.Mixed"/> after adding all its parts.</summary>
    private int Solve(CellBounds cell, CandidateSet candidates, PolygonStitcher stitcher)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsOutside(cell))
        {
            return Dcel.Outside;
        }

        (candidates, AffineForm? cut) = candidates.Narrow(cell);
        if (cut is null)
        {
            return Labels.NumberOf(candidates.Label);
        }

        CellBounds[] halves = Halve(cell, cut);
        (int first, int second) = (Solve(halves[0], candidates, stitcher), Solve(halves[1], candidates, stitcher));
        if (first != second)
        {
            AddClipped(halves[0], first, stitcher);
            AddClipped(halves[1], second, stitcher);
        }

        return first == second ? first : BspTree.Mixed;
    }

    private bool IsOutside(CellBounds cell) => domain.Window.Over(cell.Bounds) == Dcel.Outside;

    private CellBounds[] Halve(CellBounds cell, AffineForm cut)
    {
        (ConvexPolygon? left, ConvexPolygon? right) = cell.Polygon.Split(cut);
        bool isBox = cell.IsBox && cut.IsLiteral;
        return [new CellBounds(metric, left!, isBox, cell, cancellation),
            new CellBounds(metric, right!, isBox, cell, cancellation)];
    }

    private void AddClipped(CellBounds cell, int label, PolygonStitcher stitcher)
    {
        if (label != BspTree.Mixed)
        {
            domain.AddClipped(cell.Polygon, label, stitcher);
        }
    }

    private sealed class Job
    {
        public PolygonStitcher? Polygons { get; set; }

        public Job[] Halves { get; set; } = [];
    }
}
