namespace ExactVoronoi.Intersecting;

/// <summary>The pairs of pieces whose common part follows from their definitions alone.</summary>
internal static class Overlaps
{
    /// <summary>The common part, or null if the curves must be solved for it.</summary>
    public static PieceSet? Of(CurvePiece first, CurvePiece second) => (first.Curve, second.Curve) switch
    {
        (Line a, Line b) => a.Coincides(b) ? OnOneLine(first, second) : null,
        (Line line, var curve) => IsMirror(line, curve) ? new PieceSet([first], []) : null,
        (_, Line) => Of(second, first),
        var (a, b) when CurveTraits.Of(a).NewCarrier() is { } one && CurveTraits.Of(b).NewCarrier() is { } other =>
            one.Key.Equals(other.Key) && one.Coincides(other) ? new([first], []) : null,
        var (a, b) => (AreEqual(a, b) ?? AreEqual(a, b.Reversed())) is { } equal ? new(equal ? [first] : [], []) : null,
    };

    /// <summary>
    /// Whether two curves with the same foci on the same sides also have the same constant. Null if their foci differ.
    /// </summary>
    private static bool? AreEqual(Curve first, Curve second)
    {
        (FocalForm a, FocalForm b) = (CurveTraits.FunctionOf(first), CurveTraits.FunctionOf(second));
        static HashSet<(RationalPoint, int)> Sides(FocalForm form) =>
            [.. form.Foci.Select((focus, i) => (focus, i % 2))];
        return a.Foci.Length == b.Foci.Length && Sides(a).SetEquals(Sides(b))
            ? (a.Difference - b.Difference).Sign == 0
            : null;
    }

    /// <summary>
    /// Whether a line is part of a four-focus curve because it reflects the left foci onto the right ones.
    /// </summary>
    private static bool IsMirror(Line line, Curve curve)
    {
        bool Mirrors(RationalPoint left, RationalPoint right) => line.Coincides(Line.Bisector(left, right));
        return curve is FourFocusCurve { Difference.Sign: 0 } four
            && ((Mirrors(four.A, four.C) && Mirrors(four.B, four.D))
                || (Mirrors(four.A, four.D) && Mirrors(four.B, four.C)));
    }

    /// <summary>The ends of the common part are those ends of one piece that are on the other.</summary>
    private static PieceSet OnOneLine(CurvePiece first, CurvePiece second)
    {
        bool IsCommon(RationalPoint point) => PieceSet.Contains(first, point) && PieceSet.Contains(second, point);
        RationalPoint[] ends = [.. PieceSet.EndsOf(first).Concat(PieceSet.EndsOf(second)).Where(IsCommon).Distinct()];
        if (ends is [var start, var end])
        {
            return new PieceSet([CurvePiece.Straight(start, end, hasEnd: true)], []);
        }

        // A common part with one end is a point, unless it is a whole ray. One with no end is empty, unless it is a
        // whole line.
        bool Covers(CurvePiece outer, CurvePiece inner) =>
            outer.Start is null || (inner is { Start: { } from, End: null }
            && outer.End is null && PieceSet.Contains(outer, from.Value)
            && ((Line)outer.Curve).Normal.Dot(((Line)inner.Curve).Normal).Sign > 0);
        return Covers(second, first) ? new([first], []) : Covers(first, second) ? new([second], []) : new([], ends);
    }
}
