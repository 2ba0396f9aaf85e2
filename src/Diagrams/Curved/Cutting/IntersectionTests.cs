namespace ExactVoronoi.Curved;

/// <summary>
/// Bounds the number of points in the candidates' box at which two curves intersect: none, at most one, or unknown. It
/// records nothing. <see cref="LeafTest"/> uses the verdict as the uniqueness half of a vertex's proof. If the verdict
/// is unknown, the cell is cut.
/// </summary>
/// <remarks>
/// Let the curves be g = 0 and h = 0. They do not intersect if some combination p g + q h has one sign in the whole
/// box. They intersect at most once if the determinant of their gradients' ranges excludes zero. Adding a multiple of
/// one function to the other keeps the common zeros, so ever costlier combinations are tried, in search of the tightest
/// bounds. Only <see cref="SurelyMeet"/> proves that an intersection exists.
/// </remarks>
internal sealed class IntersectionTests(RouteCandidates candidates, FocusSet foci, Outline outline)
{
    private readonly Dictionary<(Chart, object, object, Axis), (Linear Plane, Interval Factor)> eliminated = [];
    private readonly IntersectionFilter intersectionFilter = new();
    private readonly HigherContact higher = new(candidates, outline);

    /// <summary>How often three routes can tie, and the two of their three equations that were examined.</summary>
    public IntersectionVerdict Examine(int i, int j, int k, out Equation first, out Equation second)
    {
        if (!candidates.UsesTightBounds)
        {
            (first, second) = (new(i, j), new(i, k));
            return intersectionFilter.Examine(candidates.Filter[i], candidates.Filter[j], candidates.Filter[k]);
        }

        (first, second) = LeastVarying(i, j, k);
        return Examine(first, second);
    }

    /// <summary>
    /// The two equations of three routes that vary least, so that a tiny difference is not lost in a sum.
    /// </summary>
    private (Equation First, Equation Second) LeastVarying(int i, int j, int k)
    {
        (Equation a, Equation b, Equation c) = (new(i, j), new(i, k), new(j, k));
        double Size(Equation equation) => candidates.Difference(equation.I, equation.J).Variation(candidates.Box);
        (double sizeA, double sizeB, double sizeC) = (Size(a), Size(b), Size(c));
        return sizeC >= sizeA && sizeC >= sizeB ? (sizeA <= sizeB ? (a, b) : (b, a))
            : sizeB >= sizeA ? (sizeA <= sizeC ? (a, c) : (c, a))
            : sizeB <= sizeC ? (b, c) : (c, b);
    }

    /// <param name="first">A difference of routes.</param>
    /// <param name="second">Another, or a wall.</param>
    public IntersectionVerdict Examine(Equation first, Equation second)
    {
        Jet one = first.In(candidates), other = second.In(candidates);
        IntersectionVerdict verdict = Examine(one, other);
        if (verdict == IntersectionVerdict.Never || !candidates.UsesTightBounds)
        {
            return verdict;
        }

        Axis axis = candidates.Box.Steeper(one.SlopeX.Mid, one.SlopeY.Mid);
        double ratio = other.Slope(axis).Mid / one.Slope(axis).Mid;
        Jet rest = other.Eliminate(one, axis);
        if (!candidates.Chart.IsRoot && EliminateAtOrigin(first, second, axis) is var (atOrigin, _))
        {
            verdict = Stronger(verdict, Examine(one, atOrigin));
            rest = atOrigin.Eliminate(one, axis);
        }

        if (verdict != IntersectionVerdict.Never && !second.IsWall && IsNearOne(ratio))
        {
            verdict = Stronger(verdict, Examine(one, Regroup(first, second, -Math.Sign(ratio))));
        }

        if (verdict == IntersectionVerdict.Unknown && AreApartBeyondTouching(first, second, one, other))
        {
            return IntersectionVerdict.Never;
        }

        if (verdict == IntersectionVerdict.Unknown && candidates.UsesSeries &&
            higher.Examine(first, second, axis) is var (series, left, _))
        {
            (verdict, rest) = (Examine(series, left), left.Eliminate(series, axis));
        }

        candidates.NeedsPrecision |= verdict != IntersectionVerdict.Never && rest.IsLimitedByRounding(candidates.Box);
        return verdict;
    }

