namespace ExactVoronoi.Carriers;

/// <summary>
/// The whole curve that an edge of an arrangement lies on, with its exact predicates. It runs from infinity to infinity
/// and crosses each line parallel to <see cref="Normal"/> once, which orders its points. Thread-safe.
/// </summary>
internal abstract class Carrier(Curve curve, RationalPoint normal)
{
    /// <summary>The curve, whose function is negative on the carrier's left.</summary>
    public Curve Curve => curve;

    /// <summary>A vector that points to the right. A point's position along the carrier is Normal × point.</summary>
    public RationalPoint Normal => normal;

    public Real NormalX { get; } = Real.Of(normal.X);

    public Real NormalY { get; } = Real.Of(normal.Y);

    /// <summary>Points whose convex hull the carrier meets.</summary>
    public abstract RationalPoint[] Anchors { get; }

    /// <summary>A value that is equal for all carriers with the same points, and for few others.</summary>
    public abstract object Key { get; }

    /// <summary>The common points of two carriers. There are none if they are parallel, confocal or the same.</summary>
    public static Contact[] Meet(Carrier first, Carrier second) => (first, second) switch
    {
        (ConicCarrier host, _) => ConicPoint.Contacts(host, second),
        (_, ConicCarrier host) => ConicPoint.Contacts(host, first),
        (LineCarrier a, LineCarrier b) => a.Cross(b),
        _ => RootLineCarrier.Cross(first, second),
    };

    /// <summary>Whether a carrier with an equal <see cref="Key"/> has the same points, in either direction.</summary>
    public virtual bool Coincides(Carrier other) => true;

    /// <summary>The exact sign of the curve's function.</summary>
    public int SideOf(RationalAlgebraicPoint point) =>
        ApproxValue(point).Sign is not 0 and var sign ? sign : Curve.Evaluate(point.Value).Sign;

    /// <summary>Tests exactly whether a point with coordinates in a field of roots is on the curve.</summary>
    public abstract bool Holds(Triple<Real> point);

    /// <summary>
    /// The curve's equation in the parameter of a conic, or null if the two are known to have no common point.
    /// </summary>
    public abstract Restriction? Along(ConicCarrier host);

    public Interval PositionOf(AlgebraicPoint point) => (NormalX.Approx * point.Y) - (NormalY.Approx * point.X);

    public Ball PositionOf(AlgebraicPoint point, int bits)
    {
        BallPoint box = point.Enclose(bits);
        return (NormalX.At(bits) * box.Y) - (NormalY.At(bits) * box.X);
    }

    /// <summary>
    /// Compares two points along the carrier, exactly. The result is zero only if they are the same point.
    /// </summary>
    public int Compare(AlgebraicPoint a, AlgebraicPoint b)
    {
        int order = (PositionOf(a) - PositionOf(b)).Sign;
        if (order == 0 && a is RationalAlgebraicPoint first && b is RationalAlgebraicPoint second)
        {
            return first.Value == second.Value ? 0 : Normal.Cross(first.Value - second.Value).Sign;
        }

        for (int bits = Real.FirstBits; order == 0; bits *= 2)
        {
            order = (PositionOf(a, bits) - PositionOf(b, bits)).Sign;
            if (order == 0 && bits == Real.FirstBits && Coincide(a, b))
            {
                break;
            }
        }

        return order;
    }

    /// <summary>
    /// Binary search among sorted items: the index of a point, or the complement of the index at which it belongs.
    /// </summary>
    public int Search<T>(IReadOnlyList<T> items, Func<T, AlgebraicPoint> pointOf, AlgebraicPoint point)
    {
        // The last item is tried first, because sorting offers the points nearly in order.
        (int low, int high) = (0, items.Count);
        for (int middle = high - 1; low < high; middle = (low + high) / 2)
        {
            int order = Compare(point, pointOf(items[middle]));
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (low, middle) : (middle + 1, high);
        }

        return ~low;
    }

    /// <summary>Sorts items along the carrier. Of several at one point, the later are merged into the first.</summary>
    public List<T> Sort<T>(IEnumerable<T> items, Func<T, AlgebraicPoint> pointOf, Action<T, T>? merge = null)
    {
        List<T> sorted = [];
        foreach (T item in items.OrderBy(item => PositionOf(pointOf(item)).Mid))
        {
            int at = Search(sorted, pointOf, pointOf(item));
            if (at < 0)
            {
                sorted.Insert(~at, item);
            }
            else
            {
                merge?.Invoke(sorted[at], item);
            }
        }

        return sorted;
    }

    protected abstract Interval ApproxValue(AlgebraicPoint point);

    private static bool Coincide(AlgebraicPoint a, AlgebraicPoint b) =>
        a is ConicPoint || b is ConicPoint ? ConicPoint.Coincide(a, b) : RootAlgebraicPoint.Coincide(a, b);
}
