namespace ExactVoronoi.Curved;

/// <summary>
/// A label of a curved diagram: a path through sites. From a point x it costs |x - First| + Inner + |x - Last|, where
/// Inner is the length of the path. This is the cost of a tour. Of all routes with the same ends only one can win
/// anywhere, so the ends identify a winner. A circle is an open route of one stop, whose Inner is minus its radius.
/// </summary>
internal sealed class Route : Label
{
    /// <summary>The <see cref="Last"/> of an open route, which has no way back.</summary>
    public const int NoFocus = -1;

    /// <summary>
    /// The error of <see cref="ExtendedCost"/>, relative to the cost plus <see cref="Cancelled"/>. A distance takes the
    /// roundings of a difference, half of a square and of a sum, and a root. Nine distances take eight sums more, and a
    /// difference of two costs one: twelve in all.
    /// </summary>
    public const double ExtendedError = 16 * DoubleDouble.Roundoff;

    // A radius can exceed the coordinates, against which errors are measured, by fewer than this many bits.
    private const int RadiusBits = 320;

    private readonly Func<int, Rational>? radiusOf;
    private Tuple<int, Dyadic>? multiprecisionInner;
    private StrongBox<DoubleDouble>? extendedInner;

    /// <param name="foci">The sites' positions.</param>
    /// <param name="sites">The stops.</param>
    /// <param name="open">Whether there is no way back.</param>
    /// <param name="inner">The length from the first stop to the last, to within twelve roundings.</param>
    public Route(FocusSet foci, int[] sites, bool open, Interval inner)
    {
        (Foci, Sites, Inner) = (foci, sites, inner);
        (First, Last) = (foci.OfSite[sites[0]], open ? NoFocus : foci.OfSite[sites[^1]]);
        Key = EndsOf(First, Last);
        (Point first, Point last) = (foci.Points[sites[0]], foci.Points[sites[^1]]);
        (EndsX, EndsY) = (Vector128.Create(first.X, last.X), Vector128.Create(first.Y, last.Y));
    }

    /// <summary>A circle, with an enclosure of its radius and a way to get that exactly.</summary>
    public Route(FocusSet foci, int site, Interval radius, Func<int, Rational> radiusOf)
        : this(foci, [site], open: true, -radius) => (this.radiusOf, Cancelled) = (radiusOf, 2 * radius.Mid);

    public FocusSet Foci { get; }

    public int[] Sites { get; }

    public int First { get; }

    public int Last { get; }

    /// <summary>The foci whose distances the cost adds up.</summary>
    public int[] EndFoci => Last == NoFocus ? [First] : [First, Last];

    /// <summary>The two ends as one key, in no order.</summary>
    public long Ends => Key;

    public Interval Inner { get; }

    /// <summary>
    /// The sum of the magnitudes of a cost's terms, less the cost. Rounding errors are relative to that sum. It is
    /// twice a circle's radius, and zero for a tour.
    /// </summary>
    public double Cancelled { get; }

    /// <summary>The coordinates of the first stop and the last.</summary>
    public Vector128<double> EndsX { get; }

    /// <inheritdoc cref="EndsX"/>
    public Vector128<double> EndsY { get; }

    /// <summary>1 for an end whose distance counts, and 0 for an open one.</summary>
    public Vector128<double> EndWeights => Last == NoFocus ? Vector128.Create(1.0, 0.0) : Vector128.Create(1.0);

    public RootSum ExactInner => field ??= radiusOf is not null
        ? RootSum.From(-radiusOf(Sites[0]))
        : Sites.Zip(Sites.Skip(1), Foci.ExactDistance).Aggregate(RootSum.Zero, (sum, leg) => sum + leg);

    /// <remarks>The odd factor spreads the keys, whose hash code is the exclusive or of their halves.</remarks>
    public static long EndsOf(int first, int last) =>
        unchecked((((long)Math.Max(first, last) << 32) | (uint)Math.Min(first, last)) * 0x2545F4914F6CDD1D);

    /// <summary>The order of the tie rule.</summary>
    public static int Compare(Route a, Route b) =>
        a.Sites[0] != b.Sites[0] ? a.Sites[0] - b.Sites[0] : a.Sites.AsSpan().SequenceCompareTo(b.Sites);

    /// <summary>The place of a winner among some candidates, or -1.</summary>
    public static int IndexIn(ReadOnlySpan<Route> routes, Route? winner)
    {
        int index = routes.Length - 1;
        while (index >= 0 && routes[index].Ends != winner?.Ends)
        {
            index--;
        }

        return index;
    }

    /// <summary>Adds a winner to a list, unless it is null or listed already.</summary>
    public static void AddDistinct(List<Route> routes, Route? winner)
    {
        if (winner is not null && IndexIn(CollectionsMarshal.AsSpan(routes), winner) < 0)
        {
            routes.Add(winner);
        }
    }