    /// <summary>
    /// The sign, if it is the same in the whole box, of the second function less a multiple of the first. The factor
    /// has the sign of the ratio of their slopes along an axis, and is near it.
    /// </summary>
    public int SignOfRest(Equation first, Equation second, Axis axis)
    {
        Jet one = first.In(candidates), other = second.In(candidates);
        double ratio = other.Slope(axis).Mid / one.Slope(axis).Mid;
        bool isLimitedByRounding = false;
        int SignOf(in Jet jet, Interval factor)
        {
            Jet rest = jet.Eliminate(one, axis);
            isLimitedByRounding = rest.IsLimitedByRounding(candidates.Box);
            Interval total = factor - (jet.Slope(axis).Mid / one.Slope(axis).Mid);
            return total.Sign * ratio < 0 ? rest.Sign(candidates.Box) : 0;
        }

        int sign = SignOf(other, 0);
        if (sign == 0 && !candidates.Chart.IsRoot && EliminateAtOrigin(first, second, axis) is var (atOrigin, factor))
        {
            sign = SignOf(atOrigin, factor);
        }

        if (sign == 0 && candidates.UsesTightBounds && !second.IsWall && IsNearOne(ratio))
        {
            sign = SignOf(Regroup(first, second, -Math.Sign(ratio)), -Math.Sign(ratio));
        }

        if (sign == 0 && candidates.UsesSeries && higher.Examine(first, second, axis) is var (series, left, multiple))
        {
            one = series;
            sign = SignOf(left, multiple);
        }

        candidates.NeedsPrecision |= sign == 0 && isLimitedByRounding;
        return sign;
    }

    /// <summary>
    /// Whether two curves surely meet in the box, by Miranda's theorem for two combinations of their functions.
    /// </summary>
    public bool SurelyMeet(in Jet one, in Jet other)
    {
        CenteredBox box = candidates.Box;
        bool ChangesSignAlong(Axis axis, in Jet jet)
        {
            double rest = jet.Value.Magnitude + jet.Remainder + (jet.Slope(axis).Radius * box.Half(axis)) +
                (jet.Slope(axis.Other()).Magnitude * box.Half(axis.Other()));
            return Math.Abs(jet.Slope(axis).Mid) * box.Half(axis) > 2 * rest;
        }

        return Jet.AreTransversal(one, other) && ChangesSignAlong(Axis.X, Without(Axis.Y, one, other)) &&
            ChangesSignAlong(Axis.Y, Without(Axis.X, one, other));
    }

    private static bool IsNearOne(double ratio) => Math.Abs(Math.Abs(ratio) - 1) < 1.0 / 16;

    private static IntersectionVerdict Stronger(IntersectionVerdict known, IntersectionVerdict next) =>
        known == IntersectionVerdict.Never || next == IntersectionVerdict.Unknown ? known : next;

    /// <summary>The combination of two functions that has no slope along an axis at the center.</summary>
    private static Jet Without(Axis axis, in Jet one, in Jet other) =>
        (other.Slope(axis).Mid * one) + (-one.Slope(axis).Mid * other);

    private IntersectionVerdict Examine(in Jet one, in Jet other) =>
        Without(Axis.X, one, other).Sign(candidates.Box) != 0 || Without(Axis.Y, one, other).Sign(candidates.Box) != 0
            ? IntersectionVerdict.Never
        : Jet.AreTransversal(one, other) ? IntersectionVerdict.Once
        : IntersectionVerdict.Unknown;

