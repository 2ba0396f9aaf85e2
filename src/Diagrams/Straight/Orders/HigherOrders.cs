namespace ExactVoronoi.Straight;

/// <summary>Builds labeled order-k diagrams of the whole plane, each order from the one below it (Lee 1982).</summary>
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
    /// The diagram of one order. The k nearest sites are the complement of the n - k farthest, so for k above n / 2 the
    /// farthest-site orders are built instead.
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

        // A depth is the number of nearest or farthest rows that determine a label. Order n needs no level: its one
        // cell is appended at the end.
        int[] depths = [.. orders.Where(order => order < positions.RowCount)
            .Select(order => farthest ? positions.RowCount - order : order)];
        IEnumerable<OrderKLevel> levels = Levels(Math.Min(depths.LastOrDefault(), positions.Count - 1), farthest, work);
        Subdivision[] maps = positions.HasRepeats
            ? Compose(levels, depths, orders, farthest, work.Token)
            : [.. levels.Where(level => level.Cells.Order >= depths[0])
                .Select((level, i) => Labeled(level, orders[i]))];
        return maps.Length == orders.Length
            ? maps
            : [.. maps, new Subdivision { Labels = [.. Enumerable.Range(0, orders[^1])], LabelSize = orders[^1] }];
    }

    private IEnumerable<OrderKLevel> Levels(int height, bool farthest, ProgressScope work)
    {
        Point[] points = positions.Points;
        var candidates = new NextOrderCandidates(
            points, farthest && height > 1 ? new CandidatesAtInfinity(points, height, work.Token) : null);
        OrderKLevel? level = null;
        for (int order = 1; order <= height; order++)
        {
            // Level j has about 2j - 1 cells for each site, and these shares add up to 1.
            ProgressScope share = work.Part((2.0 * order - 1) / height / height);
            level = level is null
                ? OrderKLevel.First(points, farthest, share with { Meter = null })
                : OrderKRefinement.Next(level, candidates, points.Length, predicates, work.Token);
            share.Advance(1);
            yield return level;
        }
    }

    private Subdivision Labeled(OrderKLevel level, int order)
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
        IEnumerable<OrderKLevel> levels, int[] depths, int[] orders, bool farthest, CancellationToken token)
    {
        RepeatedSitesOrder[] collectors = Array.ConvertAll(depths, depth => new RepeatedSitesOrder(positions, depth));
        foreach (OrderKLevel level in levels)
        {
            foreach (RepeatedSitesOrder collector in collectors.Where((_, i) => depths[i] >= level.Cells.Order))
            {
                collector.Collect(level);
            }
        }

        return [.. collectors.Select(
            (collector, i) => collector.Finish(new OrderLabels(positions, orders[i], farthest), predicates, token))];
    }
}
