namespace ExactVoronoi.Evaluation;

/// <summary>A curve's function and gradient at any number of bits, with proved error bounds.</summary>
internal sealed class MultiprecisionFunction
{
    /// <summary>
    /// The precision of error bounds. Each is padded by a factor of two, which covers its own rounding.
    /// </summary>
    public const int BoundBits = 30;

    private readonly DyadicPoint[] foci = [];
    private readonly DyadicPoint normal;
    private readonly Dyadic constant, constantSize;
    private readonly int bits;

    public MultiprecisionFunction(Curve curve, int bits)
    {
        this.bits = bits;
        FocalForm form = CurveTraits.FunctionOf(curve);
        if (form.Line is { } line)
        {
            (normal, constant) = (line.Normal.ToDyadic(bits), line.Offset.ToDyadic(bits));
            constantSize = constant.Abs();
            return;
        }

        foci = Array.ConvertAll(form.Foci, focus => focus.ToDyadic(bits));
        constant = -form.Difference.Evaluate(bits, out constantSize);
    }

    /// <summary>About |X| + |Y|, which bounds the length.</summary>
    public static Dyadic Size(DyadicPoint point) => point.X.Abs().Round(BoundBits) + point.Y.Abs().Round(BoundBits);

    public Reading At(DyadicPoint point)
    {
        Dyadic value = constant + normal.Dot(point), size = constantSize + (Size(normal) * Size(point));
        Dyadic lipschitz = default, unitError = default;
        DyadicPoint gradient = normal;
        for (int i = 0; i < foci.Length; i++)
        {
            DyadicPoint away = point - foci[i];
            Dyadic distance = away.Length(bits), signed = i % 2 == 0 ? distance : -distance;
            value += signed;
            size += distance.Round(BoundBits) + Size(foci[i]);
            if (distance.Sign == 0)
            {
                // At a focus, the gradient of its distance is any vector no longer than 1.
                unitError += 1.0;
                continue;
            }

            // The directions of u and v differ by at most 2 |u - v| / |u|.
            gradient += Dyadic.Divide(1.0, signed, bits) * away;
            lipschitz += Dyadic.Divide(2.0, distance, BoundBits);
        }

        // Sums are exact. Each term of the value is rounded once, and each of the gradient three times.
        Dyadic valueError = size.Round(BoundBits).Shift(1 - bits);
        unitError += (Size(normal) + foci.Length).Shift(3 - bits) + (lipschitz * valueError);
        return new Reading(value, valueError, gradient.Round(bits), unitError.Round(BoundBits), lipschitz);
    }

    /// <inheritdoc cref="ExtendedFunction.Reading"/>
    internal readonly record struct Reading(
        Dyadic Value, Dyadic ValueError, DyadicPoint Gradient, Dyadic GradientError, Dyadic Lipschitz)
    {
        /// <summary>A bound on the distance from this gradient to the true one anywhere within a radius.</summary>
        public Dyadic GradientErrorWithin(Dyadic radius) => GradientError + (Lipschitz * radius);
    }
}
