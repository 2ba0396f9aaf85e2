using ExactVoronoi.Affine;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Builds any model's diagram under an A-metric, by cutting convex cells until each has one label. The top cells are
/// jobs, whose number and order do not depend on the threads, so neither does the result.
/// </summary>
internal sealed class PolygonalEnvelopeBuilder(
    MetricDistances gauge, ClipDomain tray, ProgressMeter progress, CancellationToken cancellation)
{
    // A job takes a race of this size at most, so that its cells are glued while they are few.
    private const int JobSize = 96;
    private const int LeastJobs = 8;

    private readonly WorkPool pool = new();

    public LabelTable Labels { get; } = new();

    public PolygonStitcher Build(CandidateSet race, int threads)
    {
        Job first = Start(new CellBounds(gauge, tray.Whole, isBox: true, null, cancellation), race, 1);
        pool.Run(threads);
        var whole = new PolygonStitcher();
        for (Stack<Job> jobs = new([first]); jobs.TryPop(out Job? job); job.Polygonal = null)
        {
            whole.Append(job.Polygonal ?? new PolygonStitcher());
            Array.ForEach(job.Halves, jobs.Push);
        }

        return tray.Finish(whole, cancellation);
    }

    private Job Start(CellBounds arena, CandidateSet race, double share)
    {
        var job = new Job();
        pool.Add(() =>
        {
            CellBounds cell = arena;
            (arena, CandidateSet rest, race) = (null!, race, null!);
            if ((rest.Size > JobSize || share * LeastJobs > 1) && !IsOutside(cell)
                && rest.Narrow(cell) is (var narrow, { } cut))
            {
                job.Halves = [.. Halve(cell, cut).Select(half => Start(half, narrow, share / 2))];
                return;
            }

            var stitcher = new PolygonStitcher();
            Lay(cell, Solve(cell, rest, stitcher), stitcher);
            (job.Polygonal = new PolygonStitcher()).Append(stitcher.Seal(cancellation));
            progress.Add(share);
        });
        return job;
    }

    /// <summary>
    /// The cell's one label, or else <see cref="BspTree.Mixed"/> when all its parts have been laid.
    /// </summary>
    private int Solve(CellBounds arena, CandidateSet race, PolygonStitcher stitcher)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsOutside(arena))
        {
            return Dcel.Outside;
        }

        (race, AffineForm? cut) = race.Narrow(arena);
        if (cut is null)
        {
            return Labels.NumberOf(race.Label);
        }

        CellBounds[] halves = Halve(arena, cut);
        (int first, int second) = (Solve(halves[0], race, stitcher), Solve(halves[1], race, stitcher));
        if (first != second)
        {
            Lay(halves[0], first, stitcher);
            Lay(halves[1], second, stitcher);
        }

        return first == second ? first : BspTree.Mixed;
    }

    private bool IsOutside(CellBounds arena) => tray.Window.Over(arena.Bounds) == Dcel.Outside;

    private CellBounds[] Halve(CellBounds arena, AffineForm cut)
    {
        (ConvexPolygon? left, ConvexPolygon? right) = arena.Cell.Split(cut);
        bool isBox = arena.IsBox && cut.IsLiteral;
        return [new CellBounds(gauge, left!, isBox, arena, cancellation),
            new CellBounds(gauge, right!, isBox, arena, cancellation)];
    }

    private void Lay(CellBounds arena, int label, PolygonStitcher stitcher)
    {
        if (label != BspTree.Mixed)
        {
            tray.Lay(arena.Cell, label, stitcher);
        }
    }

    private sealed class Job
    {
        public PolygonStitcher? Polygonal { get; set; }

        public Job[] Halves { get; set; } = [];
    }
}
