namespace ExactVoronoi.Location.Covering;

/// <summary>
/// Finds the smallest circle of an A-metric, which is a polygon, around demand points with delays, by basis exchange. A
/// basis is two opposite sides of the polygon, or three whose normals surround the origin, each touching its outermost
/// point. docs/solvers.md proves that the radius rises with every exchange.
/// </summary>
internal sealed class PolygonCover
{
    private static readonly Comparer<RootSum> ByValue = Comparer<RootSum>.Create(RootSum.Compare);

    // The sides are in counterclockwise order, so side i + half is opposite side i.
    private readonly SideConstraint[] sides;
    private readonly int half;
    private readonly Metric metric;
    private readonly CancellationToken token;

    public PolygonCover(Metric metric, DemandPoints demand, BuildOptions options, ProgressMeter progress)
    {
        (this.metric, token) = (metric, options.CancellationToken);
        (sides, half) = (new SideConstraint[metric.Normals.Count], metric.Normals.Count / 2);
        var approx = new IntervalMetric(metric);
        Parallel.For(0, sides.Length, options.ToParallel(), side =>
        {
            sides[side] = SideConstraint.Of(metric.Normals[side], approx.Normals[side], demand, token);
            progress.Add(1.0 / sides.Length);
        });
    }

    /// <summary>
    /// Takes the widest pair of opposite sides, and slides the circle between them to cover the rest.
    /// </summary>
    public SmallestCover Solve()
    {
        int widest = Enumerable.Range(0, half).MaxBy(side => sides[side].Offset + sides[side + half].Offset, ByValue);
        SideConstraint tight = sides[widest];
        RootSum radius = (tight.Offset + sides[widest + half].Offset).Times(0.5);

        // The possible centers are start + t along. The sides that follow the first of the pair bound t from above, and
        // those that follow its opposite bound t from below.
        RootPoint start = (radius - tight.Offset) * metric.Corners[widest];
        RootPoint along = new(-tight.Normal.Y, tight.Normal.X);
        (int Side, RootSum At) high = Limits(widest).MinBy(limit => limit.At, ByValue);
        (int Side, RootSum At) low = Limits(widest + half).MaxBy(limit => limit.At, ByValue);
        int lengthSign = (high.At - low.At).Sign;
        if (lengthSign < 0)
        {
            int[] first = [widest, high.Side, low.Side];
            return Exchange(Surrounds(first) ? first : [widest + half, high.Side, low.Side]);
        }

        RootPoint center = start + ((low.At + high.At).Times(0.5) * along);
        RootPoint[] ends = lengthSign == 0 ? [center] : [start + (low.At * along), start + (high.At * along)];
        ends = [.. ends.OrderBy(end => end.X, ByValue).ThenBy(end => end.Y, ByValue)];
        return new SmallestCover(center, radius, ends, SupportOf(center, radius), Exchanges: 0);

        IEnumerable<(int Side, RootSum At)> Limits(int after) =>
            from step in Enumerable.Range(1, half - 1)
            let side = (after + step) % sides.Length
            select (side, (radius - sides[side].RadiusAt(start)) / sides[side].Normal.Dot(along));
    }

    /// <summary>Repeatedly adds the most violated side, and drops the one side whose removal leaves a basis.</summary>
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
                return new SmallestCover(center, radius, [center], SupportOf(center, radius), exchanges);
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

    private int[] SupportOf(RootPoint center, RootSum radius) =>
    [
        .. sides.Where(side => (side.RadiusAt(center) - radius).Sign == 0).SelectMany(side => side.Support)
            .Distinct().Order(),
    ];
}
