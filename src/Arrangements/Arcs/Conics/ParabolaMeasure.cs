namespace ExactVoronoi.Arcs;

/// <summary>
/// The area, moment and length of an edge on a parabola. By Archimedes, the segment is 2/3 of the parallelogram whose
/// sides are the chord and the sag Step^2 / 8P along the axis. Its centroid is 2/5 of the sag away from the chord's
/// midpoint.
/// </summary>
internal static class ParabolaMeasure
{
    public static SegmentMoments Of<T>(ParabolaSegment<T> segment)
        where T : struct, IReal<T>
    {
        T sag = segment.Step * (segment.Step / (8.0 * segment.P)), area = 2.0 * segment.Step * sag / 3.0;
        RealPoint<T> centroid = (0.5 * segment.Chord) - (2.0 * sag / 5.0 * segment.Direction.Perpendicular);
        (double start, double end) = (segment.Start.ToDouble(), segment.End.ToDouble());
        double p = Math.Abs(segment.P.ToDouble());
        double length = Math.Sign(start) * Math.Sign(end) < 0
            ? Outward(p, 0, Math.Abs(start)) + Outward(p, 0, Math.Abs(end))
            : Outward(p, Math.Min(Math.Abs(start), Math.Abs(end)), Math.Abs(segment.Step.ToDouble()));
        length = Math.Max(length, segment.Chord.Length.ToDouble());

        // The step has about 8 roundings, and the area depends on its third power. Moving an end by its error sweeps a
        // thin triangle.
        double error = Math.ScaleB(Math.Abs(area.ToDouble()), 6 - T.Bits)
            + (segment.EndError * (length + segment.EndError));
        return SegmentMoments.From(area, area * centroid, error, length, segment.EndError);
    }

    /// <summary>
    /// With s = p sinh t, the length from t to u is p/2 (cosh(u + t) sinh(u - t) + u - t). On one arm no term is
    /// negative, and sinh(u - t) has a form that does not cancel.
    /// </summary>
    private static double Outward(double p, double from, double extent)
    {
        (double near, double far) = (from / p, (from + extent) / p);
        (double nearCosh, double farCosh) = (Cosh(near), Cosh(far));
        double sinh = far == 0 ? 0 : extent / p * ((near + far) / ((far * nearCosh) + (near * farCosh)));
        return 0.5 * p * ((((nearCosh * farCosh) + (near * far)) * sinh) + Asinh(sinh));
    }

    private static double Cosh(double sinh) => sinh > 1e9 ? sinh : Math.Sqrt(1 + (sinh * sinh));

    /// <summary>By halving the angle and a series, since logarithms are not the same on every machine.</summary>
    private static double Asinh(double sinh)
    {
        if (sinh > 0.01 && double.IsFinite(sinh))
        {
            return 2 * Asinh(sinh / Math.Sqrt(2 * (1 + Cosh(sinh))));
        }

        double square = sinh * sinh;
        return sinh * (1 - (square * ((1.0 / 6) - (square * ((3.0 / 40) - (square * 5 / 112))))));
    }
}
