namespace ExactVoronoi.Curved;

/// <summary>
/// A function's Taylor polynomial at a chart's origin, in multiprecision. Where curves touch to a higher order than
/// two, the distances' curvatures cancel too, and a <see cref="Jet"/> of each distance is far too loose.
/// </summary>
internal sealed class Series
{
    /// <summary>The highest order of contact that is resolved in a bounded number of cells per level.</summary>
    public const int Degree = 6;

    // The coefficients, indexed by the powers of x and y.
    private readonly Dyadic[,] terms = new Dyadic[Degree + 1, Degree + 1];

    // The sum of the sizes of the distances' factors, and the distance to the nearest focus.
    private double weight;
    private double clearance = double.PositiveInfinity;
    private Interval[,]? rounded;

    public static Series Of(Tangent plane)
    {
        var series = new Series();
        (series.terms[0, 0], series.terms[1, 0], series.terms[0, 1]) =
            (plane.Value, plane.Gradient.X, plane.Gradient.Y);
        return series;
    }

    /// <summary>
    /// The distance r to a focus. With r = r0 + s + ..., and h the step, the parts of degree n obey
    /// (n + 1) r[n + 1] = -(2n - 1) s r[n] / r0 - (n - 2) |h|² r[n - 1] / r0².
    /// </summary>
    /// <param name="plane">The distance's tangent plane.</param>
    /// <param name="unitSquare">
    /// The square of the length of a unit step, which is a factor of |h|². A frame's direction may be a unit vector to
    /// fewer bits than the series has.
    /// </param>
    /// <param name="bits">The precision.</param>
    public static Series OfDistance(Tangent plane, Dyadic unitSquare, int bits)
    {
        Series series = Of(plane);
        (series.weight, series.clearance) = (1, plane.Value.ToInterval().Low);
        Dyadic inverse = plane.Value.Sign > 0 ? Dyadic.Divide(1.0, plane.Value, bits) : default;
        DyadicPoint slope = (inverse * plane.Gradient).Round(bits);
        Dyadic curve = (unitSquare * inverse * inverse).Round(bits);
        Dyadic At(int i, int j) => i < 0 || j < 0 ? default : series.terms[i, j];
        for (int n = 1; n < Degree; n++)
        {
            for (int i = 0, j = n + 1; j >= 0; i++, j--)
            {
                Dyadic along = (slope.X * At(i - 1, j)) + (slope.Y * At(i, j - 1));
                Dyadic around = curve * (At(i - 2, j) + At(i, j - 2));
                series.terms[i, j] = Dyadic.Divide(((1.0 - (2 * n)) * along) + ((2.0 - n) * around), n + 1.0, bits);
            }
        }

        return series;
    }

    public Dyadic Slope(Axis axis) => axis == Axis.X ? terms[1, 0] : terms[0, 1];

    /// <summary>This series plus a multiple of another.</summary>
    public Series Plus(Dyadic factor, Series other)
    {
        var sum = new Series
        {
            weight = (weight + (factor.ToInterval().Magnitude * Math.Max(other.weight, 1))) * Interval.Up,
            clearance = Math.Min(clearance, other.clearance),
        };
        foreach ((int i, int j) in Powers())
        {
            sum.terms[i, j] = terms[i, j] + (factor * other.terms[i, j]);
        }

        return sum;
    }

    /// <summary>
    /// Bounds over a box, or null if it is not close to the origin. A distance's part of degree n is at most
    /// |h|^n / r0^(n - 1), and its gradient n / |h| times that. The parts left out go into the radii.
    /// </summary>
    /// <remarks>
    /// <para>That part is r0 (|h| / r0)^n (P[n - 2] - P[n]) / (2n - 1) with Legendre polynomials, and the gradient's
    /// bound is Kellogg's. With q = |h| / r0 &lt; 1/8, the gradients left out add up to at most the sum of n q^(n - 1)
    /// from n = 7, which is q⁶ (7 - 6q) / (1 - q)² &lt; 8.2 q⁶. The values add up to less than |h| times that.</para>
    /// <para>With ε = 2^-bits, each step of the recurrence adds a relative error below 64 ε. Taken with absolute
    /// values, it gives the parts of degree 1 to 6 coefficients that add up to 1.5, 2, 2.9, 6, 15 and 36, over
    /// r0^(n - 1). So a distance's gradient is off by less than 2^8 ε, and its value by |h| times that beyond the error
    /// of r0. A gain of 1 for each distance, and 1 for the plane, allows 2^12 ε. The doubles' errors are carried by
    /// intervals, and by <see cref="Interval.Up"/> for the 38 roundings of a remainder.</para>
    /// </remarks>
    public Jet? Over(in CenteredBox box, Precision precision)
    {
        double reach = (Math.Abs(box.X) + Math.Abs(box.Y) + box.HalfX + box.HalfY) * Interval.Up;
        double ratio = reach / clearance;
        if (!(clearance > 0 && ratio < 1.0 / 8))
        {
            return null;
        }

        double cube = ratio * ratio * ratio, gain = 1 + weight;
        double slopeTail = (9 * weight * cube * cube) + precision.DirectionError(gain) + Interval.Underflow;
        Interval[,] local = MovedTo(box);
        var jet = new Jet
        {
            Value = local[0, 0].Widen((slopeTail * reach) + precision.LengthError(gain)),
            SlopeX = local[1, 0].Widen(slopeTail),
            SlopeY = local[0, 1].Widen(slopeTail),
        };
        foreach ((int i, int j) in Powers().Where(power => power.I + power.J > 1))
        {
            double size = local[i, j].Magnitude * Interval.Up;
            jet.Above = jet.Below += Scaled(size, box, i, j);
            jet.SpreadX += i == 0 ? 0 : Scaled(i * size, box, i - 1, j);
            jet.SpreadY += j == 0 ? 0 : Scaled(j * size, box, i, j - 1);
        }

        return jet;
    }

    private static IEnumerable<(int I, int J)> Powers() =>
        from i in Enumerable.Range(0, Degree + 1) from j in Enumerable.Range(0, Degree + 1 - i) select (i, j);

    private static double Scaled(double size, in CenteredBox box, int i, int j)
    {
        for (int factor = 0; factor < i + j; factor++)
        {
            size = (size * (factor < i ? box.HalfX : box.HalfY)) + Interval.Underflow;
        }

        return size;
    }

    /// <summary>The polynomial about a box's center, by Horner's rule in each variable.</summary>
    private Interval[,] MovedTo(in CenteredBox box)
    {
        if (rounded is null)
        {
            rounded = new Interval[Degree + 1, Degree + 1];
            foreach ((int i, int j) in Powers())
            {
                rounded[i, j] = terms[i, j].ToInterval();
            }
        }

        var local = (Interval[,])rounded.Clone();
        foreach (Axis axis in (ReadOnlySpan<Axis>)[Axis.X, Axis.Y])
        {
            for (int other = 0; other < Degree; other++)
            {
                for (int done = 0; done < Degree - other; done++)
                {
                    for (int power = Degree - other - 1; power >= done; power--)
                    {
                        ref Interval term = ref axis == Axis.X ? ref local[power, other] : ref local[other, power];
                        term += axis == Axis.X ? local[power + 1, other] * box.X : local[other, power + 1] * box.Y;
                    }
                }
            }
        }

        return local;
    }
}
