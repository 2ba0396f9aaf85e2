using ExactVoronoi.Affine;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Builds any model's diagram under an A-metric, by cutting convex cells until each has one label. The top cells are
/// jobs, whose number and order do not depend on the threads, so neither does the result.
/// </summary>
internal sealed class RaceBuilder(Gauge gauge, Tray tray, ProgressMeter progress, CancellationToken cancellation)
{
    // A job takes a race of this size at most, so that its cells are glued while they are few.
    private const int JobSize = 96;
    private const int LeastJobs = 8;

    private readonly WorkPool pool = new();

    public LabelTable Labels { get; } = new();

    public Mosaic Build(Race race, int threads)
    {
        Job first = Start(new Arena(gauge, tray.Whole, isBox: true, null, cancellation), race, 1);
        pool.Run(threads);
        var whole = new Mosaic();
        for (Stack<Job> jobs = new([first]); jobs.TryPop(out Job? job); job.Mosaic = null)
        {
            whole.Append(job.Mosaic ?? new Mosaic());
            Array.ForEach(job.Halves, jobs.Push);
        }

        return tray.Finish(whole, cancellation);
    }

    private Job Start(Arena arena, Race race, double share)
    {
        var job = new Job();
        pool.Add(() =>
        {
            Arena cell = arena;
            (arena, Race rest, race) = (null!, race, null!);
            if ((rest.Size > JobSize || share * LeastJobs > 1) && !IsOutside(cell)
                && rest.Narrow(cell) is (var narrow, { } cut))
            {
                job.Halves = [.. Halve(cell, cut).Select(half => Start(half, narrow, share / 2))];
                return;
            }

            var mosaic = new Mosaic();
            Lay(cell, Solve(cell, rest, mosaic), mosaic);
            (job.Mosaic = new Mosaic()).Append(mosaic.Seal(cancellation));
            progress.Add(share);
        });
        return job;
    }

    /// <summary>
    /// The cell's one label, or else <see cref="Partition.Mixed"/> when all its parts have been laid.
    /// </summary>
    private int Solve(Arena arena, Race race, Mosaic mosaic)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsOutside(arena))
        {
            return Dcel.Outside;
        }

        (race, Form? cut) = race.Narrow(arena);
        if (cut is null)
        {
            return Labels.NumberOf(race.Label);
        }

        Arena[] halves = Halve(arena, cut);
        (int first, int second) = (Solve(halves[0], race, mosaic), Solve(halves[1], race, mosaic));
        if (first != second)
        {
            Lay(halves[0], first, mosaic);
            Lay(halves[1], second, mosaic);
        }

        return first == second ? first : Partition.Mixed;
    }

    private bool IsOutside(Arena arena) => tray.Window.Over(arena.Bounds) == Dcel.Outside;

    private Arena[] Halve(Arena arena, Form cut)
    {
        (Convex? left, Convex? right) = arena.Cell.Split(cut);
        bool isBox = arena.IsBox && cut.IsLiteral;
        return [new Arena(gauge, left!, isBox, arena, cancellation),
            new Arena(gauge, right!, isBox, arena, cancellation)];
    }

    private void Lay(Arena arena, int label, Mosaic mosaic)
    {
        if (label != Partition.Mixed)
        {
            tray.Lay(arena.Cell, label, mosaic);
        }
    }

    private sealed class Job
    {
        public Mosaic? Mosaic { get; set; }

        public Job[] Halves { get; set; } = [];
    }
}
