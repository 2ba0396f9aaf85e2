namespace ExactVoronoi.Location.Covering;

/// <summary>
/// Basis exchange under an A-metric. A basis is two opposite sides of the A-circle, or three whose normals surround the
/// origin, each resting on its outermost call. docs/algorithms.md proves that the radius rises with every exchange.
/// </summary>
internal sealed class PolygonCover
{
    private static readonly Comparer<RootSum> ByValue = Comparer<RootSum>.Create(RootSum.Compare);

    // Counterclockwise, so that sides which are this many apart are opposite.
    private readonly SideConstraint[] sides;
    private readonly int half;
    private readonly Metric metric;
    private readonly CancellationToken token;

    public PolygonCover(Metric metric, DemandPoints calls, BuildOptions options, ProgressMeter progress)
    {
        (this.metric, token) = (metric, options.CancellationToken);
        (sides, half) = (new SideConstraint[metric.Normals.Count], metric.Normals.Count / 2);
        var approx = new IntervalMetric(metric);
        Parallel.For(0, sides.Length, options.ToParallel(), side =>
        {
            sides[side] = SideConstraint.Of(metric.Normals[side], approx.Normals[side], calls, token);
            progress.Add(1.0 / sides.Length);
        });
    }

    /// <summary>
    /// Takes the widest pair of opposite sides, and slides the circle between them to cover the rest.
    /// </summary>
    public SmallestCover Solve()
    {
        int widest = Enumerable.Range(0, half).MaxBy(side => sides[side].Offset + sides[side + half].Offset, ByValue);
        SideConstraint rail = sides[widest];
        RootSum radius = (rail.Offset + sides[widest + half].Offset).Times(0.5);

        // The centers are start + t along. The sides after the rail bound t from above, and the others from below.
        RootPoint start = (radius - rail.Offset) * metric.Corners[widest], along = new(-rail.Normal.Y, rail.Normal.X);
        (int Side, RootSum At) high = Stops(widest).MinBy(stop => stop.At, ByValue);
        (int Side, RootSum At) low = Stops(widest + half).MaxBy(stop => stop.At, ByValue);
        int room = (high.At - low.At).Sign;
        if (room < 0)
        {
            int[] first = [widest, high.Side, low.Side];
            return Exchange(Surrounds(first) ? first : [widest + half, high.Side, low.Side]);
        }

        RootPoint center = start + ((low.At + high.At).Times(0.5) * along);
        RootPoint[] ends = room == 0 ? [center] : [start + (low.At * along), start + (high.At * along)];
        ends = [.. ends.OrderBy(end => end.X, ByValue).ThenBy(end => end.Y, ByValue)];
        return new SmallestCover(center, radius, ends, Pins(center, radius), Exchanges: 0);

        IEnumerable<(int Side, RootSum At)> Stops(int after) =>
            from step in Enumerable.Range(1, half - 1)
            let side = (after + step) % sides.Length
            select (side, (radius - sides[side].RadiusAt(start)) / sides[side].Normal.Dot(along));
    }

    /// <summary>Takes in the side that is exceeded most, in place of the one that leaves a basis.</summary>
    private SmallestCover Exchange(int[] basis)
    {
        for (int exchanges = 1; ; exchanges++)
        {
            token.ThrowIfCancellationRequested();
            RootPoint center = CenterOf(sides[basis[0]], sides[basis[1]], sides[basis[2]]);
            RootSum radius = sides[basis[0]].RadiusAt(center);
            int worst = Enumerable.Range(0, sides.Length).MaxBy(side => sides[side].RadiusAt(center), ByValue);
            if ((sides[worst].RadiusAt(center) - radius).Sign == 0)
            {
                return new SmallestCover(center, radius, [center], Pins(center, radius), exchanges);
            }

            int[][] choices = [[worst, basis[1], basis[2]], [basis[0], worst, basis[2]], [basis[0], basis[1], worst]];
            basis = choices.Single(Surrounds);
        }
    }

    /// <summary>The center at which three sides need the same radius.</summary>
    private static RootPoint CenterOf(SideConstraint first, SideConstraint second, SideConstraint third)
    {
        (RootPoint p, RootSum alongP) = (second.Normal - first.Normal, first.Offset - second.Offset);
        (RootPoint q, RootSum alongQ) = (third.Normal - first.Normal, first.Offset - third.Offset);
        return RootSum.From(1) / p.Cross(q)
            * new RootPoint((alongP * q.Y) - (alongQ * p.Y), (alongQ * p.X) - (alongP * q.X));
    }

    /// <summary>Whether the origin is strictly inside three normals' triangle: no gap is a half turn.</summary>
    private bool Surrounds(int[] triple)
    {
        int[] order = [.. triple.Order()];
        return order[1] - order[0] < half && order[2] - order[1] < half && order[2] - order[0] > half;
    }

    private int[] Pins(RootPoint center, RootSum radius) =>
    [
        .. sides.Where(side => (side.RadiusAt(center) - radius).Sign == 0).SelectMany(side => side.Pins)
            .Distinct().Order(),
    ];
}
