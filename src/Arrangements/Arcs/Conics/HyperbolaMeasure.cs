namespace ExactVoronoi.Arcs;

/// <summary>
/// The area, moment and length of an edge on a hyperbola. Between the hyperbolic angles m - h and m + h, the segment
/// has the area A B G with G = sinh h cosh h - h. Its moment about the chord's midpoint is A B N (A cosh m, B sinh m)
/// with N = G cosh h - 2/3 sinh^3 h.
/// </summary>
internal static class HyperbolaMeasure<T>
    where T : struct, IReal<T>
{
    private const double SeriesLimit = 0.25;

    public static SegmentMoments Of(HyperbolaSegment<T> segment)
    {
        (T start, T end) = (segment.Start, segment.End);
        T startCosh = Cosh(start), endCosh = Cosh(end);

        // The sinh of the difference of the angles, in the form that does not cancel.
        T whole = start.ToDouble() * end.ToDouble() > 0
            ? segment.Step * (start + end) / ((end * startCosh) + (start * endCosh))
            : (end * startCosh) - (start * endCosh);
        T cosh = ((1.0 + Cosh(whole)) * 0.5).Sqrt(), sinh = whole / (2.0 * cosh);
        if (!double.IsFinite(sinh.ToDouble() + cosh.ToDouble()))
        {
            return SegmentMoments.Unknown;
        }

        (T g, T n) = Segment(sinh, cosh);
        T area = -(segment.A * segment.B * g);
        RealPoint<T> middle = segment.Axis.Compose(segment.A * (startCosh + endCosh), segment.B * (start + end));
        RealPoint<T> moment = (area * 0.5 * segment.Chord) + (segment.A * segment.B * n / (2.0 * cosh) * middle);
        double length = Math.Max(Length(segment), segment.Chord.Length.ToDouble());

        // In roundings: Start, End and Step have at most 12 each, their cosh 15, the whole angle's sinh 56, and sinh h
        // 75. G grows no faster than the third power of that. Its series adds 10, a halving 8 on the share that it
        // passes on, and A B 12. That is below 300. Moving an end by its error sweeps a thin triangle.
        double error =
            Math.ScaleB(Math.Abs(area.ToDouble()), 10 - T.Bits) + (segment.EndError * (length + segment.EndError))
            + (Interval.Underflow * Math.Abs((segment.A * segment.B).ToDouble()));
        return SegmentMoments.From(area, moment, error, length, segment.EndError);
    }

    private static T Cosh(T sinh) => (1.0 + (sinh * sinh)).Sqrt();

    /// <summary>G and N, without logarithms, which are not the same on every machine.</summary>
    private static (T G, T N) Segment(T sinh, T cosh)
    {
        T square = sinh * sinh, parabola = square * sinh * 2.0 / 3.0, rise = square / (cosh + 1.0);
        if (Math.Abs(sinh.ToDouble()) > SeriesLimit)
        {
            // A segment is a triangle and two segments of half the angle.
            T halfCosh = ((1.0 + cosh) * 0.5).Sqrt();
            T g = (sinh * rise) + (2.0 * Segment(sinh / (2.0 * halfCosh), halfCosh).G);
            return (g, (g * cosh) - parabola);
        }

        // G is the integral of 2 s^2 / sqrt(1 + s^2), expanded by the binomial series.
        T excess = default, power = 1.0;
        double negligible = Math.ScaleB(square.ToDouble(), -T.Bits);
        for (int k = 1; Math.Abs(power.ToDouble()) > negligible; k++)
        {
            power = power * square * (0.5 - k) / k;
            excess += power * 3.0 / ((2 * k) + 3.0);
        }

        return (parabola * (1.0 + excess), parabola * (rise + (cosh * excess)));
    }

    private static double Length(HyperbolaSegment<T> segment)
    {
        (double a, double b) = (segment.A.ToDouble(), segment.B.ToDouble());
        (double start, double end) = (segment.Start.ToDouble(), segment.End.ToDouble());
        return start * end < 0
            ? Outward(a, b, 0, Math.Abs(start)) + Outward(a, b, 0, Math.Abs(end))
            : Outward(a, b, Math.Min(Math.Abs(start), Math.Abs(end)), Math.Abs(segment.Step.ToDouble()));
    }

    /// <summary>
    /// The integral of sqrt(b^2 + a^2 s^2 / (1 + s^2)), whose nearest singularities are at s = ±i b / c. A panel no
    /// longer than its distance from them lies in a Bernstein ellipse of ratio 4.6, so 17 nodes give 12 digits.
    /// </summary>
    private static double Outward(double a, double b, double from, double extent)
    {
        var rule = ChebyshevRule<Binary64>.OfDegree(16);
        double length = 0, squaredGap = Math.Max(b * b / ((a * a) + (b * b)), Interval.Underflow);
        while (extent > 0 && double.IsFinite(extent))
        {
            double width = Math.Min(Math.Sqrt((from * from) + squaredGap), extent), sum = 0;
            for (int j = 0; j < rule.Nodes.Length; j++)
            {
                double s = from + (width * rule.Nodes[j].ToDouble());
                sum += rule.Weights[j].ToDouble() * Math.Sqrt((b * b) + (a * a * (s * s / (1 + (s * s)))));
            }

            (length, from, extent) = (length + (sum * width), from + width, extent - width);
        }

        return length;
    }
}
