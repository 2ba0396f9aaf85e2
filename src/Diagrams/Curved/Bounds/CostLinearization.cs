namespace ExactVoronoi.Curved;

/// <summary>
/// One route's cost over a box or quadrilateral of the root chart, in plain doubles. It holds the tangent plane at the
/// center, and each end's excess: its distance less that distance's tangent plane. Distances are convex, so the bounds
/// are extreme at the corners, and a vector of four doubles holds the values there.
/// </summary>
/// <remarks>
/// <para>The curved builder counts errors in roundings, u = 2^-53, to first order. Every constant leaves more to spare
/// than the second order needs. A distance is off by 3u of itself: its square takes one rounding twice and two more,
/// and the root halves those and adds one. A component of a unit vector is off by 6u of itself: the difference, the
/// distance, its inverse and the product. So a slope of a cost is off by 14u, and that of a difference by 32u.</para>
/// <para>A cost's magnitude M is the sum of its terms' magnitudes, which is the cost plus
/// <see cref="Route.Cancelled"/>. Sites are multiples of 2^-219, so the magnitudes of two routes with different ends
/// add up to at least that. Their errors then far exceed <see cref="LeastLength"/> and any underflow.</para>
/// </remarks>
internal struct CostLinearization
{
    /// <summary>The unit of the curved filters' error bounds. Each has its own count beside it.</summary>
    public const double RelativeError = 64 * Interval.Roundoff;

    /// <summary>
    /// A point this near a focus counts as the focus. The square of a smaller distance may be subnormal, and then
    /// gives no unit vector.
    /// </summary>
    public const double LeastLength = 1e-150;

    /// <summary>The tangent plane at the corners.</summary>
    public Vector256<double> Plane;

    /// <summary>After <see cref="Refine"/>: the low parts of the plane's double-doubles.</summary>
    public Vector256<double> PlaneLow;

    public double Value, SlopeX, SlopeY;

    /// <summary>
    /// A bound of the rounding errors in the value, the plane and the ends' excess together. After
    /// <see cref="Refine"/>, it leaves out the value and each end's own error.
    /// </summary>
    public double Error;

    public End First, Last;

