namespace ExactVoronoi.Curved;

/// <summary>
/// The routes that may still win in one box. It drops those that are proved to win no area there, and answers questions
/// about pairs of the rest. One thread reuses one instance for box after box.
/// </summary>
/// <remarks>
/// The stall is the number of halvings since a candidate was last dropped. Costlier tests are tried as it grows. Every
/// test is a proof, so the stall affects speed alone.
/// </remarks>
internal sealed class RouteCandidates(FocusSet foci, Outline outline)
{
    /// <summary>The most routes whose pairs and triples are all examined.</summary>
    public const int MostExamined = 24;

    private const int StallForExact = 4;

    private readonly DifferenceBounds probe = new(foci);
    private readonly Dictionary<(Route, Route), BisectorFacts> bisectors = [];
    private readonly int[] slots = new int[MostExamined];
    private (Jet Jet, long Round)[] jets = [];
    private int stride;
    private long round;
    private bool dropped;

    /// <summary>The candidates, in the tie rule's order.</summary>
    public Route[] Routes { get; private set; } = [];

    public DominanceFilter Filter { get; } = new();

    public DifferenceBounds Bounds { get; } = new(foci);

    public Chart Chart => Bounds.Chart;

    public ref readonly CenteredBox Box => ref Bounds.Box;

    /// <summary>Whether <see cref="DifferenceBounds"/> and exact facts are in use, beyond the filter.</summary>
    public bool UsesTightBounds { get; private set; }

    /// <summary>Whether the routes are few enough for <see cref="Difference"/>.</summary>
    public bool IsExaminable =>
        Routes.Length <= 1 || (UsesTightBounds ? Routes.Length <= MostExamined : Filter.HasBounds);

    /// <summary>Whether cells have begun to multiply, so that a <see cref="Series"/> is worth trying.</summary>
    public bool UsesSeries { get; set; }

    /// <summary>Whether rounding errors stood in the way of some test.</summary>
    public bool NeedsPrecision { get; set; }

    /// <summary>Starts on a box with the cheapest filter alone.</summary>
    public void Start(Chart chart, in CenteredBox box, Route[] routes)
    {
        Bounds.MoveTo(chart, box);
        (NeedsPrecision, UsesTightBounds) = (false, !chart.IsRoot);
        Restart(routes.Length > 1 && chart.IsRoot ? Filter.Undominated(routes, box) : routes);
    }

    /// <summary>Drops more routes, with the effort that the stall calls for.</summary>
    /// <param name="stall">See the class's remarks.</param>
    /// <param name="wall">The only wall in the box, if there is one and it runs right through.</param>
    public void Prune(int stall, int wall)
    {
        UsesTightBounds |= stall >= StallForExact;
        if (UsesTightBounds && Routes.Length > MostExamined)
        {
            PruneByReference();
        }

        if (UsesTightBounds && Routes.Length <= MostExamined)
        {
            DropDominated();
            DropTiedOnly(wall != Outline.NoWall && outline.IsInner(wall) ? Outline.NoWall : wall);
        }
    }

    /// <summary>The cost of route i less that of route j, for i &lt; j.</summary>
    public ref readonly Jet Difference(int i, int j)
    {
        int at = dropped ? (slots[i] * stride) + slots[j] : (i * stride) + j;
        if (jets.Length < stride * stride)
        {
            jets = new (Jet, long)[stride * stride];
        }

        if (jets[at].Round != round)
        {
            jets[at] = (UsesTightBounds ? Bound(Bounds, Routes[i], Routes[j]) : Filter.Difference(i, j), round);
        }

        return ref jets[at].Jet;
    }

    public BisectorFacts BisectorOf(int i, int j) => BisectorOf(Routes[i], Routes[j]);

