using System.Runtime.CompilerServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// A four-focus curve's function at offsets p from an edge's source. Each distance enters by its change since the
/// source, |p - a| - |a| = p.(p - 2a) / (|p - a| + |a|). So the constant drops out, and the error is relative to
/// |p|, however large the coordinates or far the foci.
/// </summary>
internal sealed class LocalFunction<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative error of one operation.</summary>
    public static readonly double Roundoff = Math.ScaleB(1, -T.Bits);

    // Each of four terms is at most |p| and takes about eight roundings, which rarely add up to more than two.
    // So this is an estimate, not a bound: fit for placing points on a finished edge, never for deciding topology.
    private const int Roundings = 16;

    // Offsets below this have squares that lose digits to underflow.
    private const double Tiny = 1e-134;

    private readonly Focus a, b, c, d;
    private readonly T atSource;
    private readonly double sourceNoise;

    public LocalFunction(FourFocusCurve curve, Fix source)
    {
        (a, b, c, d) = (new(curve.A, source), new(curve.B, source), new(curve.C, source), new(curve.D, source));
        if (source.MergedRadius is not null)
        {
            atSource = T.From(curve.Evaluate(source.Point).Approximate(T.Bits));
        }

        // The function is not quite zero at an approximate source.
        Reading reading = At(default);
        double slope = Math.Min(4, reading.Gradient.Size + reading.GradientError(source.Error));
        sourceNoise = (source.Error * slope) + (4 * Roundoff * (Math.Abs(atSource.ToDouble()) + Tiny));
    }

    public Reading At(RealPoint<T> offset)
    {
        double bend = 0;
        T added = a.Change(offset, out RealPoint<T> fromA, ref bend)
            + b.Change(offset, out RealPoint<T> fromB, ref bend);
        T taken = c.Change(offset, out RealPoint<T> fromC, ref bend)
            + d.Change(offset, out RealPoint<T> fromD, ref bend);
        double noise = (Roundings * Roundoff * offset.Size) + sourceNoise;
        return new Reading(added - taken + atSource, noise, fromA + fromB - (fromC + fromD), bend);
    }

    /// <inheritdoc cref="QuickFunction.Reading"/>
    internal readonly record struct Reading(T Value, double Noise, RealPoint<T> Gradient, double Bend)
    {
        /// <summary>The error of the gradient at a point that is itself off by a distance.</summary>
        public double GradientError(double distance) =>
            (Roundings * Roundoff) + (double.IsFinite(Bend) ? Bend * distance : 4);
    }

    private readonly struct Focus
    {
        private readonly RealPoint<T> place;
        private readonly T distance;

        public Focus(RationalPoint focus, Fix source)
        {
            place = RealPoint<T>.From(focus.ToDyadic(4 * T.Bits) - source.Point);
            distance = place.Length;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Change(RealPoint<T> offset, out RealPoint<T> direction, ref double bend)
        {
            RealPoint<T> away = offset - place;
            T length = away.Length;
            if (length.ToDouble() == 0)
            {
                (direction, bend) = (default, double.PositiveInfinity);
                return -distance;
            }

            T inverse = 1.0 / length;
            direction = inverse * away;
            bend += 2 * inverse.ToDouble();
            return offset.Dot(away - place) / (length + distance);
        }
    }
}
