namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a hyperbola, as the points (A sqrt(1 + s^2), B s) about its center, for s from Start to End. Every
/// difference that can cancel is computed exactly. So each member is correct to a few roundings, even for a thin
/// branch, distant foci or a short edge.
/// </summary>
internal readonly struct HyperbolaSegment<T>
    where T : struct, IReal<T>
{
    public HyperbolaSegment(Hyperbola curve, VertexEnclosure source, VertexEnclosure target)
    {
        // Foci that are doubles stay exact. Others need twice the bits of the thinnest branch that doubles can hold,
        // and then their rounding is far below one of T in every member.
        int bits = (4 * T.Bits) + 2048;
        DyadicPoint left = curve.Left.ToDyadic(bits), right = curve.Right.ToDyadic(bits);
        DyadicPoint span = right - left, center = 0.5 * (left + right);
        (A, B, bool areKnown) = SemiAxes(curve.Difference, span.Dot(span));
        var axis = RealPoint<T>.From(span);
        T width = axis.Length;
        Axis = 1.0 / width * axis;
        Chord = RealPoint<T>.From(target.Point - source.Point);
        Start = Locate(source, span, center, width);
        End = Locate(target, span, center, width);
        EndError = areKnown
            ? (source.Error + target.Error) * (1 + Math.Abs(A.ToDouble() / B.ToDouble()))
            : double.PositiveInfinity;
        if (source.MergedRadius is null && target.MergedRadius is null)
        {
            Step = T.From(span.Cross(target.Point - source.Point)) / (width * B);
            return;
        }

        (Start, End) = Shortest(Places(source, Start), Places(target, End));
        Step = End - Start;
        EndError += Math.ScaleB(width.ToDouble() * (Math.Abs(Start.ToDouble()) + Math.Abs(End.ToDouble())), 3 - T.Bits);
    }

    /// <summary>Half the curve's difference, with its sign.</summary>
    public T A { get; }

    public T B { get; }

    /// <summary>The unit vector from the left focus to the right one.</summary>
    public RealPoint<T> Axis { get; }

    public RealPoint<T> Chord { get; }

    public T Start { get; }

    public T End { get; }

    /// <summary>End - Start, computed without cancellation.</summary>
    public T Step { get; }

    /// <summary>How far the vertices' errors may move the ends along the curve.</summary>
    public double EndError { get; }

    /// <summary>Solves 4 A^2 + 4 B^2 = |span|^2, with more bits until both are known to full precision.</summary>
    private static (T A, T B, bool AreKnown) SemiAxes(RootSum difference, Dyadic squaredSpan)
    {
        const int MostBits = 1 << 14;
        for (int bits = T.Bits + 24; ; bits *= 2)
        {
            Dyadic value = difference.Evaluate(bits, out Dyadic size), rest = squaredSpan - (value * value);
            int error = size.Log2 - bits;
            bool known = value.Sign != 0 && value.Log2 - error > T.Bits
                && rest.Sign > 0 && rest.Log2 - (value.Log2 + error + 2) > T.Bits;
            if (known || bits > MostBits)
            {
                return (T.From(value) * 0.5, T.From(rest.Abs()).Sqrt() * 0.5, known);
            }
        }
    }

    /// <summary>
    /// Of the possible ends, the pair with the shortest forward step. An edge ends where it first reaches a merged
    /// vertex.
    /// </summary>
    private static (T Start, T End) Shortest(T[] starts, T[] ends) => starts
        .SelectMany(start => ends.Select(end => (Start: start, End: end)))
        .MinBy(pair => (pair.End - pair.Start).ToDouble() is > 0 and var step ? step : double.PositiveInfinity);

    /// <summary>
    /// The possible s of an end. A merged vertex that covers both arms of a thin branch may be on either.
    /// </summary>
    private T[] Places(VertexEnclosure end, T s) => end.MergedRadius >= Math.Abs((B * s).ToDouble()) ? [s, -s] : [s];

    /// <summary>
    /// The s of a vertex. A merged vertex may lie off the curve, so on a thin branch its s is taken from its coordinate
    /// along the axis.
    /// </summary>
    private T Locate(VertexEnclosure end, DyadicPoint span, DyadicPoint center, T width)
    {
        DyadicPoint away = end.Point - center;
        T s = T.From(span.Cross(away)) / (width * B);
        double thinness = Math.Abs(B.ToDouble() / A.ToDouble());
        if (end.MergedRadius is null || thinness > 0.5)
        {
            return s;
        }

        T cosh = T.From(span.Dot(away)) / (width * A);
        T sinh = (cosh - 1.0).ToDouble() > 0 ? ((cosh - 1.0) * (cosh + 1.0)).Sqrt() : default;
        return sinh.ToDouble() > thinness
            ? s.ToDouble() < 0 ? -sinh : sinh
            : Math.Clamp(s.ToDouble(), -thinness, thinness);
    }
}