    /// <summary>The cheapest of some routes at a point, exactly, in the tie rule's order.</summary>
    public static List<Route> Cheapest(IReadOnlyList<Route> routes, RationalPoint point)
    {
        (Interval x, Interval y) = (Interval.Rounded(point.X.ToDouble()), Interval.Rounded(point.Y.ToDouble()));
        List<Route> best = [routes[0]];
        foreach (Route other in routes.Skip(1))
        {
            int order = (other.Cost(x, y) - best[0].Cost(x, y)).Sign;
            order = order != 0 ? order : (other.ExactCost(point) - best[0].ExactCost(point)).Sign;
            best = order < 0 ? [other] : order == 0 ? [.. best, other] : best;
        }

        best.Sort(Compare);
        return best;
    }

    /// <summary>The cost, off by fewer than twenty roundings of itself plus <see cref="Cancelled"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ApproxCost(double x, double y)
    {
        (Vector128<double> dx, Vector128<double> dy) = (Vector128.Create(x) - EndsX, Vector128.Create(y) - EndsY);
        Vector128<double> length = Vector128.Sqrt((dx * dx) + (dy * dy)) * EndWeights;
        return length[0] + length[1] + Inner.Mid;
    }

    /// <summary>The cost and its gradient at a point, which is (x, y) plus a rest below their last bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Value, double SlopeX, double SlopeY) ApproxTangent(double x, double y, Point rest = default)
    {
        Vector128<double> dx = Vector128.Create(x) - EndsX + Vector128.Create(rest.X);
        Vector128<double> dy = Vector128.Create(y) - EndsY + Vector128.Create(rest.Y);
        Vector128<double> square = (dx * dx) + (dy * dy), inverse = EndWeights / Vector128.Sqrt(square);
        (square, dx, dy) = (square * inverse, dx * inverse, dy * inverse);
        return (square[0] + square[1] + Inner.Mid, dx[0] + dx[1], dy[0] + dy[1]);
    }

    /// <summary>The cost in double-doubles, within <see cref="ExtendedError"/>.</summary>
    public DoubleDouble ExtendedCost(RealPoint<DoubleDouble> point)
    {
        DoubleDouble cost = (point - Foci.ExtendedPoint(First)).Length + (extendedInner ??= new(ExtendedInner())).Value;
        return Last == NoFocus ? cost : cost + (point - Foci.ExtendedPoint(Last)).Length;
    }

    /// <summary>The square of the distance to the nearer end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquareToNearerEnd(double x, double y)
    {
        (Vector128<double> dx, Vector128<double> dy) = (Vector128.Create(x) - EndsX, Vector128.Create(y) - EndsY);
        Vector128<double> squares = (dx * dx) + (dy * dy);
        return squares[0] < squares[1] ? squares[0] : squares[1];
    }

    /// <summary>Of two routes with the same ends: whether this one is shorter, or as long and earlier.</summary>
    public bool Supersedes(Route other)
    {
        int order = Compare(this, other), length = order == 0 ? 0 : (Inner - other.Inner).Sign;
        length = order == 0 || length != 0 ? length : (ExactInner - other.ExactInner).Sign;
        return length != 0 ? length < 0 : order < 0;
    }

    public RootSum ExactCost(RationalPoint point) =>
        point.DistanceTo(Foci.Points[First]) + ExactInner +
        (Last == NoFocus ? RootSum.Zero : point.DistanceTo(Foci.Points[Last]));

    /// <summary>The inner length with a relative error below 2^-bits.</summary>
    public Dyadic MultiprecisionInner(int bits)
    {
        Tuple<int, Dyadic>? known = multiprecisionInner;
        if (known?.Item1 != bits)
        {
            Dyadic sum = radiusOf is null ? default : -radiusOf(Sites[0]).ToDyadic(bits + RadiusBits);
            for (int stop = 1; stop < Sites.Length; stop++)
            {
                sum += Foci.SquaredDistance(Sites[stop - 1], Sites[stop]).Sqrt(bits);
            }

            multiprecisionInner = known = Tuple.Create(bits, sum);
        }

        return known.Item2;
    }

    public override string ToString() => string.Join('-', Sites);

    private DoubleDouble ExtendedInner() =>
        radiusOf is null ? Foci.ExtendedLength(Sites) : -DoubleDouble.From(radiusOf(Sites[0]));

    private Interval Cost(Interval x, Interval y)
    {
        Interval To(int focus) => Interval.Length(x - Foci.Points[focus].X, y - Foci.Points[focus].Y);
        return To(First) + Inner + (Last == NoFocus ? 0 : To(Last));
    }
}
