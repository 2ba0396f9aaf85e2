namespace ExactVoronoi.Curved;

/// <summary>
/// Computes <see cref="Jet"/>s of cost differences over one box at a time. Distances are bounded in pairs. The product
/// of P = |x - a| - |x - c| and S = |x - a| + |x - c| is linear in x, and the bounds that follow from this shrink with
/// P and its gradient. So they stay tight for nearly coincident foci, on mirror lines, and along rows of collinear
/// sites.
/// </summary>
internal sealed class DifferenceBounds(FocusSet foci)
{
    private const int Remembered = 16;

    private readonly int[] known = new int[Remembered];
    private readonly FocusBounds[] bounds = new FocusBounds[Remembered];
    private int count;
    private CenteredBox box;

    public Chart Chart { get; private set; } = null!;

    public ref readonly CenteredBox Box => ref box;

    public DifferenceBounds MoveTo(Chart chart, in CenteredBox next)
    {
        (Chart, box, count) = (chart, next, 0);
        return this;
    }

    /// <summary>The first route's cost less the second's.</summary>
    public Jet Difference(Route first, Route second)
    {
        Jet jet = Distances(FocalTerms.Of(first, second));
        if (!Chart.IsRoot)
        {
            return jet + Chart.Of(first, second).Over(box);
        }

        Interval distances = jet.Value;
        jet.Value = distances + (first.Inner - second.Inner);
        if (jet.Value.Radius > 256 * distances.Radius && jet.IsLimitedByRounding(box))
        {
            (int bits, double error) = (Chart.Precision.Bits, Chart.Precision.LengthError());
            jet.Value =
                distances + (first.MultiprecisionInner(bits) - second.MultiprecisionInner(bits)).ToInterval(error);
        }

        return jet;
    }

    /// <summary>The sum of some terms, less its tangent plane at the origin unless the chart is the root.</summary>
    public Jet Distances(in FocalTerms terms)
    {
        if (terms.Count == 1)
        {
            return Term(terms.A, terms.C);
        }

        Jet jet = (Term(terms.A, terms.C) + Term(terms.B, terms.D))
            .Intersect(Term(terms.A, terms.D) + Term(terms.B, terms.C));
        double step = box.HalfX + box.HalfY, spread = CurvatureFromAfar(terms, step) * step * Interval.Up;
        (jet.SpreadX, jet.SpreadY) = (Lesser(jet.SpreadX, spread), Lesser(jet.SpreadY, spread));
        (jet.Below, jet.Above) = (Lesser(jet.Below, 0.5 * spread * step), Lesser(jet.Above, 0.5 * spread * step));
        return jet;
    }

    /// <summary>
    /// Whether the box is so far from some foci, for its size, that a <see cref="Series"/> is worth computing.
    /// </summary>
    public bool IsFarFrom(in FocalTerms terms)
    {
        bool IsFar(int focus) => Focus(focus).Length.Mid > 256 * (box.HalfX + box.HalfY);
        return IsFar(terms.A) && IsFar(terms.C) && (terms.Count == 1 || (IsFar(terms.B) && IsFar(terms.D)));
    }

    /// <summary>One term, |x - added| - |x - subtracted|, in the sense of <see cref="Distances"/>.</summary>
    public Jet Term(int added, int subtracted)
    {
        count = count > Remembered - 2 ? 0 : count;
        ref readonly FocusBounds a = ref Focus(added);
        ref readonly FocusBounds c = ref Focus(subtracted);
        Interval sum = a.Length + c.Length, sumX = a.UnitX + c.UnitX, sumY = a.UnitY + c.UnitY, inverse = 1 / sum;
        Jet jet = default;
        Interval gap, gapX, gapY;
        if (Chart.IsRoot)
        {
            Interval spanX = Interval.Rounded(foci.Points[subtracted].X - foci.Points[added].X);
            Interval spanY = Interval.Rounded(foci.Points[subtracted].Y - foci.Points[added].Y);
            jet.Value = gap = ((spanX * (a.OffsetX + c.OffsetX)) + (spanY * (a.OffsetY + c.OffsetY))) * inverse;
            jet.SlopeX = gapX = (spanX + spanX - (gap * sumX)) * inverse;
            jet.SlopeY = gapY = (spanY + spanY - (gap * sumY)) * inverse;
        }
        else
        {
            // The identities of Enclose, for the step from the origin to the center.
            (Linear plane, Linear sumPlane) = Chart.Pair(added, subtracted);
            Interval rise = plane.Change(box.X, box.Y), sumRise = sumPlane.Change(box.X, box.Y);
            Interval excess = a.Excess + c.Excess;
            jet.Value = -((rise * sumRise) + ((plane.Constant + rise) * excess)) * inverse;
            (Interval change, Interval sumChange) = (rise + jet.Value, sumRise + excess);
            jet.SlopeX =
                -((plane.SlopeX * sumChange) + (change * sumX) + (plane.Constant * (a.OffsetX + c.OffsetX))) * inverse;
            jet.SlopeY =
                -((plane.SlopeY * sumChange) + (change * sumY) + (plane.Constant * (a.OffsetY + c.OffsetY))) * inverse;
            (gap, gapX, gapY) = (plane.Constant + change, plane.SlopeX + jet.SlopeX, plane.SlopeY + jet.SlopeY);
        }

        Enclose(ref jet, a, c, new Linear(gap, gapX, gapY), new Linear(sum, sumX, sumY));
        return jet;
    }

