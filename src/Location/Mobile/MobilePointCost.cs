using ExactVoronoi.Spatial;

namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// The cost of weighted points for mobile facilities, less <see cref="Schedule.LeastCost"/>. In each slot, only the
/// nearest facility can serve a point. Each of those costs a parabola in time, and the point pays their lower envelope,
/// which is integrated in closed form.
/// </summary>
internal sealed class MobilePointCost(
    PlacementProblem problem, Schedule schedule, int threads, CancellationToken cancellation)
    : CostFunction(problem, threads, cancellation)
{
    /// <summary>Up to this many facilities in a slot, looking at each is faster than a tree.</summary>
    private const int MostScanned = 32;

    private readonly int[] nearest = new int[schedule.Period];
    private readonly double[] squares = new double[schedule.Period];

    // The envelope: slots counted on from the best one, each with the signed time at which it takes over.
    private readonly (int Slot, double From)[] envelope = new (int, double)[schedule.Period + 1];
    private readonly List<int> found = [];

    protected override void MeasureCells()
    {
        Array.Clear(Cells);
        (int count, int period, DemandSample sample) = (schedule.Count, schedule.Period, Problem.Sample);
        SiteTree[]? trees = count <= MostScanned ? null
            : [.. Enumerable.Range(0, period)
                .Select(k => new SiteTree(Facilities, Enumerable.Range(k * count, count)))];
        for (int i = 0; i < sample.Points.Length; i++)
        {
            Cancellation.ThrowIfCancellationRequested();
            int best = 0;
            for (int slot = 0; slot < period; slot++)
            {
                FindNearest(sample.Points[i], slot, trees?[slot]);
                best = squares[slot] < squares[best] ? slot : best;
            }

            Serve(sample.Points[i], sample.Weights[i], best);
        }
    }

    private void FindNearest(Point point, int slot, SiteTree? tree)
    {
        (int first, int end, double least) = (slot * schedule.Count, (slot + 1) * schedule.Count, double.MaxValue);
        if (tree is not null)
        {
            found.Clear();
            tree.Nearest(point, 1, found);
            (first, end) = (found[0], found[0] + 1);
        }

        for (int facility = first; facility < end; facility++)
        {
            Point offset = point - Facilities[facility];
            if (offset.Dot(offset) < least)
            {
                (nearest[slot], least) = (facility, offset.Dot(offset));
            }
        }

        squares[slot] = least;
    }

    /// <summary>
    /// The best slot wins at its own time, so the period is cut there, and that slot stands at both ends.
    /// </summary>
    private void Serve(Point point, double weight, int best)
    {
        int last = 0;
        envelope[0] = (best, 0);
        for (int slot = best + 1; slot <= best + schedule.Period; slot++)
        {
            while (last > 0 && CrossingTime(envelope[last].Slot, slot) <= envelope[last].From)
            {
                last--;
            }

            envelope[last + 1] = (slot, CrossingTime(slot, envelope[last].Slot));
            last++;
        }

        for (int i = 0; i < last; i++)
        {
            (int from, int to) = (envelope[i].Slot, envelope[i + 1].Slot);
            Add(from, weight, CrossingTime(from, to));
            Add(to, -weight, envelope[i + 1].From);
        }

        void Add(int slot, double signedWeight, double time)
        {
            int facility = nearest[slot % schedule.Period];
            Cells[facility] += signedWeight * schedule.Until(point - Facilities[facility], time);
        }
    }

    /// <summary>The signed time from one slot at which another costs the same.</summary>
    private double CrossingTime(int slot, int other)
    {
        double gap = (other - slot) * schedule.Step;
        return 0.5 * (gap + ((squares[other % schedule.Period] - squares[slot % schedule.Period]) / gap));
    }
}
