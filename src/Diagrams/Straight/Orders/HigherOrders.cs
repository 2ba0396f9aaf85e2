namespace ExactVoronoi.Straight;

/// <summary>Builds order-k diagrams of the whole plane, with their labels, by climbing from order 1.</summary>
internal sealed class HigherOrders(Positions positions, LinePredicates predicates)
{
    private readonly int[]? alongLine =
        Positions.FindOffLine(positions.Points) < 0 ? Positions.FromWestToEast(positions.Points) : null;

    /// <exception cref="ArgumentOutOfRangeException">The order is below 1.</exception>
    public static int RequirePositive(int order) =>
        order >= 1
            ? order
            : throw new ArgumentOutOfRangeException(nameof(order), $"The order is at least 1, not {order}.");

    /// <exception cref="ArgumentException">The diagram would be past its model's limit.</exception>
    public static void RequireSize(PointSet sites, int order, bool fits, string limit)
    {
        if (!fits)
        {
            throw new ArgumentException(
                $"The diagram of order k = {order} of n = {sites.Count} sites is too large: {limit}. "
                + "Locating points has no such limit.",
                nameof(sites));
        }
    }

    /// <summary>
    /// One diagram. The k nearest are all but the n - k farthest, so the climb starts at the nearer end.
    /// </summary>
    public Subdivision Build(int order, ProgressScope work) => Build([order], 2 * order > positions.RowCount, work)[0];

    /// <summary>The diagrams of the orders from 1 on.</summary>
    public Subdivision[] BuildUpTo(int order, ProgressScope work) =>
        Build([.. Enumerable.Range(1, order)], farthest: false, work);

    private Subdivision[] Build(int[] orders, bool farthest, ProgressScope work)
    {
        if (alongLine is not null)
        {
            return Array.ConvertAll(orders, order =>
            {
                work.Advance(1.0 / orders.Length);
                return CollinearOrder.Build(positions, alongLine, order);
            });
        }

        int[] depths = [.. orders.Where(order => order < positions.RowCount)
            .Select(order => farthest ? positions.RowCount - order : order)];
        IEnumerable<Level> levels = Climb(Math.Min(depths.LastOrDefault(), positions.Count - 1), farthest, work);
        Subdivision[] maps = positions.HasRepeats
            ? Compose(levels, depths, orders, farthest, work.Token)
            : [.. levels.Where(level => level.Cells.Order >= depths[0])
                .Select((level, i) => Labeled(level, orders[i]))];
        return maps.Length == orders.Length
            ? maps
            : [.. maps, new Subdivision { Labels = [.. Enumerable.Range(0, orders[^1])], LabelSize = orders[^1] }];
    }

    private IEnumerable<Level> Climb(int height, bool farthest, ProgressScope work)
    {
        Point[] points = positions.Points;
        var rivals = new NextOrderCandidates(
            points, farthest && height > 1 ? new CandidatesAtInfinity(points, height, work.Token) : null);
        Level? level = null;
        for (int order = 1; order <= height; order++)
        {
            // Level j has about 2j - 1 cells a site.
            ProgressScope share = work.Part((2.0 * order - 1) / height / height);
            level = level is null
                ? Level.First(points, farthest, share with { Meter = null })
                : Refinement.Next(level, rivals, points.Length, predicates, work.Token);
            share.Advance(1);
            yield return level;
        }
    }

    private Subdivision Labeled(Level level, int order)
    {
        int[] members = new int[level.Cells.Order];
        new OrderLabels(positions, order, level.Farthest).Write(level.Map, level.Cells.CellCount, cell =>
        {
            level.Cells.Members(cell, members);
            return members;
        });
        return level.Map;
    }

    private Subdivision[] Compose(
        IEnumerable<Level> levels, int[] depths, int[] orders, bool farthest, CancellationToken token)
    {
        RepeatedOrder[] collectors = Array.ConvertAll(depths, depth => new RepeatedOrder(positions, depth));
        foreach (Level level in levels)
        {
            foreach (RepeatedOrder collector in collectors.Where((_, i) => depths[i] >= level.Cells.Order))
            {
                collector.Collect(level);
            }
        }

        return [.. collectors.Select(
            (collector, i) => collector.Finish(new OrderLabels(positions, orders[i], farthest), predicates, token))];
    }
}
