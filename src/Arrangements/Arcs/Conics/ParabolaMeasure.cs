using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// The measures of an edge on a parabola. By Archimedes, the segment is 2/3 of its parallelogram, whose sides are the
/// chord and the sag Step^2 / 8P along the axis. Its centroid is 2/5 of the sag from the chord's middle.
/// </summary>
internal static class ParabolaMeasure
{
    public static SegmentMoments Of<T>(ParabolaSegment<T> bow)
        where T : struct, IReal<T>
    {
        T sag = bow.Step * (bow.Step / (8.0 * bow.P)), area = 2.0 * bow.Step * sag / 3.0;
        RealPoint<T> centroid = (0.5 * bow.Chord) - (2.0 * sag / 5.0 * bow.Direction.Perpendicular);
        (double start, double end, double p) = (bow.Start.ToDouble(), bow.End.ToDouble(), Math.Abs(bow.P.ToDouble()));
        double length = Math.Sign(start) * Math.Sign(end) < 0
            ? Outward(p, 0, Math.Abs(start)) + Outward(p, 0, Math.Abs(end))
            : Outward(p, Math.Min(Math.Abs(start), Math.Abs(end)), Math.Abs(bow.Step.ToDouble()));
        length = Math.Max(length, bow.Chord.Length.ToDouble());

        // Some 8 roundings lead to the step, whose third power counts. The ends' drift sweeps thin triangles.
        double error = Math.ScaleB(Math.Abs(area.ToDouble()), 6 - T.Bits) + (bow.EndError * length);
        return SegmentMoments.From(area, area * centroid, error, length, bow.EndError);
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
