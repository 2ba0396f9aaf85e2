namespace ExactVoronoi;

/// <summary>
/// A symbolic curve: the zeros of an exact function. The function is negative on the curve's left. Later releases
/// may add kinds of curve. Immutable and thread-safe.
/// </summary>
public abstract class Curve
{
    private protected Curve()
    {
    }

    /// <summary>The curve's function at a point, exactly: negative on the left, zero on the curve.</summary>
    public RootSum Evaluate(ExactPoint point) => Evaluate(point.Value);

    /// <summary>
    /// The simplest curve on which the distances to <paramref name="added"/>, minus those to
    /// <paramref name="subtracted"/>, equal <paramref name="difference"/>. Both lists have one focus or both have two,
    /// and they share none.
    /// </summary>
    internal static Curve FromFoci(
        ReadOnlySpan<RationalPoint> added, ReadOnlySpan<RationalPoint> subtracted, RootSum difference)
    {
        if (added.Length == 2 && (added[0] != added[1] || subtracted[0] != subtracted[1]))
        {
            return new FourFocusCurve(added[0], added[1], subtracted[0], subtracted[1], difference);
        }

        return difference.Sign == 0
            ? Line.Bisector(added[0], subtracted[0])
            : new Hyperbola(added[0], subtracted[0], difference.Times(new Rational(1, added.Length)));
    }

    internal abstract TResult Accept<TResult>(ICurveVisitor<TResult> visitor);

    internal abstract RootSum Evaluate(RationalPoint point);

    /// <summary>The same points with left and right exchanged.</summary>
    internal abstract Curve Reversed();

    /// <summary>The curve enlarged about the origin by a positive factor.</summary>
    internal abstract Curve Scaled(Rational factor);
}