    /// <summary>Whether the ends' excess has been computed.</summary>
    public bool HasExcess;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Route route, in CenteredBox box, in Steps steps)
    {
        Vector128<double> x = Vector128.Create(box.X) - route.EndsX, y = Vector128.Create(box.Y) - route.EndsY;
        Vector128<double> length = Vector128.Sqrt((x * x) + (y * y));

        // At a focus itself the gradient is taken as zero, which keeps the plane below the cost.
        Vector128<double> isApart = Vector128.GreaterThan(length, Vector128.Create(LeastLength));
        Vector128<double> inverse = (route.EndWeights / length) & isApart;
        (Vector128<double> unitX, Vector128<double> unitY) = (x * inverse, y * inverse);
        length = (length * route.EndWeights) & isApart;
        First.Focus = route.First;
        (First.X, First.Y, First.Length) = (x[0], y[0], length[0]);
        (First.UnitX, First.UnitY) = (unitX[0], unitY[0]);
        Last.Focus = route.Last;
        (Last.X, Last.Y, Last.Length) = (x[1], y[1], length[1]);
        (Last.UnitX, Last.UnitY) = (unitX[1], unitY[1]);
        Value = length[0] + length[1] + route.Inner.Mid;
        (SlopeX, SlopeY) = (unitX[0] + unitX[1], unitY[0] + unitY[1]);
        Plane = Vector256.Create(Value) + (steps.X * SlopeX) + (steps.Y * SlopeY);

        // In roundings, with h = HalfX + HalfY and L an end's distance:
        //   the value       5 M           the distances 3, and two sums
        //   the plane       7 M + 22 h    the value; the slopes 14, the steps 2, the products 2; two sums of M + 2 h
        //   each excess     9 L + 16 h    the corner's distance 4 (L + h), its plane 5 L + 10 h, their difference 2 h
        //   a comparison    3 M + 12 h    this route's share of the three subtractions in Dominates
        // That is 24 M + 66 h. The inner length's own error is in both the value and the plane.
        Error = (RelativeError * (Value + route.Cancelled + (4 * (box.HalfX + box.HalfY)))) + (2 * route.Inner.Radius);
        (PlaneLow, HasExcess) = (default, false);
        First.Error = Last.Error = 0;
    }

    /// <summary>
    /// Recomputes the plane as the cost at the corners, in double-doubles, less the ends' excess. An end that two
    /// routes share gets the same excess in both, so its error cancels with it.
    /// </summary>
    public void Refine(Route route, in Quadrilateral cell)
    {
        First.SetStableExcess(cell.StepsFrom(route.Foci.Points[First.Focus]));
        if (Last.Focus != Route.NoFocus)
        {
            Last.SetStableExcess(cell.StepsFrom(route.Foci.Points[Last.Focus]));
        }
        else
        {
            Last.Excess = default;
        }

        HasExcess = true;
        double largest = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            DoubleDouble cost = route.ExtendedCost(new RealPoint<DoubleDouble>(cell.X[corner], cell.Y[corner]));
            DoubleDouble plane = cost - First.Excess[corner] - Last.Excess[corner];
            (Plane, PlaneLow) = (Plane.WithElement(corner, plane.High), PlaneLow.WithElement(corner, plane.Low));
            largest = Math.Max(largest, cost.High);
        }

        // The cost takes 12 roundings of M in double-doubles, these two subtractions one each, and that of the low
        // parts in Above less than one. That is 15 of 32.
        Error = 2 * Route.ExtendedError * (largest + route.Cancelled);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool HasEnd(int focus) => (focus == First.Focus) | (focus == Last.Focus);

    /// <summary>This plane less another, at the corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector256<double> Above(in CostLinearization other) =>
        Plane - other.Plane + (PlaneLow - other.PlaneLow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetExcess(in Steps steps)
    {
        if (!HasExcess)
        {
            First.SetExcess(steps);
            Last.SetExcess(steps);
            HasExcess = true;
        }
    }

    /// <summary>
    /// Whether this route is cheaper than another throughout the cell. The other's cost is above its tangent plane, and
    /// that plane less this cost is concave, so it is enough to compare them at the corners. Needs this route's excess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Dominates(in CostLinearization other)
    {
        // The excess of a shared end is in both costs, and cancels. At most one end is shared.
        bool firstShared = other.HasEnd(First.Focus), lastShared = !firstShared & other.HasEnd(Last.Focus);
        Vector256<double> difference =
            other.Plane - Plane - (First.Excess & Unless(firstShared)) - (Last.Excess & Unless(lastShared));
        return Vector256.GreaterThanAll(difference, Vector256.Create(Error + other.Error));
    }

    /// <summary>
    /// The same test for refined linearizations, in which each end that is not shared has an error of its own.
    /// </summary>
    public readonly bool DominatesExtended(in CostLinearization other)
    {
        Vector256<double> difference = other.Above(this);
        double error = Error + other.Error + First.Error + Last.Error + other.First.Error + other.Last.Error;
        bool firstShared = other.HasEnd(First.Focus), lastShared = !firstShared & other.HasEnd(Last.Focus);
        if (firstShared | lastShared)
        {
            int shared = firstShared ? First.Focus : Last.Focus;
            error = Error + other.Error + (firstShared ? Last.Error : First.Error) +
                (shared == other.First.Focus ? other.Last.Error : other.First.Error);
        }

        difference = difference - (First.Excess & Unless(firstShared)) - (Last.Excess & Unless(lastShared));
        return Vector256.GreaterThanAll(difference, Vector256.Create(error));
    }

    /// <summary>A mask that clears all four values if a condition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Unless(bool condition) =>
        Vector256.Create((long)Unsafe.BitCast<bool, byte>(condition) - 1).AsDouble();

    /// <summary>The steps from a box's center to its corners, counterclockwise.</summary>
    public readonly struct Steps(Vector256<double> x, Vector256<double> y)
    {
        public readonly Vector256<double> X = x;
        public readonly Vector256<double> Y = y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Steps(in CenteredBox box)
            : this(Vector256.Create(-1.0, 1, 1, -1) * box.HalfX, Vector256.Create(-1.0, -1, 1, 1) * box.HalfY)
        {
        }
    }

    /// <summary>The distance to one end. The missing end of an open route is zero throughout.</summary>
    public struct End
    {
        /// <summary>The distance less its tangent plane, at the corners.</summary>
        public Vector256<double> Excess;

        /// <summary>The center less the focus, and the distance and its gradient there.</summary>
        public double X, Y, Length, UnitX, UnitY;

        /// <summary>Bounds of sin and 1 - cos of the angle by which the gradient turns within the box.</summary>
        public double Sine, Versine;

        /// <summary>In a refined linearization: a bound of the error in the excess, and in subtracting it.</summary>
        public double Error;

        public int Focus;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SetExcess(in Steps steps)
        {
            Vector256<double> x = Vector256.Create(X) + steps.X, y = Vector256.Create(Y) + steps.Y;
            Excess = Focus == Route.NoFocus ? default : Vector256.Sqrt((x * x) + (y * y)) - Along(steps);
        }

        /// <summary>
        /// The excess without cancellation. A corner is s along the gradient and c across it from the focus, and for a
        /// positive s the excess is c² / (r + s). Both s and c are off by 9u r: the unit vector 6, the step, the
        /// product and the sum. So the quotient is off by 18u |c| + 81u² r, and by 15u of itself: 9 from s, 3 from r
        /// and three operations. Otherwise r - s is off by 13u of itself. Comparing takes 4u of the excess more.
        /// </summary>
        /// <param name="away">The steps from the focus to the corners.</param>
        public void SetStableExcess(in Steps away)
        {
            Vector256<double> along = (away.X * UnitX) + (away.Y * UnitY), across = (away.Y * UnitX) - (away.X * UnitY);
            Vector256<double> length = Vector256.Sqrt((away.X * away.X) + (away.Y * away.Y));
            Excess = Vector256.ConditionalSelect(
                Vector256.GreaterThan(along, Vector256<double>.Zero),
                across * across / (length + along),
                length - along);
            Error = RelativeError * Simd.Greatest(Vector256.Abs(across) + Excess + (length * (4 * Interval.Roundoff)));
        }

        /// <summary>
        /// Sets the sine and versine from the excess. If all corners are ahead of the focus, the angle is greatest at
        /// one of them. Otherwise the trivial bounds are taken.
        /// </summary>
        /// <remarks>
        /// For a corner at distance r and a step of length h, the part along the gradient is off by 5u L + 10u h, where
        /// h ≤ L + r. The test leaves more than that, and gives L ≤ 16 r and h ≤ 17 r. So in roundings of r, the excess
        /// is off by 9 · 16 + 16 · 17 = 416, the part across by 9 · 17 = 153, and r itself by 292 at most. Each
        /// quotient is off by fewer than 720 of the 1024 allowed.
        /// </remarks>
        public void SetTurn(in Steps steps)
        {
            Vector256<double> along = Along(steps), inverse = Vector256.Create(1.0) / (along + Excess);
            Vector256<double> least = Vector256.Create(Length / 16) + (Excess * RelativeError);
            (Sine, Versine) = Focus == Route.NoFocus ? (0, 0)
                : !Vector256.GreaterThanAll(along, least) ? (1, 2)
                : (Simd.Greatest(
                    Vector256.Abs((steps.Y * UnitX) - (steps.X * UnitY)) * inverse) + (16 * RelativeError),
                    Simd.Greatest(Excess * inverse) + (16 * RelativeError));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly Vector256<double> Along(in Steps steps) =>
            Vector256.Create(Length) + (steps.X * UnitX) + (steps.Y * UnitY);
    }
}