    public BisectorFacts BisectorOf(Route first, Route second)
    {
        if (!bisectors.TryGetValue((first, second), out BisectorFacts? bisector))
        {
            if (bisectors.Count > 4096)
            {
                bisectors.Clear();
            }

            bisectors[(first, second)] = bisector = new BisectorFacts(first, second);
        }

        return bisector;
    }

    /// <summary>
    /// Whether the difference of two routes changes sign once at most along every line parallel to an axis.
    /// </summary>
    public bool IsMonotone(int i, int j, Axis axis) => Trend(i, j, Difference(i, j), Box, axis) != 0;

    /// <summary>
    /// If the zeros of route i less route j in the box are those of a line's function: 1 if both have the same
    /// sign, and -1 if opposite signs. Otherwise 0.
    /// </summary>
    public int SideOf(int i, int j, Line line)
    {
        if (Array.Find(BisectorOf(i, j).ZeroLines, zero => zero.Line.Coincides(line)) is not { } zero)
        {
            return 0;
        }

        // Stretch the box until every point of it reaches the line along one axis. There the difference is zero.
        Jet plane = Chart.Of(line).Over(Box);
        Axis axis = Box.Steeper(plane.SlopeX.Mid, plane.SlopeY.Mid);
        double farthest = plane.Value.Magnitude + (plane.Slope(axis.Other()).Magnitude * Box.Half(axis.Other()));
        double half = (farthest * Interval.Up / plane.Slope(axis)).Magnitude;
        CenteredBox stretched = Box.WithHalf(axis, Math.Max(half, Box.Half(axis)));
        return zero.Limit is null || Chart.Of(zero.Limit).Over(stretched).Sign(stretched) < 0
            ? Trend(i, j, Bound(Probe(stretched), Routes[i], Routes[j]), stretched, axis) * plane.Trend(axis)
            : 0;
    }

    /// <summary>Bounds over another box in the same chart. The candidates stay as they are.</summary>
    public DifferenceBounds Probe(in CenteredBox box) => probe.MoveTo(Chart, box);

    /// <summary>
    /// The route that wins throughout a point's tiny enclosure, or null if none does. This replaces the current box and
    /// candidates.
    /// </summary>
    public Route? Winner(Chart chart, in CenteredBox point, ReadOnlySpan<Route> routes)
    {
        if (chart.IsRoot && point is { HalfX: 0, HalfY: 0 } &&
            DominanceFilter.Winner(routes, point.X, point.Y) is { } clear)
        {
            return clear;
        }

        Start(chart, point, routes.ToArray());
        Prune(StallForExact, Outline.NoWall);
        for (Precision? precision = chart.Precision; Routes.Length > 1 && NeedsPrecision && precision is not null;
            precision = precision.Raised)
        {
            Start(chart.CenteredOn(point, precision), point with { X = 0, Y = 0 }, Routes);
            Prune(StallForExact, Outline.NoWall);
        }

        return Routes.Length == 1 ? Routes[0] : null;
    }

    /// <summary>
    /// The ordinary bounds, or those of a series where four foci's curvatures cancel and it is much tighter.
    /// </summary>
    private Jet Bound(DifferenceBounds over, Route first, Route second)
    {
        Jet jet = over.Difference(first, second);
        return UsesSeries && !Chart.IsRoot && 16 * jet.Remainder > jet.Variation(over.Box) && jet.Sign(over.Box) == 0 &&
            FocalTerms.Of(first, second) is { Count: 2 } terms && over.IsFarFrom(terms) &&
            Chart.SeriesOf(first, second).Over(over.Box, Chart.Precision) is { } series &&
                4 * series.Remainder < jet.Remainder
            ? series
            : jet;
    }

    /// <summary>
    /// The direction in which a difference changes sign along an axis, if it does so once at most. Else 0.
    /// </summary>
    private int Trend(int i, int j, in Jet jet, in CenteredBox box, Axis axis)
    {
        int trend = jet.Trend(axis);
        foreach (TouchLine touch in trend == 0 && UsesTightBounds ? BisectorOf(i, j).TouchLines : [])
        {
            trend = trend != 0 ? trend : touch.Over(Chart, box, jet.Value).Trend(axis);
        }

        return trend;
    }

