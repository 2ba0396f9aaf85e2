namespace ExactVoronoi.Arcs;

/// <summary>A box in coordinates along an axis (abscissa) and to its left (ordinate), from an edge's source.</summary>
/// <param name="Axis">A unit vector.</param>
/// <param name="Side">The abscissa of one of the box's sides.</param>
/// <param name="Low">The least ordinate.</param>
/// <param name="High">The greatest ordinate.</param>
internal readonly record struct Strip<T>(RealPoint<T> Axis, T Side, T Low, T High)
    where T : struct, IReal<T>
{
    /// <summary>
    /// If the strip is a wedge: its apex's ordinate on the side, and the slopes of the lines from there.
    /// </summary>
    public (T Apex, T Low, T High)? Wedge { get; init; }

    /// <summary>The same box, seen in the opposite direction.</summary>
    public Strip<T> Reversed => new(new RealPoint<T>(-Axis.X, -Axis.Y), -Side, -High, -Low)
    {
        Wedge = Wedge is var (apex, low, high) ? (-apex, -high, -low) : null,
    };

    /// <summary>The same box in double-doubles, with its origin moved to the given abscissa and ordinate.</summary>
    public Strip<DoubleDouble> About(RealPoint<T> origin)
    {
        static DoubleDouble Round(T value) => DoubleDouble.From(value.ToDyadic());
        return new(new(1.0, default), Round(Side - origin.X), Round(Low - origin.Y), Round(High - origin.Y))
        {
            Wedge = Wedge is var (apex, low, high) ? (Round(apex - origin.Y), Round(low), Round(high)) : null,
        };
    }

    /// <summary>A point as its abscissa and ordinate.</summary>
    public RealPoint<T> Split(RealPoint<T> point) => new(Axis.Dot(point), Axis.Cross(point));

    /// <summary>
    /// Finds the curve's ordinate at an abscissa. The curve must run in the direction of the axis, with the function
    /// negative on its left.
    /// </summary>
    public Transversal<T>.Crossing Solve(LocalFunction<T> function, T abscissa, T guess)
    {
        (T low, T high) = (Low, High);
        if (Wedge is var (apex, lowSlope, highSlope))
        {
            T distance = (abscissa - Side).ToDouble() < 0 ? Side - abscissa : abscissa - Side;
            (low, high) = (apex + (lowSlope * distance), apex + (highSlope * distance));
        }

        return new Transversal<T>(function, Axis, abscissa, low, high).Solve(guess);
    }
}
