using System.Runtime.CompilerServices;

namespace ExactVoronoi.Arcs;

/// <summary>
/// A four-focus curve's function at offsets p from an edge's source. Each distance enters by its change since the
/// source, |p - a| - |a| = p.(p - 2a) / (|p - a| + |a|). So the constant drops out, and the error is relative to |p|,
/// even for large coordinates or distant foci.
/// </summary>
internal sealed class SourceFunction<T> : LocalFunction<T>
    where T : struct, IReal<T>
{
    // Offsets below this have squares that lose digits to underflow.
    private const double Tiny = 1e-134;

    private readonly Focus a, b, c, d;
    private readonly T atSource;
    private readonly double sourceError, reach;

    /// <param name="curve">The curve.</param>
    /// <param name="source">The edge's source.</param>
    /// <param name="reach">About the size of the largest offset.</param>
    public SourceFunction(FourFocusCurve curve, VertexEnclosure source, double reach)
    {
        this.reach = reach;
        (a, b, c, d) = (new(curve.A, source), new(curve.B, source), new(curve.C, source), new(curve.D, source));
        if (source.MergedRadius is not null)
        {
            atSource = T.From(curve.Evaluate(source.Point).Approximate(T.Bits));
        }

        // The function is not quite zero at an approximate source.
        Reading reading = At(default);
        double slope = Math.Min(4, reading.Gradient.Size + reading.GradientErrorWithin(source.Error));
        sourceError = (source.Error * slope) + (4 * Roundoff * (Math.Abs(atSource.ToDouble()) + Tiny));
    }

    public override Reading At(RealPoint<T> offset)
    {
        double lipschitz = 0;
        T added = a.Change(offset, out RealPoint<T> fromA, ref lipschitz)
            + b.Change(offset, out RealPoint<T> fromB, ref lipschitz);
        T taken = c.Change(offset, out RealPoint<T> fromC, ref lipschitz)
            + d.Change(offset, out RealPoint<T> fromD, ref lipschitz);
        double valueError = (Roundings * Roundoff * offset.Size) + sourceError;
        return new Reading(
            added - taken + atSource, valueError, fromA + fromB - (fromC + fromD), Roundings * Roundoff, lipschitz);
    }

    /// <summary>Expands only in multiprecision, which is a hundred times slower than double-doubles.</summary>
    public override LocalFunction<DoubleDouble>? Expand(RealPoint<T> origin, RealPoint<T> axis)
    {
        if (T.Bits <= DoubleDouble.Bits)
        {
            return null;
        }

        var foci = new (DoubleDouble, RealPoint<DoubleDouble>)[4];
        (T value, RealPoint<T> gradient, double size) = (atSource, default, origin.Size);
        ReadOnlySpan<Focus> all = [a, b, c, d];
        for (int i = 0; i < all.Length; i++)
        {
            RealPoint<T> away = origin - all[i].Position;
            T length = away.Length;

            // At the focus itself any unit vector serves.
            RealPoint<T> unit = length.ToDouble() == 0 ? new(1.0, default)
                : 1.0 / length * new RealPoint<T>(axis.Dot(away), axis.Cross(away));
            (value, gradient) = i < 2
                ? (value + (length - all[i].Distance), gradient + unit)
                : (value - (length - all[i].Distance), gradient - unit);
            foci[i] = (DoubleDouble.From(length.ToDyadic()), RealPoint<DoubleDouble>.From(unit.ToDyadic()));
            size += length.ToDouble() + all[i].Distance.ToDouble();
        }

        return new ExpandedFunction(
            DoubleDouble.From(value.ToDyadic()),
            RealPoint<DoubleDouble>.From(gradient.ToDyadic()),
            sourceError + (Roundings * Roundoff * (size + reach)),
            foci);
    }

    private readonly struct Focus
    {
        public Focus(RationalPoint focus, VertexEnclosure source)
        {
            Position = RealPoint<T>.From(focus.ToDyadic(4 * T.Bits) - source.Point);
            Distance = Position.Length;
        }

        public RealPoint<T> Position { get; }

        public T Distance { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Change(RealPoint<T> offset, out RealPoint<T> direction, ref double lipschitz)
        {
            RealPoint<T> away = offset - Position;
            T length = away.Length;
            if (length.ToDouble() == 0)
            {
                (direction, lipschitz) = (default, double.PositiveInfinity);
                return -Distance;
            }

            T inverse = 1.0 / length;
            direction = inverse * away;
            lipschitz += 2 * inverse.ToDouble();
            return offset.Dot(away - Position) / (length + Distance);
        }
    }
}
