namespace ExactVoronoi.Evaluation;

/// <summary>A curve's function in double-double and its gradient in doubles, with proved error bounds.</summary>
internal readonly struct ExtendedFunction
{
    // A distance takes a difference, a square, a sum and a root, which amount to 3 roundings. Converting its focus
    // takes 1, and the running sum 4. Each is relative to at most the sum of all sizes. Twice these 8 covers the terms
    // of second order.
    private const double RelativeError = 16 * DoubleDouble.Roundoff;

    // A unit vector is off by 3 roundings, and adding it to as many as three others takes 3 more.
    private const double UnitError = 8 * Interval.Roundoff;

    private readonly RealPoint<DoubleDouble>[] foci = [];
    private readonly RealPoint<DoubleDouble> normal;
    private readonly DoubleDouble constant;
    private readonly double constantSize;

    public ExtendedFunction(Curve curve)
    {
        FocalForm form = CurveTraits.FunctionOf(curve);
        if (form.Line is { } line)
        {
            (normal, constant) = (Convert(line.Normal), DoubleDouble.From(line.Offset));
            constantSize = Math.Abs(constant.High);
            return;
        }

        foci = Array.ConvertAll(form.Foci, Convert);
        constant = -DoubleDouble.From(form.Difference.Evaluate(DoubleDouble.Bits, out Dyadic size));
        constantSize = size.ToDouble();
    }

    public static RealPoint<DoubleDouble> Convert(RationalPoint point) =>
        new(DoubleDouble.From(point.X), DoubleDouble.From(point.Y));

    public Reading At(RealPoint<DoubleDouble> point)
    {
        DoubleDouble value = foci.Length == 0 ? constant + normal.Dot(point) : constant;
        (double x, double y) = normal.ToPoint();
        double size = constantSize + (normal.Size * point.Size), lipschitz = 0;
        for (int i = 0; i < foci.Length; i++)
        {
            RealPoint<DoubleDouble> away = point - foci[i];
            DoubleDouble distance = i % 2 == 0 ? away.Length : -away.Length;
            value += distance;
            (x, y) = (x + (away.X.High / distance.High), y + (away.Y.High / distance.High));
            size += Math.Abs(distance.High) + foci[i].Size;

            // The directions of u and v differ by at most 2 |u - v| / |u|.
            lipschitz += 2 / Math.Abs(distance.High);
        }

        double valueError = RelativeError * size,
            gradientError = (UnitError * (foci.Length + normal.Size)) + (lipschitz * valueError);
        return new Reading(value.High, valueError, new(x, y), gradientError, lipschitz);
    }

    /// <summary>The function near a point.</summary>
    /// <param name="Value">The value, rounded to the type of this field.</param>
    /// <param name="ValueError">A bound on the value's error before that rounding.</param>
    /// <param name="Gradient">The gradient.</param>
    /// <param name="GradientError">A bound of its error.</param>
    /// <param name="Lipschitz">Within a distance r, the gradient changes by at most r times this.</param>
    internal readonly record struct Reading(
        double Value, double ValueError, Point Gradient, double GradientError, double Lipschitz)
    {
        public double Slope => Math.Sqrt((Gradient.X * Gradient.X) + (Gradient.Y * Gradient.Y));

        /// <summary>
        /// A bound on the distance from this gradient to the true one anywhere within a radius, including 8 roundings
        /// for solving the linear system.
        /// </summary>
        public double GradientErrorWithin(double radius) =>
            GradientError + (Lipschitz * radius) + (8 * Interval.Roundoff * Slope);
    }
}