    private void Restart(Route[] routes)
    {
        Routes = routes;
        round++;
        (stride, dropped) = (Math.Min(routes.Length, MostExamined), false);
    }

    private void Drop(int index)
    {
        for (int i = 0; !dropped && i < Routes.Length; i++)
        {
            slots[i] = i;
        }

        dropped = true;
        Array.Copy(slots, index + 1, slots, index, Routes.Length - index - 1);
        Routes = [.. Routes.AsSpan(0, index), .. Routes.AsSpan(index + 1)];
    }

    private void PruneByReference()
    {
        Route reference = Routes.Aggregate((best, next) => Bounds.Difference(next, best).Value.Mid < 0 ? next : best);
        Restart(Array.FindAll(Routes, route =>
            route == reference || Sign(route, reference, Bounds.Difference(route, reference)) <= 0));
    }

    private void DropDominated()
    {
        for (int i = 0; i < Routes.Length; i++)
        {
            for (int j = i + 1; j < Routes.Length; j++)
            {
                int sign = Sign(Routes[i], Routes[j], Difference(i, j));
                if (sign < 0)
                {
                    Drop(j--);
                }
                else if (sign > 0)
                {
                    Drop(i--);
                    break;
                }
            }
        }
    }

    /// <summary>The sign that a difference has in the whole box, except perhaps on a line. Otherwise 0.</summary>
    private int Sign(Route first, Route second, in Jet jet)
    {
        int sign = jet.Sign(Box);
        if (sign == 0)
        {
            BisectorFacts bisector = BisectorOf(first, second);
            sign = bisector.Dominance;

            // Of several touch lines, only one can be here.
            bool isLimitedByRounding = sign == 0 && bisector.TouchLines.Length > 0;
            for (int i = 0; sign == 0 && i < bisector.TouchLines.Length; i++)
            {
                Jet deflated = bisector.TouchLines[i].Over(Chart, Box, jet.Value);
                sign = deflated.Sign(Box);
                isLimitedByRounding &= deflated.IsLimitedByRounding(Box);
            }

            NeedsPrecision |= sign == 0 && isLimitedByRounding;
        }

        NeedsPrecision |= sign == 0 && jet.IsLimitedByRounding(Box);
        return sign;
    }

    /// <summary>
    /// Drops routes that tie with two others, or with another and the wall, along one curve and win on neither side.
    /// </summary>
    private void DropTiedOnly(int wall)
    {
        for (int i = 0; i < Routes.Length && Routes.Length > (wall == Outline.NoWall ? 2 : 1); i++)
        {
            if (IsMean(i) || LosesOnBothSides(i, wall))
            {
                Drop(i--);
            }
        }
    }

    private bool IsMean(int middle)
    {
        for (int i = 0; i < Routes.Length; i++)
        {
            for (int j = i + 1; j < Routes.Length; j++)
            {
                if (Relations.SumsAreEqual(Routes[i], Routes[j], Routes[middle], Routes[middle]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool LosesOnBothSides(int route, int wall)
    {
        BisectorFacts With(int other) => BisectorOf(Math.Min(route, other), Math.Max(route, other));
        int Loses(int other, Line line) => route < other ? SideOf(route, other, line) : -SideOf(other, route, line);

        for (int i = 0; i < Routes.Length; i++)
        {
            foreach (ZeroLine zero in i == route ? [] : With(i).ZeroLines)
            {
                if (wall != Outline.NoWall && Loses(i, outline.LineOf(wall)) < 0)
                {
                    return true;
                }

                for (int j = i + 1; j < Routes.Length; j++)
                {
                    if (j != route && Loses(j, zero.Line) is not 0 and var side && Loses(i, zero.Line) == -side)
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }
}
