using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// One route's cost over a patch of the root chart, in plain doubles: its tangent plane at the center, and what each
/// end's distance does beyond that. A vector of four holds the patch's corners, where the bounds peak by convexity.
/// </summary>
internal struct Facet
{
    /// <summary>
    /// A distance is off by four roundings, a unit vector by eight, and a test takes fewer than fifty more.
    /// </summary>
    public const double Slack = 64 * Interval.Roundoff;

    /// <summary>The tangent plane at the corners.</summary>
    public Vector256<double> Plane;

    public double Value, SlopeX, SlopeY;

    /// <summary>A bound of the rounding errors in the plane and the ends' excess together.</summary>
    public double Error;

    public End First, Last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Route route, in Patch patch, in Steps steps)
    {
        Vector128<double> x = Vector128.Create(patch.X) - route.EndsX, y = Vector128.Create(patch.Y) - route.EndsY;
        Vector128<double> length = Vector128.Sqrt((x * x) + (y * y));

        // At a focus itself the gradient is taken as zero, which keeps the plane below the cost.
        Vector128<double> inverse = (route.EndWeights / length) & Vector128.GreaterThan(length, Vector128<double>.Zero);
        (Vector128<double> unitX, Vector128<double> unitY) = (x * inverse, y * inverse);
        length *= route.EndWeights;
        (First.Focus, First.X, First.Y, First.Length, First.UnitX, First.UnitY) =
            (route.First, x[0], y[0], length[0], unitX[0], unitY[0]);
        (Last.Focus, Last.X, Last.Y, Last.Length, Last.UnitX, Last.UnitY) =
            (route.Last, x[1], y[1], length[1], unitX[1], unitY[1]);
        (Value, SlopeX, SlopeY) = (length[0] + length[1] + route.Inner.Mid, unitX[0] + unitX[1], unitY[0] + unitY[1]);
        Plane = Vector256.Create(Value) + (steps.X * SlopeX) + (steps.Y * SlopeY);
        Error = (Slack * (Value + route.Cancelled + (4 * (patch.HalfX + patch.HalfY)))) + (2 * route.Inner.Radius);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetExcess(in Steps steps)
    {
        First.SetExcess(steps);
        Last.SetExcess(steps);
    }

    /// <summary>
    /// Whether another route's plane, and so its cost, is above this cost throughout. Needs this one's excess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Beats(in Facet other)
    {
        // A shared end bends both costs alike. Each end of the other route cancels one of these at most.
        bool firstShared = (First.Focus == other.First.Focus) | (First.Focus == other.Last.Focus);
        bool lastShared = !firstShared & ((Last.Focus == other.First.Focus) | (Last.Focus == other.Last.Focus));
        Vector256<double> lead =
            other.Plane - Plane - (First.Excess & Unless(firstShared)) - (Last.Excess & Unless(lastShared));
        return Vector256.GreaterThanAll(lead, Vector256.Create(Error + other.Error));
    }

    /// <summary>
    /// The same test far from a cluster, where two ends that are near each other bend almost alike. The ends are paired
    /// in the way that leaves the smaller gaps.
    /// </summary>
    /// <param name="other">The other route's facet.</param>
    /// <param name="reach">More than any step from the center.</param>
    public readonly bool BeatsFromAfar(in Facet other, double reach)
    {
        (double first, double last) = (First.Gap(other.First), Last.Gap(other.Last));
        (double firstCrossed, double lastCrossed) = (First.Gap(other.Last), Last.Gap(other.First));
        if (Last.Focus != Route.NoFocus && firstCrossed + lastCrossed < first + last)
        {
            (first, last) = (firstCrossed, lastCrossed);
        }

        Vector256<double> lead = other.Plane - Plane - First.ExcessOver(first, reach) - Last.ExcessOver(last, reach);
        return Vector256.GreaterThanAll(lead, Vector256.Create(Error + other.Error));
    }

    /// <summary>A mask that clears all four values if a condition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Unless(bool condition) =>
        Vector256.Create((long)Unsafe.BitCast<bool, byte>(condition) - 1).AsDouble();

    /// <summary>The steps from a patch's center to its corners.</summary>
    public readonly struct Steps(Vector256<double> x, Vector256<double> y)
    {
        public readonly Vector256<double> X = x;
        public readonly Vector256<double> Y = y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Steps(in Patch patch)
            : this(Vector256.Create(-1.0, 1, -1, 1) * patch.HalfX, Vector256.Create(-1.0, -1, 1, 1) * patch.HalfY)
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

        /// <summary>Bounds of sin and 1 - cos of the angle by which the gradient turns within the patch.</summary>
        public double Sine, Versine;

        public int Focus;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SetExcess(in Steps steps)
        {
            Vector256<double> x = Vector256.Create(X) + steps.X, y = Vector256.Create(Y) + steps.Y;
            Excess = Focus == Route.NoFocus ? default : Vector256.Sqrt((x * x) + (y * y)) - Along(steps);
        }

        /// <summary>At least the distance to another end's focus.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double Gap(in End other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y) + (Slack * Length);

        /// <summary>
        /// A convex bound of this excess less that of a focus within some gap. The third derivative of a distance r is
        /// at most 2 / (√3 r²). So the two Hessians differ by the gap times that, with r the least distance from the
        /// patch to a point between the foci, and the two excesses by half of this times the step's square.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<double> ExcessOver(double gap, double reach)
        {
            double least = Length - gap - reach, ratio = reach / least, paired = 0.6 * gap * ratio * ratio;
            return 16 * least > Length && paired < Greatest(Excess) ? Vector256.Create(paired) : Excess;
        }

        /// <summary>Needs the excess. A corner well ahead of the focus magnifies the roundings by 16 at most.</summary>
        public void SetTurn(in Steps steps)
        {
            Vector256<double> along = Along(steps), inverse = Vector256.Create(1.0) / (along + Excess);
            (Sine, Versine) = Focus == Route.NoFocus ? (0, 0)
                : !Vector256.GreaterThanAll(along, Vector256.Create(Length / 16)) ? (1, 2)
                : (Greatest(Vector256.Abs((steps.Y * UnitX) - (steps.X * UnitY)) * inverse) + (16 * Slack),
                    Greatest(Excess * inverse) + (16 * Slack));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly Vector256<double> Along(in Steps steps) =>
            Vector256.Create(Length) + (steps.X * UnitX) + (steps.Y * UnitY);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(Vector256<double> values)
    {
        (Vector128<double> low, Vector128<double> high) = (values.GetLower(), values.GetUpper());
        Vector128<double> pair = Vector128.ConditionalSelect(Vector128.GreaterThan(low, high), low, high);
        Vector128<double> swapped = Vector128.Shuffle(pair, Vector128.Create(1L, 0L));
        return Vector128.ConditionalSelect(Vector128.GreaterThan(pair, swapped), pair, swapped).ToScalar();
    }
}
