namespace ExactVoronoi.Arcs;

/// <summary>
/// A root finder on the segment with one abscissa and the ordinates from low to high, along which a function changes
/// sign once, from positive to negative. The function may touch zero elsewhere, so a small value alone never counts as
/// the crossing.
/// </summary>
internal struct Transversal<T>(LocalFunction<T> function, RealPoint<T> axis, T abscissa, T low, T high)
    where T : struct, IReal<T>
{
    // Off the middle, where symmetric input puts the lines on which the function touches zero.
    private const double Split = 0.487;

    private readonly double firstWidth = (high - low).ToDouble();
    private T low = low, high = high;

    /// <summary>Newton's method, with bisection whenever that does not converge fast.</summary>
    public Crossing Solve(T guess)
    {
        T y = Clamp(guess);
        double lastStep = double.PositiveInfinity, stride = 2;
        for (int left = 8 * T.Bits; ; left--)
        {
            LocalFunction<T>.Reading reading = function.At(axis.Compose(abscissa, y));
            T fall = -axis.Cross(reading.Gradient);
            double value = reading.Value.ToDouble(), slope = fall.ToDouble();
            double error = 2 * reading.ValueError / Math.Abs(slope);
            if (Math.Abs(value) > reading.ValueError)
            {
                Narrow(y, value);
            }
            else if (slope > 4 * reading.GradientErrorWithin(error))
            {
                // The slope keeps its sign over the error, so the function crosses zero here.
                return new Crossing(y + (reading.Value / fall), error, reading);
            }
            else if (Surround(y, error) is { } reach)
            {
                return new Crossing(y, reach, reading);
            }

            double width = (high - low).ToDouble();
            if (width <= Resolution(y) || left == 0)
            {
                // If the segment misses the crossing, the search ends at its end, with a value that shows how far.
                double missed = Math.Min((Math.Abs(value) - reading.ValueError) / Math.Abs(slope), firstWidth);
                return new Crossing(y, double.MaxNumber(Math.Max(width, Resolution(y)), missed), reading);
            }

            double step = Math.Abs(value / slope);
            bool converges = slope > 0 && Math.Abs(value) > reading.ValueError && step < lastStep / 3;
            if (converges)
            {
                (y, lastStep) = (Clamp(y + (reading.Value / fall)), step);
            }
            else
            {
                // Beside a second zero, as in a sliver, Newton's steps fall short. Longer and longer ones bracket the
                // crossing far sooner than halving the whole segment does.
                bool isNear = Math.Abs(value) > reading.ValueError && stride * step < Split * width;
                y = isNear ? y + Math.CopySign(stride * step, value) : low + ((high - low) * Split);
                (lastStep, stride) = (width, isNear ? stride * stride : stride);
            }
        }
    }

    private readonly double Resolution(T y) =>
        4 * LocalFunction<T>.Roundoff *
            ((function.IsAligned ? firstWidth : Math.Abs(abscissa.ToDouble())) + Math.Abs(y.ToDouble()));

    private readonly T Clamp(T y) => (y - low).ToDouble() < 0 ? low : (y - high).ToDouble() > 0 ? high : y;

    private void Narrow(T y, double value) => (low, high) = value > 0 ? (y, high) : (low, y);

    /// <summary>
    /// Brackets a point whose sign is uncertain, by probing ever further on both sides. Returns a bound on its distance
    /// from the crossing, or null if the signs show that the crossing is elsewhere.
    /// </summary>
    private double? Surround(T y, double error)
    {
        double width = (high - low).ToDouble(), least = Resolution(y) + (LocalFunction<T>.Roundoff * width);
        double reach = Math.Max(error < width / 1024 ? error : 0, least);
        for (; reach > 0 && reach < width; reach *= 16)
        {
            Probe(y - reach);
            Probe(y + reach);
            double below = (y - low).ToDouble(), above = (high - y).ToDouble();
            if (below < 0 || above < 0)
            {
                return null;
            }

            if (Math.Max(below, above) <= 2 * reach)
            {
                return Math.Max(below, above);
            }
        }

        return width;
    }

    private void Probe(T y)
    {
        if ((y - low).ToDouble() > 0 && (high - y).ToDouble() > 0
            && function.At(axis.Compose(abscissa, y)) is var reading
            && Math.Abs(reading.Value.ToDouble()) > reading.ValueError)
        {
            Narrow(y, reading.Value.ToDouble());
        }
    }

    /// <summary>The ordinate at which the sign changes, its error, and the function there.</summary>
    internal readonly record struct Crossing(T Ordinate, double Error, LocalFunction<T>.Reading Reading);
}