    /// <summary>
    /// Since P S is linear, for a step h with S(h) = S + ∇S·h + e,
    /// P(h) - P - ∇P·h = -[(∇P·h)(∇S·h) + (P + ∇P·h) e] / S(h), and
    /// ∇P(h) - ∇P = -[∇P ΔS + ΔP ∇S(h) + P Δ∇S] / S(h). Each bound is the lesser of this and the two foci's own.
    /// </summary>
    /// <remarks>
    /// Intervals carry the errors at the center. Here each subtraction is of two bounds, and so is off by a rounding of
    /// itself. A result takes fewer than 16 roundings, which <see cref="Interval.Up"/> in the inverse covers. In a tiny
    /// box a product of two lengths can underflow, and the inverse would magnify what is lost.
    /// </remarks>
    private void Enclose(ref Jet jet, in FocusBounds a, in FocusBounds c, in Linear gap, in Linear sum)
    {
        (jet.Below, jet.Above) = (c.Remainder, a.Remainder);
        (jet.SpreadX, jet.SpreadY) = ((a.SpreadX + c.SpreadX) * Interval.Up, (a.SpreadY + c.SpreadY) * Interval.Up);
        double gapX = gap.SlopeX.Magnitude, gapY = gap.SlopeY.Magnitude, sumX = sum.SlopeX.Magnitude;
        double sumY = sum.SlopeY.Magnitude;
        double rise = box.MaxChange(gapX, gapY) * Interval.Up, sumRise = box.MaxChange(sumX, sumY) * Interval.Up;
        double leastSum = sum.Constant.Low - sumRise;
        if (!(leastSum > 0))
        {
            return;
        }

        double inverse = Interval.Up / leastSum, excess = a.Remainder + c.Remainder;
        double twist = (rise * sumRise) + Interval.Underflow;
        double most = gap.Constant.High + rise, least = gap.Constant.Low - rise, size = gap.Constant.Magnitude;
        jet.Below = Lesser(jet.Below, (twist + (most > 0 ? most * excess : 0)) * inverse);
        jet.Above = Lesser(jet.Above, (twist + (least < 0 ? -least * excess : 0)) * inverse);
        double change = rise + (jet.Below > jet.Above ? jet.Below : jet.Above), sumChange = sumRise + excess;
        jet.SpreadX = Lesser(
            jet.SpreadX, ((gapX * sumChange) + (change * (sumX + jet.SpreadX)) + (size * jet.SpreadX)) * inverse);
        jet.SpreadY = Lesser(
            jet.SpreadY, ((gapY * sumChange) + (change * (sumY + jet.SpreadY)) + (size * jet.SpreadY)) * inverse);
    }

    /// <summary>
    /// A bound of the second derivatives of four distances, for a far cluster in which the two terms cancel each other.
    /// They are a second difference of the distance along a - c and a - d, plus a first one along a + b - c - d. At
    /// distance R, the third derivatives of a distance are below 1.2 / R², and the fourth at most 3 / R³: at an angle t
    /// to the gradient they are -3 cos t sin² t / R² and 3 sin² t (5 cos² t - 1) / R³. The bound takes 12 roundings.
    /// </summary>
    private double CurvatureFromAfar(in FocalTerms terms, double step)
    {
        Point a = foci.Points[terms.A], b = foci.Points[terms.B], c = foci.Points[terms.C], d = foci.Points[terms.D];
        double one = Math.Abs(a.X - c.X) + Math.Abs(a.Y - c.Y), other = Math.Abs(a.X - d.X) + Math.Abs(a.Y - d.Y);
        double skew = (Interval.Rounded(a.X - c.X) + Interval.Rounded(b.X - d.X)).Magnitude +
            (Interval.Rounded(a.Y - c.Y) + Interval.Rounded(b.Y - d.Y)).Magnitude;
        double clear = Focus(terms.A).Length.Low - ((step + one + other + skew) * Interval.Up);
        return clear > 0
            ? (((3 * (one / clear) * other) + (1.2 * skew)) / clear / clear * Interval.Up) + Interval.Underflow
            : double.PositiveInfinity;
    }

    private static double Lesser(double bound, double other) => other < bound ? other : bound;

    private ref readonly FocusBounds Focus(int focus)
    {
        for (int slot = 0; slot < count; slot++)
        {
            if (known[slot] == focus)
            {
                return ref bounds[slot];
            }
        }

        count = count == Remembered ? 0 : count;
        known[count] = focus;
        double halfDiagonal =
            Math.Sqrt((box.HalfX * box.HalfX) + (box.HalfY * box.HalfY) + Interval.Underflow) * Interval.Up;
        ref FocusBounds fresh = ref bounds[count++];
        if (Chart.IsRoot)
        {
            fresh.SetInRoot(foci.Points[focus], box, halfDiagonal);
        }
        else
        {
            fresh.SetNearOrigin(Chart.Distance(focus), box, halfDiagonal);
        }

        return ref fresh;
    }
}