    /// <summary>
    /// Whether the curves are disjoint once double zeros are divided out. A line on which a function touches zero
    /// without changing sign is no edge, so another curve may cross it or run along it.
    /// </summary>
    private bool AreApartBeyondTouching(Equation first, Equation second, Jet one, Jet other)
    {
        Jet[] Deflated(Equation equation, Jet plain) => equation.IsWall ? [] : Array.ConvertAll(
            candidates.BisectorOf(equation.I, equation.J).TouchLines,
            touch => touch.Over(candidates.Chart, candidates.Box, plain.Value));
        (Jet[] ones, Jet[] others) = (Deflated(first, one), Deflated(second, other));
        return ones.Length + others.Length > 0 &&
            ones.Append(one).Any(a => others.Append(other).Any(b => Examine(a, b) == IntersectionVerdict.Never));
    }

    private Tangent TangentOf(Equation equation) => equation.IsWall
        ? candidates.Chart.TangentOf(outline.LineOf(equation.Wall))
        : candidates.Chart.TangentOf(candidates.Routes[equation.I], candidates.Routes[equation.J]);

    /// <summary>
    /// The second function less the multiple of the first that, at full precision, cancels its slope along an axis.
    /// </summary>
    private (Jet Jet, Interval Factor)? EliminateAtOrigin(Equation first, Equation second, Axis axis)
    {
        (Chart, object, object, Axis) key =
            (candidates.Chart, first.Key(candidates, outline), second.Key(candidates, outline), axis);
        if (!eliminated.TryGetValue(key, out (Linear Plane, Interval Factor) known))
        {
            Tangent one = TangentOf(first), other = TangentOf(second);
            Precision precision = candidates.Chart.Precision;
            if (one.Slope(axis).Sign == 0)
            {
                return null;
            }

            if (eliminated.Count > 4096)
            {
                eliminated.Clear();
            }

            Dyadic factor = -Dyadic.Divide(other.Slope(axis), one.Slope(axis), precision.Bits);
            Interval rounded = factor.ToInterval();
            eliminated[key] = known = ((other + (factor * one)).Round(precision, 1 + rounded.Magnitude), rounded);
        }

        DifferenceBounds bounds = candidates.Bounds;
        Jet jet = known.Plane.Over(candidates.Box) + (known.Factor * bounds.Distances(first.Terms(candidates)));
        return (second.IsWall ? jet : jet + bounds.Distances(second.Terms(candidates)), known.Factor);
    }

    /// <summary>
    /// The second function plus or minus the first, with the foci paired anew, nearest together. Between two clusters
    /// one cost can be almost the mean of two others, and only this pairing gives a tight bound of the small
    /// difference.
    /// </summary>
    private Jet Regroup(Equation first, Equation second, int sign)
    {
        Route[] routes = candidates.Routes;
        (Route gained, Route lost) = sign > 0 ? (routes[first.I], routes[first.J]) : (routes[first.J], routes[first.I]);
        List<int> added = [routes[second.I].First, routes[second.I].Last, gained.First, gained.Last];
        List<int> subtracted = [routes[second.J].First, routes[second.J].Last, lost.First, lost.Last];
        added.RemoveAll(subtracted.Remove);

        (Chart chart, int bits) = (candidates.Chart, candidates.Chart.Precision.Bits);
        Tangent plane = chart.IsRoot
            ? new Tangent(routes[second.I].MultiprecisionInner(bits) - routes[second.J].MultiprecisionInner(bits) +
                gained.MultiprecisionInner(bits) - lost.MultiprecisionInner(bits), default)
            : TangentOf(second) + chart.TangentOf(gained, lost);
        Jet jet = plane.Round(chart.Precision).Over(candidates.Box);
        while (added.Count > 0)
        {
            (int a, int c) =
                added.SelectMany(_ => subtracted, (a, c) => (a, c)).MinBy(pair => foci.Distance(pair.a, pair.c).Mid);
            jet += candidates.Bounds.Term(a, c);
            added.Remove(a);
            subtracted.Remove(c);
        }

        return jet;
    }
}
