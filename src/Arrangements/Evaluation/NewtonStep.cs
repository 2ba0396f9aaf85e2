namespace ExactVoronoi.Evaluation;

/// <summary>
/// A step of Newton's method in <see cref="Dyadic"/>, with the test of <see cref="ExtendedRefiner"/>.
/// </summary>
/// <param name="Move">What to add to the point.</param>
/// <param name="Radius">If the step contracts, one zero is this near the old point.</param>
/// <param name="Error">If the step contracts, the zero is this near the new point.</param>
/// <param name="Contracts">
/// Whether the test holds, by a margin that makes further steps converge to the same zero.
/// </param>
/// <param name="NeedsMoreBits">Whether rounding dominates the step, so that only more bits can help.</param>
internal readonly record struct NewtonStep(
    DyadicPoint Move, Dyadic Radius, Dyadic Error, bool Contracts, bool NeedsMoreBits)
{
    private const int BoundBits = MultiprecisionFunction.BoundBits;

    public static NewtonStep From(MultiprecisionFunction.Reading f, MultiprecisionFunction.Reading g, int bits)
    {
        Dyadic determinant = f.Gradient.Cross(g.Gradient);
        if (determinant.Sign == 0)
        {
            return new NewtonStep(default, default, default, Contracts: false, NeedsMoreBits: true);
        }

        DyadicPoint move = ((f.Value * g.Gradient) - (g.Value * f.Gradient)).Perpendicular.Divide(determinant, bits);
        Dyadic gainF = Dyadic.Divide(MultiprecisionFunction.Size(g.Gradient), determinant.Abs(), BoundBits);
        Dyadic gainG = Dyadic.Divide(MultiprecisionFunction.Size(f.Gradient), determinant.Abs(), BoundBits);
        Dyadic rounding = (gainF * f.ValueError) + (gainG * g.ValueError);
        Dyadic residual = (gainF * f.Value.Abs()) + (gainG * g.Value.Abs());
        Dyadic radius = (residual + rounding).Round(BoundBits).Shift(1);
        Dyadic contraction =
            ((gainF * f.GradientErrorWithin(radius)) + (gainG * g.GradientErrorWithin(radius))).Round(BoundBits);
        Dyadic error = ((contraction * radius) + rounding + radius.Shift(-bits)).Round(BoundBits).Shift(1);

        // Where the curves are nearly tangent, rounding errors alone move the point so far that the test cannot hold.
        bool scatters = ((((gainF * f.Lipschitz) + (gainG * g.Lipschitz)) * rounding) - (1.0 / 65536)).Sign > 0;
        bool needsMoreBits = scatters || (residual - rounding.Shift(4)).Sign <= 0;
        return new NewtonStep(move, radius, error, (contraction - (1.0 / 256)).Sign < 0, needsMoreBits);
    }
}
