namespace ExactVoronoi;

/// <summary>
/// One branch of a hyperbola: the points x with |x - Foci.Left| - |x - Foci.Right| = Difference. The difference is
/// not zero, and is smaller in magnitude than the distance between the foci.
/// </summary>
public sealed class Hyperbola : Curve
{
    private const int Bits = 80;

    internal Hyperbola(RationalPoint left, RationalPoint right, RootSum difference) =>
        (Left, Right, Difference) = (left, right, difference);

    /// <summary>The foci on the two sides of the branch.</summary>
    public (ExactPoint Left, ExactPoint Right) Foci => (new(Left), new(Right));

    /// <summary>The difference of the distances. If it is positive, the branch bends around the right focus.</summary>
    public RootSum Difference { get; }

    /// <summary>The midpoint of the foci.</summary>
    public ExactPoint Center => new(0.5 * (Left + Right));

    /// <summary>
    /// The vector from the center to the apex of this branch. Its length is the semi-major axis a, which is half the
    /// magnitude of the <see cref="Difference"/>.
    /// </summary>
    public RootPoint MajorAxis => Difference * RootSum.Root(1 / FocalSquare) * RootPoint.From(0.25 * (Right - Left));

    /// <summary>
    /// The vector of the semi-minor axis b, in doubles, since b is a nested root: b² is the squared distance from the
    /// center to a focus, less a². The branch is Center + MajorAxis cosh t + MinorAxis sinh t, and runs with rising t.
    /// </summary>
    public Point MinorAxis
    {
        get
        {
            // b² / f² = 1 - a² / f² is taken exactly, because it cancels on a thin branch.
            RootSum share = RootSum.From(1) - (Difference * Difference).Times(1 / (4 * FocalSquare));
            Dyadic ratio = share.Approximate(Bits).Sqrt(Bits);
            return ((Rational)ratio * (0.5 * new RationalPoint(Left.Y - Right.Y, Right.X - Left.X))).ToPoint();
        }
    }

    internal RationalPoint Left { get; }

    internal RationalPoint Right { get; }

    /// <summary>f², where f is the distance from the center to a focus.</summary>
    private Rational FocalSquare => (Right - Left).Dot(Right - Left) / 4;

    /// <summary>The branch on which the distance to the left focus exceeds that to the right one by so much.</summary>
    /// <exception cref="ArgumentException">
    /// The foci are equal or out of range, or the difference is zero or not smaller in magnitude than their distance.
    /// </exception>
    public static Hyperbola FromFoci(ExactPoint left, ExactPoint right, RootSum difference)
    {
        ArgumentNullException.ThrowIfNull(difference);
        Require.Distinct(left, right, "A hyperbola needs two different foci");
        int sign = difference.Sign, excess = (difference.Times(sign) - left.DistanceTo(right)).Sign;
        string? cause = sign == 0 ? "is zero, which gives the line between them (Line.Between)"
            : excess == 0 ? "equals their distance in magnitude, which gives a ray (CurvePiece.Ray)"
            : excess > 0 ? "exceeds their distance in magnitude, so no point has it"
            : null;
        return cause is null
            ? new Hyperbola(left.Value, right.Value, difference)
            : throw new ArgumentException(
                $"There is no branch with the foci {left} and {right}: the difference {cause}.", nameof(difference));
    }

    internal override TResult Accept<TResult>(ICurveVisitor<TResult> visitor) => visitor.Visit(this);

    internal override RootSum Evaluate(RationalPoint point) =>
        point.DistanceTo(Left) - point.DistanceTo(Right) - Difference;

    internal override Hyperbola Reversed() => new(Right, Left, -Difference);

    internal override Hyperbola Scaled(Rational factor) => new(factor * Left, factor * Right, Difference.Times(factor));
}
