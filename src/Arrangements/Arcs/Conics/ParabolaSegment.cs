namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a parabola, as the points (s, s^2 / 2P) about its apex, for s from Start to End. Every difference that
/// can cancel is computed exactly. So each member is correct to a few roundings, even for a flat or narrow parabola or
/// a short edge.
/// </summary>
internal readonly struct ParabolaSegment<T>
    where T : struct, IReal<T>
{
    public ParabolaSegment(Parabola curve, VertexEnclosure source, VertexEnclosure target)
    {
        // Doubles stay exact. Other values get 1,024 spare bits, which is far below the error of any vertex.
        int bits = T.Bits + 1024;
        Line line = curve.Directrix;

        // A line's coefficients have any scale, and their squares must not overflow.
        DyadicPoint along = line.Normal.ToDyadic(bits).Perpendicular;
        var scale = new Dyadic(1, -(along.X.Abs() + along.Y.Abs()).Log2);
        along = scale * along;
        DyadicPoint focus = curve.Pole.ToDyadic(bits), chord = target.Point - source.Point;
        var direction = RealPoint<T>.From(along);
        T length = direction.Length;
        Direction = 1.0 / length * direction;
        P = -T.From(scale * line.At(curve.Pole).ToDyadic(T.Bits + 8)) / length;
        Chord = RealPoint<T>.From(chord);
        Start = T.From(along.Dot(source.Point - focus)) / length;
        End = T.From(along.Dot(target.Point - focus)) / length;
        Step = T.From(along.Dot(chord)) / length;
        double error = source.Error + target.Error;
        double reach = Math.Max(Math.Abs(Start.ToDouble()), Math.Abs(End.ToDouble())) + error;
        EndError = error * (1 + (reach / Math.Abs(P.ToDouble())));
    }

    /// <summary>How far the focus is to the left of the directrix.</summary>
    public T P { get; }

    /// <summary>The unit vector of the directrix, along which s is measured.</summary>
    public RealPoint<T> Direction { get; }

    public RealPoint<T> Chord { get; }

    public T Start { get; }

    public T End { get; }

    /// <summary>End - Start, computed without cancellation.</summary>
    public T Step { get; }

    /// <summary>How far the vertices' errors may move the ends along the curve.</summary>
    public double EndError { get; }
}
