using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// The measures of an edge on a hyperbola. Between the hyperbolic angles m - h and m + h, the segment has the area
/// A B G with G = sinh h cosh h - h, and about its chord's middle the moment A B N (A cosh m, B sinh m) with
/// N = G cosh h - 2/3 sinh^3 h.
/// </summary>
internal static class HyperbolaMeasure<T>
    where T : struct, IReal<T>
{
    private const double SeriesLimit = 0.25;

    public static SegmentMoments Of(HyperbolaSegment<T> branch)
    {
        (T start, T end) = (branch.Start, branch.End);
        T startCosh = Cosh(start), endCosh = Cosh(end);

        // The sinh of the difference of the angles, in the form that does not cancel.
        T whole = start.ToDouble() * end.ToDouble() > 0
            ? branch.Step * (start + end) / ((end * startCosh) + (start * endCosh))
            : (end * startCosh) - (start * endCosh);
        T cosh = ((1.0 + Cosh(whole)) * 0.5).Sqrt(), sinh = whole / (2.0 * cosh);
        if (!double.IsFinite(sinh.ToDouble() + cosh.ToDouble()))
        {
            return SegmentMoments.Unknown;
        }

        (T g, T n) = Segment(sinh, cosh);
        T area = -(branch.A * branch.B * g);
        RealPoint<T> middle = branch.Axis.Compose(branch.A * (startCosh + endCosh), branch.B * (start + end));
        RealPoint<T> moment = (area * 0.5 * branch.Chord) + (branch.A * branch.B * n / (2.0 * cosh) * middle);
        double length = Math.Max(Length(branch), branch.Chord.Length.ToDouble());

        // Some 30 roundings lead to sinh h, whose third power counts. The ends' drift sweeps thin triangles.
        double error = Math.ScaleB(Math.Abs(area.ToDouble()), 8 - T.Bits) + (branch.EndError * length);
        return SegmentMoments.From(area, moment, error, length, branch.EndError);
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

    private static double Length(HyperbolaSegment<T> branch)
    {
        (double a, double b) = (branch.A.ToDouble(), branch.B.ToDouble());
        (double start, double end) = (branch.Start.ToDouble(), branch.End.ToDouble());
        return start * end < 0
            ? Outward(a, b, 0, Math.Abs(start)) + Outward(a, b, 0, Math.Abs(end))
            : Outward(a, b, Math.Min(Math.Abs(start), Math.Abs(end)), Math.Abs(branch.Step.ToDouble()));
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
