namespace ExactVoronoi.Curved;

/// <summary>
/// One route's cost over a box or quadrilateral of the root chart, in plain doubles. It holds the tangent plane at the
/// center, and each end's excess: its distance less that distance's tangent plane. Distances are convex, so the bounds
/// are extreme at the corners, and a vector of four doubles holds the values there.
/// </summary>
internal struct CostLinearization
{
    /// <summary>
    /// The relative error of a test in doubles. A distance is off by four roundings, a unit vector by eight, and a test
    /// takes fewer than fifty more.
    /// </summary>
    public const double RelativeError = 64 * Interval.Roundoff;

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
        Vector128<double> inverse = (route.EndWeights / length) & Vector128.GreaterThan(length, Vector128<double>.Zero);
        (Vector128<double> unitX, Vector128<double> unitY) = (x * inverse, y * inverse);
        length *= route.EndWeights;
        First.Focus = route.First;
        (First.X, First.Y, First.Length) = (x[0], y[0], length[0]);
        (First.UnitX, First.UnitY) = (unitX[0], unitY[0]);
        Last.Focus = route.Last;
        (Last.X, Last.Y, Last.Length) = (x[1], y[1], length[1]);
        (Last.UnitX, Last.UnitY) = (unitX[1], unitY[1]);
        Value = length[0] + length[1] + route.Inner.Mid;
        (SlopeX, SlopeY) = (unitX[0] + unitX[1], unitY[0] + unitY[1]);
        Plane = Vector256.Create(Value) + (steps.X * SlopeX) + (steps.Y * SlopeY);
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

        // Twice the cost's error covers these two subtractions, and that of the low parts in Above.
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
        /// positive s the excess is c² / (r + s). Since c is off by 12 roundings of r, that is off by 24 of |c| and 16
        /// of itself. Otherwise r - s is off by 16 roundings of itself.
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
        /// Sets the sine and versine from the excess. A corner that is well ahead of the focus magnifies the roundings
        /// by 16 at most. For any other, the trivial bounds are taken.
        /// </summary>
        public void SetTurn(in Steps steps)
        {
            Vector256<double> along = Along(steps), inverse = Vector256.Create(1.0) / (along + Excess);
            (Sine, Versine) = Focus == Route.NoFocus ? (0, 0)
                : !Vector256.GreaterThanAll(along, Vector256.Create(Length / 16)) ? (1, 2)
                : (Simd.Greatest(
                    Vector256.Abs((steps.Y * UnitX) - (steps.X * UnitY)) * inverse) + (16 * RelativeError),
                    Simd.Greatest(Excess * inverse) + (16 * RelativeError));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly Vector256<double> Along(in Steps steps) =>
            Vector256.Create(Length) + (steps.X * UnitX) + (steps.Y * UnitY);
    }
}
