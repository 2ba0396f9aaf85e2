using Vector = ExactVoronoi.RealPoint<ExactVoronoi.Numerics.Binary64>;

namespace ExactVoronoi.Arcs;

/// <summary>
/// Fits cubic Bezier spans that share the curve's points and tangents at their ends. A span is halved until it turns
/// little, so that it and the curve are graphs over its chord, and samples of the curve are within half the tolerance.
/// </summary>
internal sealed class CubicFit(EdgePath edge, double tolerance)
{
    private const int Samples = 12;
    private const int MaxDepth = 48;

    /// <summary>The cosine of 30 degrees.</summary>
    private const double Straightness = 0.866;

    /// <summary>A bound on the error of <see cref="EdgePath.PointAt"/>, relative to the coordinates.</summary>
    private const double RelativeError = 1e-13;

    private readonly List<Point> controls = [edge.Source];

    public List<Point> Fit()
    {
        Fit(0, 1, 0);
        return controls;
    }

    private static Vector At(Vector[] span, double u)
    {
        double v = 1 - u;
        return (3 * v * v * u * span[1]) + (3 * v * u * u * span[2]) + (u * u * u * span[3]);
    }

    /// <summary>
    /// The distance from a point to the point of the span with the same projection on the chord. The span starts at the
    /// origin.
    /// </summary>
    private static double Deviation(Vector[] span, Vector point)
    {
        (double low, double high) = (0, 1);
        for (int step = 0; step < 52; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = (At(span, middle) - point).Dot(span[3]).ToDouble() < 0 ? (middle, high) : (low, middle);
        }

        return (At(span, low) - point).Length.ToDouble();
    }

    private void Fit(double from, double to, int depth)
    {
        Vector start = ConicSpans.VectorOf(controls[^1]);
        Point end = edge.PointAt(to);
        Vector chord = ConicSpans.VectorOf(end) - start;
        Vector leaving = ConicSpans.VectorOf(edge.TangentAt(from));
        Vector arriving = ConicSpans.VectorOf(edge.TangentAt(to));
        double length = chord.Length.ToDouble();
        double allowed = Math.Max(tolerance / 2, RelativeError * (start.Size + length));

        // Where the curve has a corner, as at a site, halving ends with a straight span.
        bool smooth = Math.Min(leaving.Dot(chord).ToDouble(), arriving.Dot(chord).ToDouble()) > Straightness * length;
        Vector[] span = smooth
            ? [default, length / 3 * leaving, chord - (length / 3 * arriving), chord]
            : [default, 1.0 / 3 * chord, 2.0 / 3 * chord, chord];
        bool fits = Enumerable.Range(1, Samples)
            .Select(i => ConicSpans.VectorOf(edge.PointAt(from + ((to - from) * i / (Samples + 1)))) - start)
            .All(point => smooth ? Deviation(span, point) <= allowed : length + point.Size <= allowed);
        if (fits || depth == MaxDepth)
        {
            controls.AddRange([(start + span[1]).ToPoint(), (start + span[2]).ToPoint(), end]);
            return;
        }

        Fit(from, (from + to) / 2, depth + 1);
        Fit((from + to) / 2, to, depth + 1);
    }
}
