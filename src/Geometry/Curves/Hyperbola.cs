using ExactVoronoi.Numerics;

namespace ExactVoronoi;

/// <summary>
/// One branch of a hyperbola: the points x with |x - Foci.Left| - |x - Foci.Right| = Difference. The difference is
/// not zero, and is smaller in magnitude than the distance between the foci.
/// </summary>
public sealed class Hyperbola : Curve
{
    internal Hyperbola(RationalPoint left, RationalPoint right, RootSum difference) =>
        (Left, Right, Difference) = (left, right, difference);

    /// <summary>The foci on the two sides of the branch.</summary>
    public (ExactPoint Left, ExactPoint Right) Foci => (new(Left), new(Right));

    /// <summary>The difference of the distances. If it is positive, the branch bends around the right focus.</summary>
    public RootSum Difference { get; }

    internal RationalPoint Left { get; }

    internal RationalPoint Right { get; }

    internal override RootSum Evaluate(RationalPoint point) =>
        point.DistanceTo(Left) - point.DistanceTo(Right) - Difference;

    internal override Hyperbola Reversed() => new(Right, Left, -Difference);

    internal override Hyperbola Scaled(Rational factor) => new(factor * Left, factor * Right, Difference.Times(factor));
}
