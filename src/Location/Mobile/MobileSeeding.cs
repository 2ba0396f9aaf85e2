using ExactVoronoi.Location.Medians;

namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// Starting positions near the two limits of α: a good placement of all the period's facilities, dealt out to the
/// slots, or a good placement in each slot. The two take turns, and the one that α is nearer to goes first.
/// </summary>
internal sealed class MobileSeeding(PlacementProblem problem, Schedule schedule, CancellationToken cancellation)
{
    private readonly PlacementProblem oneSlot =
        new(schedule.Count, problem.Window, problem.Demand, problem.Cost, problem.Metric, cancellation);

    public Point[] For(SolverStart start)
    {
        double spacing = Math.Sqrt(problem.ServiceArea.Area / schedule.Count);
        bool bySlot = (schedule.Step > spacing) == (start.Number % 2 == 0);
        SolverStart kind = start with { Number = start.Number / 2 };
        if (bySlot)
        {
            // Identical slots would be a saddle point, so the positions are perturbed a little.
            return [.. Enumerable.Range(0, schedule.Period)
                .SelectMany(_ => Seeding.For(oneSlot, kind, cancellation))
                .Select(point => point + (0.02 * spacing * Scatter(start.Random)))];
        }

        Point[] spread = Seeding.For(problem, kind, cancellation);
        Group(spread, start.Random);
        return [.. spread.Select((_, i) => spread[(i % schedule.Count * schedule.Period) + schedule.SlotOf(i)])];
    }

    private static Point Scatter(SeededRandom random) => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);

    /// <summary>Orders points into runs of neighbors, each with one point for each slot, in a random order.</summary>
    private void Group(Span<Point> points, SeededRandom random)
    {
        (Box box, int groups) = (Box.Around(points), points.Length / schedule.Period);
        Array.ConvertAll(points.ToArray(), p => groups == 1 ? random.NextDouble() : box.Width > box.Height ? p.X : p.Y)
            .AsSpan()
            .Sort(points);
        if (groups > 1)
        {
            Group(points[..(groups / 2 * schedule.Period)], random);
            Group(points[(groups / 2 * schedule.Period)..], random);
        }
    }
}
