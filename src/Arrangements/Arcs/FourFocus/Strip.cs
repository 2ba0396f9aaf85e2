namespace ExactVoronoi.Arcs;

/// <summary>A box in coordinates along an axis (abscissa) and to its left (ordinate), from an edge's source.</summary>
/// <param name="Axis">A unit vector.</param>
/// <param name="Side">The abscissa of one of the box's sides.</param>
/// <param name="Low">The least ordinate.</param>
/// <param name="High">The greatest ordinate.</param>
internal readonly record struct Strip<T>(RealPoint<T> Axis, T Side, T Low, T High)
    where T : struct, IReal<T>
{
    /// <summary>If not zero, the strip is a wedge with its apex on the side, and this is its length.</summary>
    public double WedgeLength { get; init; }

    /// <summary>The same box, seen in the opposite direction.</summary>
    public Strip<T> Reversed =>
        this with { Axis = new RealPoint<T>(-Axis.X, -Axis.Y), Side = -Side, Low = -High, High = -Low };

    /// <summary>The same box in double-doubles, with its origin moved to the given abscissa and ordinate.</summary>
    public Strip<DoubleDouble> About(RealPoint<T> origin) => new(
        new RealPoint<DoubleDouble>(1.0, default),
        DoubleDouble.From((Side - origin.X).ToDyadic()),
        DoubleDouble.From((Low - origin.Y).ToDyadic()),
        DoubleDouble.From((High - origin.Y).ToDyadic()))
    {
        WedgeLength = WedgeLength,
    };

    /// <summary>A point as its abscissa and ordinate.</summary>
    public RealPoint<T> Split(RealPoint<T> point) => new(Axis.Dot(point), Axis.Cross(point));

    /// <summary>
    /// Finds the curve's ordinate at an abscissa. The curve must run in the direction of the axis, with the function
    /// negative on its left.
    /// </summary>
    public Transversal<T>.Crossing Solve(LocalFunction<T> function, T abscissa, T guess)
    {
        (T low, T high) = (Low, High);
        if (WedgeLength != 0)
        {
            T middle = (Low + High) * 0.5;
            T half = (High - Low) * (0.5 * Math.Abs((abscissa - Side).ToDouble()) / WedgeLength);
            (low, high) = (middle - half, middle + half);
        }

        return new Transversal<T>(function, Axis, abscissa, low, high).Solve(guess);
    }
}
