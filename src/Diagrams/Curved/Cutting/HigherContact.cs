namespace ExactVoronoi.Curved;

/// <summary>
/// The costliest test of two curves, on their <see cref="Series"/>. It is for curves that touch with equal curvature,
/// near which the ordinary bounds would need ever more cells.
/// </summary>
internal sealed class HigherContact(RouteCandidates candidates, Outline outline)
{
    private readonly Dictionary<(Chart, object, object, Axis), (Series One, Series Left, Interval Factor)> known = [];

    /// <summary>
    /// Bounds of the first function, and of the second plus the multiple of the first that cancels its slope along an
    /// axis at the origin. Null if the box is too large, or needs a chart of its own, which it then requests through
    /// <see cref="RouteCandidates.NeedsPrecision"/>.
    /// </summary>
    public (Jet One, Jet Left, Interval Factor)? Examine(Equation first, Equation second, Axis axis)
    {
        if (!IsFarFromFoci(first) || !IsFarFromFoci(second))
        {
            return null;
        }

        (Chart chart, CenteredBox box) = (candidates.Chart, candidates.Box);
        if (!chart.IsRoot && Expand(first, second, axis) is var (one, left, factor) &&
            one.Over(box, chart.Precision) is { } oneJet && left.Over(box, chart.Precision) is { } leftJet)
        {
            return (oneJet, leftJet, factor);
        }

        candidates.NeedsPrecision = true;
        return null;
    }

    private bool IsFarFromFoci(Equation equation) =>
        equation.IsWall || candidates.Bounds.IsFarFrom(equation.Terms(candidates));

    private (Series One, Series Left, Interval Factor)? Expand(Equation first, Equation second, Axis axis)
    {
        (Chart, object, object, Axis) key =
            (candidates.Chart, first.Key(candidates, outline), second.Key(candidates, outline), axis);
        if (known.TryGetValue(key, out (Series, Series, Interval) found))
        {
            return found;
        }

        if (known.Count > 256)
        {
            known.Clear();
        }

        (Series one, Series two) = (SeriesOf(first), SeriesOf(second));
        if (one.Slope(axis).Sign == 0)
        {
            return null;
        }

        Dyadic factor = -Dyadic.Divide(two.Slope(axis), one.Slope(axis), candidates.Chart.Precision.Bits);
        return known[key] = (one, two.Plus(factor, one), factor.ToInterval());
    }

    private Series SeriesOf(Equation equation) => equation.IsWall
        ? Series.Of(candidates.Chart.TangentOf(outline.LineOf(equation.Wall)))
        : candidates.Chart.SeriesOf(candidates.Routes[equation.I], candidates.Routes[equation.J]);
}
