namespace ExactVoronoi;

/// <summary>
/// The points x with |x - a| + |x - b| - |x - c| - |x - d| = Difference, where a and b are the
/// <see cref="LeftFoci"/> and c and d the <see cref="RightFoci"/>. It divides tours with no end in common, and is
/// no conic in general. The foci of one side may coincide.
/// </summary>
public sealed class FourFocusCurve : Curve
{
    internal FourFocusCurve(RationalPoint a, RationalPoint b, RationalPoint c, RationalPoint d, RootSum difference) =>
        (A, B, C, D, Difference) = (a, b, c, d, difference);

    /// <summary>The foci whose distances are added: the ends of the tour that wins on the left.</summary>
    public (ExactPoint First, ExactPoint Second) LeftFoci => (new(A), new(B));

    /// <summary>The foci whose distances are subtracted: the ends of the tour that wins on the right.</summary>
    public (ExactPoint First, ExactPoint Second) RightFoci => (new(C), new(D));

    /// <summary>The constant of the equation.</summary>
    public RootSum Difference { get; }

    internal RationalPoint A { get; }

    internal RationalPoint B { get; }

    internal RationalPoint C { get; }

    internal RationalPoint D { get; }

    internal override TResult Accept<TResult>(ICurveVisitor<TResult> visitor) => visitor.Visit(this);

    internal override RootSum Evaluate(RationalPoint point) =>
        point.DistanceTo(A) + point.DistanceTo(B) - point.DistanceTo(C) - point.DistanceTo(D) - Difference;

    internal override FourFocusCurve Reversed() => new(C, D, A, B, -Difference);

    internal override FourFocusCurve Scaled(Rational factor) =>
        new(factor * A, factor * B, factor * C, factor * D, Difference.Times(factor));
}
